using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;

namespace GtDsl.Cli;

/// <summary>Makes options that read numbers the same in every culture, and choices in kebab case.</summary>
internal static partial class Flags
{
    public static Option<string?> Text(string name, string placeholder, string description, bool required = false) =>
        new(name)
        {
            HelpName = placeholder,
            Description = description,
            Required = required,
        };

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<bool> Force() => Switch("--force", "Replace files that exist.");

    public static Option<long?> Whole(string name, string placeholder, string description, bool required = false) =>
        Parsed(name, placeholder, description, "a whole number", ParseWhole, required);

    public static Option<double?> Real(string name, string placeholder, string description) =>
        Parsed(name, placeholder, description, "a number, with a decimal point", ParseReal);

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string placeholder = Names<T>("|");
        string choices = "one of " + Names<T>(", ");
        return placeholder.Length <= 30
            ? Parsed(name, placeholder, description, choices, ParseChoice<T>)
            : Parsed(name, "NAME", $"{description} It is {choices}.", choices, ParseChoice<T>);
    }

    public static Option<OutputFormat?> Format() =>
        Choice<OutputFormat>("--format", "How to print. A table unless set.");

    public static T? ParseChoice<T>(string text)
        where T : struct, Enum => Choices<T>().Cast<T?>().FirstOrDefault(value => Cell.Is(Name(value!), text));

    /// <summary>The members that the tool offers. It has no way to take a user's code.</summary>
    public static IEnumerable<T> Choices<T>()
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(value => value is not (Algorithm.Custom or DesignFamily.Custom));

    public static string Name(Enum value) =>
        value is Algorithm algorithm ? AlgorithmTraits.Of(algorithm).Name : ResultColumns.Kebab(value);

    /// <summary>Also as 1e12 or 10_000.</summary>
    public static long? ParseWhole(string text) =>
        decimal.TryParse(
            text.Replace("_", "", StringComparison.Ordinal),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out decimal value
        )
        && value == decimal.Truncate(value)
        && value is >= long.MinValue and <= long.MaxValue
            ? (long)value
            : null;

    public static double? ParseReal(string text) =>
        text.Contains(',', StringComparison.Ordinal)
            ? null
            : Cell.Number(text.Replace("_", "", StringComparison.Ordinal));

    /// <summary>A value for a library argument that is an int, which then does its own, tighter check.</summary>
    public static int? AsInt(this long? value, Option option) =>
        value is null or (>= int.MinValue and <= int.MaxValue)
            ? (int?)value
            : throw new UsageException($"{option.Name} is out of range.");

    public static void AddAll(this Command command, params Option[] options) => Array.ForEach(options, command.Add);

    /// <summary>Refuses options that would be ignored.</summary>
    public static void Forbid(this ParseResult parsed, string reason, params Option[] options)
    {
        if (options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } given)
            throw new UsageException($"{given.Name} does not apply {reason}.");
    }

    /// <summary>The library's complaint, with its parameters' names as the tool's options.</summary>
    public static string InToolsWords(ArgumentException error) =>
        LibraryName().Replace(Problem.MessageOf(error), name => For(name.Value));

    public static string For(string property) => "--" + ResultColumns.Kebab(property);

    private static string Names<T>(string separator)
        where T : struct, Enum => string.Join(separator, Choices<T>().Select(value => Name(value)));

    private static Option<T?> Parsed<T>(
        string name,
        string placeholder,
        string description,
        string expected,
        Func<string, T?> parse,
        bool required = false
    )
        where T : struct =>
        new(name)
        {
            HelpName = placeholder,
            Description = description,
            Required = required,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = argument =>
            {
                T? value = parse(argument.Tokens[0].Value);
                if (value is null)
                    argument.AddError($"{name} takes {expected}, not {GtDsl.Format.Quote(argument.Tokens[0].Value)}.");
                return value;
            },
        };

    [GeneratedRegex(
        @"\b(Items|Tests|TestsPerItem|ItemsPerTest|FieldSize|Rows|Columns|Defectives|Prevalence|Sensitivity|Specificity|DetectionLimit|CtNoise|Trials|Threads|Jobs|Precision|Max[A-Z]\w+)\b(?! =)"
    )]
    private static partial Regex LibraryName();
}
