namespace GtDsl;

/// <summary>Approximate recovery where a fixed share of the items is defective.</summary>
/// <param name="Prevalence">That share, p.</param>
public sealed record LinearRegime(double Prevalence) : Regime
{
    /// <summary>The share of defectives that DD may miss.</summary>
    public double? MaxFalseNegativeRate { get; init; }

    /// <summary>The sound items that COMP may name for each defective.</summary>
    public double? MaxFalsePositivesPerDefective { get; init; }

    /// <summary>Holds DD to the exact limit of its false-negative rate in place of Theorem 2's looser bound.</summary>
    public bool UseExactLimit { get; init; }

    internal bool HasTarget => MaxFalseNegativeRate is not null || MaxFalsePositivesPerDefective is not null;

    internal override Prior Prior => Prior.Independent(Prevalence);

    internal override double? MaxWrongRuns => null;

    internal override long DefectivesAmong(long items) =>
        Math.Max(1, Math.Min(items - 1, (long)Math.Round(Prevalence * items)));

    /// <summary>Without the targets whose decoders are not among these.</summary>
    internal LinearRegime For(IReadOnlyCollection<Algorithm> decoders) =>
        this with
        {
            MaxFalseNegativeRate = decoders.Any(decoder => AlgorithmTraits.Of(decoder).HeldTo == Guarantee.DD)
                ? MaxFalseNegativeRate
                : null,
            MaxFalsePositivesPerDefective = decoders.Any(decoder =>
                decoder == Algorithm.Comp || AlgorithmTraits.Of(decoder).AllowsForNoise
            )
                ? MaxFalsePositivesPerDefective
                : null,
        };

    /// <summary>This regime, with the default target if it sets these decoders none. COMP misses nothing, so its target is on false positives.</summary>
    internal LinearRegime WithTargetFor(IReadOnlyCollection<Algorithm> decoders)
    {
        if (For(decoders).HasTarget)
            return this;

        LinearRegime onMisses = this with { MaxFalseNegativeRate = DefaultTarget };
        return onMisses.For(decoders).HasTarget
            ? onMisses
            : this with
            {
                MaxFalsePositivesPerDefective = DefaultTarget,
            };
    }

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
