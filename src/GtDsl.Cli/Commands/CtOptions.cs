using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options of the Ct model.</summary>
internal sealed class CtOptions
{
    /// <summary>Names the flags that apply to the file of past Cts alone.</summary>
    private static readonly Voice OfPastCts = ToolVoices.Usual with
    {
        Name = option => "--past-" + Spelling.Of(option.Name),
    };

    private readonly Option<double?> _limit = Flags.Real(
        "--detection-limit",
        "CT",
        "The Ct at which 95% of wells amplify. It turns on the Ct model, in which weak samples drop out of their pools; "
            + "--sensitivity and --specificity then give the failed and the stray wells."
    );
    private readonly Option<string?> _positives = Flags.Text(
        "--positive-ct",
        "MEAN,SD",
        "With it: the mean and the standard deviation of the Cts of positive samples that are tested alone."
    );
    private readonly Option<string?> _past = Flags.Text(
        "--past-cts",
        "FILE",
        "In place of --positive-ct: the Cts of your past positives, as a list, a table or an export."
    );
    private readonly Option<double?> _noise = Flags.Real(
        "--ct-noise",
        "SD",
        "With it: the standard deviation of a strong sample's Ct from well to well. 0.5 unless set."
    );
    private readonly (LabOption Row, Option<string?> Flag)[] _reading =
    [
        ForPastCts(ResultsOption.Target),
        ForPastCts(ResultsOption.ControlTarget),
        ForPastCts(ResultsOption.ResultColumn),
        ForPastCts(ReadOption.Sheet),
        ForPastCts(ReadOption.Encoding),
    ];

    public Option[] All => [_limit, _positives, _past, _noise, .. Reading];

    private Option[] Reading => [.. _reading.Select(option => option.Flag)];

    public string? PastPath(ParseResult parsed) => parsed.GetValue(_past);

    /// <summary>A saved model, with whatever the command line sets in its place. Null where there is neither.</summary>
    public CtAssay? Read(ParseResult parsed, Terminal terminal, CtAssay? saved = null)
    {
        if ((parsed.GetValue(_limit) ?? saved?.DetectionLimit) is not double limit)
        {
            parsed.Forbid("without --detection-limit", All);
            return null;
        }

        double noise = parsed.GetValue(_noise) ?? saved?.CtNoise ?? CtAssay.UsualCtNoise;
        if (PastPath(parsed) is { } path)
        {
            parsed.Forbid("with --past-cts", _positives);
            PastCts past = ReadPast(parsed, path);
            terminal.Warn(past.Note);
            return CtAssay.FromPastCts(limit, past.Values, noise);
        }

        parsed.Forbid("without --past-cts", Reading);
        if (parsed.GetValue(_positives) is { } text)
            return WithPositives(limit, text, noise);
        return saved switch
        {
            null => throw new UsageException("With --detection-limit, give --positive-ct or --past-cts."),
            { PastCts: { } cts } => CtAssay.FromPastCts(limit, cts, noise),
            _ => new(limit, saved.MeanCt, saved.CtSpread, noise),
        };
    }

    private static CtAssay WithPositives(double limit, string text, double noise)
    {
        if (text.Split(',').Select(Flags.ParseReal).ToArray() is not [double mean, double spread])
        {
            throw new UsageException(
                $"--positive-ct takes a mean and a standard deviation, as in 26,5, not {Format.Quote(text)}."
            );
        }

        if (
            CtAssay.Check(limit, mean, spread, noise) is
            { Parameter: nameof(CtAssay.MeanCt) or nameof(CtAssay.CtSpread) } problem
        )
        {
            string part = problem.Parameter == nameof(CtAssay.MeanCt) ? "mean" : "standard deviation";
            throw new UsageException($"The {part} of --positive-ct{problem.Message[problem.Parameter.Length..]}.");
        }

        return new(limit, mean, spread, noise);
    }

    private static (LabOption, Option<string?>) ForPastCts(LabOption row) =>
        (row, Flags.Text(OfPastCts.Name(row), row.Placeholder, $"As {row.Key} is for results, but for --past-cts."));

    private PastCts ReadPast(ParseResult parsed, string path)
    {
        try
        {
            ResultsOptions options = new();
            foreach ((LabOption row, Option<string?> flag) in _reading)
                options = parsed.GetValue(flag) is { } value ? options.With(row.Key, value) : options;
            return PastCts.Read(LabFile.Load(path), options);
        }
        catch (LabFileException error)
        {
            throw new InputException(OfPastCts.Say(error.Rejection));
        }
    }
}
