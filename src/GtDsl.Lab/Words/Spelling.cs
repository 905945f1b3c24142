using System.Text.Json;

namespace GtDsl.Lab;

/// <summary>Words that messages share.</summary>
internal static class Spelling
{
    /// <summary>A choice as the tool takes it: "NoResult" as "no-result".</summary>
    public static string Of(Enum value) => Of(value.ToString());

    /// <summary>A name in C# as the tool spells it: "CtCutoff" as "ct-cutoff".</summary>
    public static string Of(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    /// <summary>The first and the last of many names.</summary>
    public static string Span(Func<int, string> name, int count) =>
        $"{Format.Quote(name(0))} to {Format.Quote(name(count - 1))}";
}
