using System.CommandLine;

namespace GtDsl.Cli;

/// <summary>The assay's errors in an experiment, where each may be a range.</summary>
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

    public Option[] All => [_sensitivity, _specificity];

    /// <summary>Each parameter with the text of its values.</summary>
    public (string Parameter, string? Text)[] Sweeps(ParseResult parsed) =>
        [
            (nameof(Noise.Specificity), parsed.GetValue(_specificity) ?? "1"),
            (nameof(Noise.Sensitivity), ByPoolSize(parsed) is null ? parsed.GetValue(_sensitivity) ?? "1" : "1"),
        ];

    /// <summary>The noise at a point of those sweeps.</summary>
    public Noise? At(ParseResult parsed, SweepPoint point) =>
        ByPoolSize(parsed) is { } measurements ? Noise.Parse(measurements, point.Specificity) : point.Noise;

    /// <summary>A range's step follows a colon too, but only a range has two dots.</summary>
    private string? ByPoolSize(ParseResult parsed) =>
        parsed.GetValue(_sensitivity) is { } text
        && text.Contains(':', StringComparison.Ordinal)
        && !text.Contains("..", StringComparison.Ordinal)
            ? text
            : null;
}
