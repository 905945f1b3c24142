namespace GtDsl;

/// <summary>What a kernel for belief propagation is specialised to. <see cref="BeliefMath"/> defines the terms.</summary>
/// <param name="Items">n.</param>
/// <param name="Tests">T.</param>
/// <param name="Width">r.</param>
/// <param name="PoolsPerRound">Zero for a design without rounds.</param>
/// <param name="LargestPool">s, or zero unless the pools are of about one size.</param>
/// <param name="PriorOdds">Every item's.</param>
/// <param name="PositiveContrast">Every positive test's.</param>
/// <param name="NegativeContrast">Every negative test's.</param>
internal sealed record BeliefShape(
    int Items,
    int Tests,
    int Width,
    int PoolsPerRound,
    int LargestPool,
    double PriorOdds,
    double PositiveContrast,
    double NegativeContrast
)
{
    /// <summary>Raise this with any change to what a kernel is given or must do. Kernels generated for another layout then go unused.</summary>
    public const int Layout = 1;

    /// <summary>The doubles in one of a kernel's vectors.</summary>
    public const int Lanes = 4;

    /// <summary>The pools that one of an item's tests is chosen from.</summary>
    public int PoolRange => PoolsPerRound > 0 ? PoolsPerRound : Tests;

    /// <summary>A pool in round j is counted from j times this.</summary>
    public int RoundStride => PoolsPerRound;

    /// <summary>Whether a pool's number fits a byte, so that byte shuffles can count each item's negative tests.</summary>
    public bool CountsNegatives => PoolRange <= 2 * KernelShape.PoolsPerTable;

    /// <summary>Null where the library's loops serve instead: if items differ in their number of tests, or have too many to multiply.</summary>
    public static BeliefShape? Of(KernelShape design, Noise? noise, double prevalence)
    {
        if (design.IsRagged || design.Width > BeliefMath.MostFactors)
            return null;

        double sensitivity = noise?.SensitivityAt(design.LargestPool) ?? 1;
        double specificity = noise?.Specificity ?? 1;
        return new(
            design.Items,
            design.Tests,
            design.Width,
            design.PoolsPerRound,
            design.LargestPool,
            BeliefMath.OddsOf(prevalence),
            BeliefMath.PositiveContrast(sensitivity, specificity),
            BeliefMath.NegativeContrast(sensitivity, specificity)
        );
    }
}
