namespace GtDsl;

/// <summary>Approximate recovery where a fixed share of the items is defective.</summary>
/// <param name="Prevalence">That share, p.</param>
public sealed record LinearRegime(double Prevalence) : Regime
{
    /// <summary>The share of defectives that the best decoder may miss.</summary>
    public double? MaxFalseNegativeRate { get; init; }

    /// <summary>The sound items that COMP may name for each defective; without COMP, or under noise, the best decoder.</summary>
    public double? MaxFalsePositivesPerDefective { get; init; }

    /// <summary>Holds DD to the exact limit of its false-negative rate in place of Theorem 2's looser bound.</summary>
    public bool UseExactLimit { get; init; }

    internal bool HasTarget => MaxFalseNegativeRate is not null || MaxFalsePositivesPerDefective is not null;

    internal override Prior Prior => Prior.Independent(Prevalence);

    internal override double? MaxWrongRuns => null;

    internal override long DefectivesAmong(long items) =>
        Math.Max(1, Math.Min(items - 1, (long)Math.Round(Prevalence * items)));

    /// <summary>This regime, with the default for each target that it does not set.</summary>
    internal LinearRegime WithBothTargets() =>
        this with
        {
            MaxFalseNegativeRate = MaxFalseNegativeRate ?? DefaultTarget,
            MaxFalsePositivesPerDefective = MaxFalsePositivesPerDefective ?? DefaultTarget,
        };

    /// <summary>This regime with the default target on misses, or for a decoder that can't miss, on false positives.</summary>
    internal LinearRegime WithDefaultTarget(bool canMiss) =>
        canMiss
            ? this with
            {
                MaxFalseNegativeRate = DefaultTarget,
            }
            : this with
            {
                MaxFalsePositivesPerDefective = DefaultTarget,
            };

    internal override Problem? Check(long items) =>
        Problem.Range("Items", items, 2, Limits.Items)
        ?? Problem.Fraction(nameof(Prevalence), Prevalence)
        ?? (MaxFalseNegativeRate is double rate ? Problem.Fraction(nameof(MaxFalseNegativeRate), rate) : null)
        ?? (
            MaxFalsePositivesPerDefective is double share
                ? Problem.PositiveReal(nameof(MaxFalsePositivesPerDefective), share)
                : null
        );

    private protected override (string Name, string? Value)[] Arguments() =>
        [
            (nameof(Prevalence), Text(Prevalence)),
            (nameof(MaxFalseNegativeRate), Text(MaxFalseNegativeRate)),
            (nameof(MaxFalsePositivesPerDefective), Text(MaxFalsePositivesPerDefective)),
            (nameof(UseExactLimit), UseExactLimit ? "true" : null),
        ];
}
