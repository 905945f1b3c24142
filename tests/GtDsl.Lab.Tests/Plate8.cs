using System.Text.RegularExpressions;

namespace GtDsl.Lab.Tests;

/// <summary>The stored design: pools P1 to P8 in wells A1 to H1, and a 4 × 4 grid of samples. S07 is in P2 and P7.</summary>
internal static partial class Plate8
{
    public static LabDesign Design { get; } = LabDesign.Read(Files.Stored("design.csv"));

    /// <summary>Pools P1 to P6, and a 3 × 3 grid of samples. S5 is in P2 and P5.</summary>
    public static LabDesign SmallDesign { get; } = LabDesign.Read(Files.Stored("design-9.csv"));

    /// <summary>The options that the tool would make of this command line.</summary>
    public static ResultsOptions Options(string line) =>
        Option()
            .Matches(line)
            .Aggregate(new ResultsOptions(), (options, match) =>
                options.With(match.Groups[1].Value, match.Groups[2].Value.Trim('"'))
            );

    public static Readout Read(LabFile file, string options) => Readout.Read(Design, file, Options(options));

    public static Readout Read(string text, string options) => Read(Files.Text(text), options);

    public static LabFileException Refusal(LabFile file, string options) =>
        Assert.Throws<LabFileException>(() => Read(file, options));

    /// <summary>The message with each option as <see cref="Question.Option"/> has it.</summary>
    public static string InFlags(this LabFileException refusal) =>
        new Voice(option => option.Key, " ", (_, value) => value).Say(refusal.Rejection);

    /// <summary>A sign for each pool: + or -, and ? for no result.</summary>
    public static string Signs(this Readout readout) =>
        string.Concat(readout.Results.Select(result => "?-+"[(int)result]));

    /// <summary>A table with these lines for P1, and the same line for each other pool, with {0} for its number.</summary>
    public static string Table(string header, string first, string others) =>
        string.Join(
            '\n',
            [
                header,
                first,
                .. Enumerable
                    .Range(2, 7)
                    .Select(pool => others.Replace("{0}", $"{pool}").Replace("{w}", $"{(char)('A' + pool - 1)}1")),
            ]
        );

    [GeneratedRegex("""(--[a-z-]+) ("[^"]*"|\S+)""")]
    private static partial Regex Option();
}
