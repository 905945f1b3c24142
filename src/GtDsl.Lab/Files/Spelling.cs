using System.Globalization;
using System.Text.Json;

namespace GtDsl.Lab;

/// <summary>Words that messages share.</summary>
internal static class Spelling
{
    /// <summary>A choice as the tool takes it: "NoResult" as "no-result".</summary>
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>Every choice of a kind, as the tool takes them.</summary>
    public static string[] All<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(value => Of(value))];

    /// <summary>The choice that the tool spells so.</summary>
    public static T Parse<T>(string option, string text)
        where T : struct, Enum =>
        Array.FindIndex(All<T>(), choice => Cell.Is(choice, text)) is >= 0 and int found
            ? Enum.GetValues<T>()[found]
            : throw new OptionException(
                $"{option} takes one of {string.Join(", ", All<T>())}, not {Format.Quote(text)}."
            );

    /// <summary>An option's value as a number.</summary>
    public static double Number(string option, string text) =>
        Cell.Number(text) ?? throw new OptionException($"{option} takes a number, not {Format.Quote(text)}.");

    /// <summary>An option's value as a count.</summary>
    public static int Whole(string option, string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw new OptionException($"{option} takes a whole number, not {Format.Quote(text)}.");

    /// <summary>The first and the last of many names.</summary>
    public static string Span(Func<int, string> name, int count) =>
        $"{Format.Quote(name(0))} to {Format.Quote(name(count - 1))}";
}
