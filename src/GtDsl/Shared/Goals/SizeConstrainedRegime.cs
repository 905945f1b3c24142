namespace GtDsl;

/// <summary>Exact recovery of a few defectives with pools of limited size.</summary>
/// <param name="Defectives">The number of defectives, k.</param>
/// <param name="MaxItemsPerTest">The most items that a pool may hold, ρ.</param>
/// <param name="MaxErrorProbability">The share of runs that may be wrong in any way.</param>
public sealed record SizeConstrainedRegime(
    long Defectives,
    long MaxItemsPerTest,
    double MaxErrorProbability = Regime.DefaultTarget
) : Regime
{
    /// <summary>θ in k = n^θ. Unless set, it is ln k / ln n.</summary>
    public double? Theta { get; init; }

    /// <summary>β in ρ = (n/k)^β. Unless set, it is ln ρ / ln(n/k).</summary>
    public double? Beta { get; init; }

    /// <summary>Whether the user asks about a sequence of designs with given exponents, and not only about this n.</summary>
    internal bool StatesExponents => Theta is not null || Beta is not null;

    internal override Prior Prior => Prior.Exactly(Defectives);

    internal override double? MaxWrongRuns => MaxErrorProbability;

    internal override long DefectivesAmong(long items) => Defectives;

    internal override Problem? Check(long items) =>
        new SublinearRegime(Defectives, MaxErrorProbability).Check(items)
        ?? Problem.Positive(nameof(MaxItemsPerTest), MaxItemsPerTest)
        ?? (Theta is null or 0 ? null : Problem.PositiveReal(nameof(Theta), Theta.Value))
        ?? (Beta is null or 0 ? null : Problem.PositiveReal(nameof(Beta), Beta.Value));

    private protected override (string Name, string? Value)[] Arguments() =>
        [
            (nameof(Defectives), Format.Plain(Defectives)),
            (nameof(MaxItemsPerTest), Format.Plain(MaxItemsPerTest)),
            (nameof(MaxErrorProbability), Text(MaxErrorProbability)),
            (nameof(Theta), Text(Theta)),
            (nameof(Beta), Text(Beta)),
        ];
}
