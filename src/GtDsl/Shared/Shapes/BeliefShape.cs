namespace GtDsl;

/// <summary>What a kernel for belief propagation is specialised to. <see cref="BeliefMath"/> defines the terms.</summary>
/// <param name="Tests">T.</param>
/// <param name="Width">r.</param>
/// <param name="LargestPool">s, or zero unless the pools are of about one size.</param>
/// <param name="PriorOdds">Every item's.</param>
/// <param name="PositiveContrast">Every positive test's.</param>
/// <param name="NegativeContrast">Every negative test's.</param>
internal sealed record BeliefShape(
    int Tests,
    int Width,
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

    /// <summary>Null where the library's loops serve instead: if items differ in their number of tests, or have too many to multiply.</summary>
    public static BeliefShape? Of(KernelShape design, Noise? noise, double prevalence)
    {
        if (design.IsRagged || design.Width > BeliefMath.MostFactors)
            return null;

        double sensitivity = noise?.Sensitivity ?? 1;
        double specificity = noise?.Specificity ?? 1;
        return new(
            design.Tests,
            design.Width,
            design.LargestPool,
            BeliefMath.OddsOf(prevalence),
            BeliefMath.PositiveContrast(sensitivity, specificity),
            BeliefMath.NegativeContrast(sensitivity, specificity)
        );
    }
}
