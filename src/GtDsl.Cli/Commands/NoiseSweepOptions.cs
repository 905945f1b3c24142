using System.CommandLine;

namespace GtDsl.Cli;

/// <summary>The assay's errors in an experiment, and what belief propagation is told, where each may be a range.</summary>
internal sealed class NoiseSweepOptions
{
    private readonly Option<string?> _sensitivity = Flags.Text(
        "--sensitivity",
        "SE",
        "The chance that a pool with a defective reads positive, or that chance by pool size, as in 1:0.99,32:0.88. 1 unless set."
    );
    private readonly Option<string?> _specificity = Flags.Text(
        "--specificity",
        "SP",
        "The chance that a pool without one reads negative. 1 unless set."
    );

    private readonly (string Parameter, Option<string?> Option)[] _assumed =
    [
        Assumed(nameof(SweepPoint.AssumedPrevalence), "P", "prevalence"),
        Assumed(nameof(SweepPoint.AssumedSensitivity), "SE", "sensitivity"),
        Assumed(nameof(SweepPoint.AssumedSpecificity), "SP", "specificity"),
    ];

    public Option[] Assumptions => [.. _assumed.Select(assumed => assumed.Option)];

    public Option[] All => [_sensitivity, _specificity, .. Assumptions];

    /// <summary>Each parameter with the text of its values.</summary>
    public (string Parameter, string? Text)[] Sweeps(ParseResult parsed) =>
        [
            (nameof(Noise.Specificity), parsed.GetValue(_specificity) ?? "1"),
            (nameof(Noise.Sensitivity), ByPoolSize(parsed) is null ? parsed.GetValue(_sensitivity) ?? "1" : "1"),
            .. _assumed
                .Select(assumed => (assumed.Parameter, Text: parsed.GetValue(assumed.Option)))
                .Where(sweep => sweep.Text is not null),
        ];

    /// <summary>An experiment's point, with the noise and the assumptions of a point of those sweeps.</summary>
    public ExperimentPoint Apply(ParseResult parsed, SweepPoint swept, ExperimentPoint point)
    {
        string? measurements = ByPoolSize(parsed);
        point = point.WithNoise(
            measurements is null ? swept.Noise : Noise.Parse(measurements, swept.Specificity).WithCts(swept.Cts)
        );
        if (swept.Assumed(point.Items) is not var (prevalence, assumed))
            return point;

        bool knowsMeasurements = measurements is not null && swept.AssumedSensitivity is null;
        return point.WithBeliefs(
            new()
            {
                Prevalence = prevalence,
                Noise = knowsMeasurements
                    ? Noise.Parse(measurements!, assumed.Specificity).WithCts(swept.Cts)
                    : assumed,
            }
        );
    }

    private static (string, Option<string?>) Assumed(string parameter, string placeholder, string what) =>
        (
            parameter,
            Flags.Text(Flags.For(parameter), placeholder, $"The {what} that bp is told. The true one unless set.")
        );

    /// <summary>A range's step follows a colon too, but only a range has two dots.</summary>
    private string? ByPoolSize(ParseResult parsed) =>
        parsed.GetValue(_sensitivity) is { } text
        && text.Contains(':', StringComparison.Ordinal)
        && !text.Contains("..", StringComparison.Ordinal)
            ? text
            : null;
}
