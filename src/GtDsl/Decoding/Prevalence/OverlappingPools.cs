namespace GtDsl;

/// <summary>
/// Many pools that overlap. The product of their likelihoods still peaks near the true prevalence, but counts an item once for each of its
/// pools. Its slope then varies more than its curvature says, and the interval is widened by that ratio, which the overlaps give exactly.
/// </summary>
internal sealed class OverlappingPools(
    IEnumerable<(int Size, bool IsPositive)> pools,
    PoolOverlaps overlaps,
    Noise? noise
) : IndependentPools(pools, noise)
{
    protected override double Inflation(double prevalence)
    {
        const double Margin = 1e-12;
        prevalence = Math.Clamp(prevalence, Margin, 1 - Margin);

        // A positive result adds this much to the slope, over a negative one, but for a factor that all pools share.
        double Weight(int size) => size * Response(size) / Variance(size);
        double Response(int size) => Contrast(size) * Numerics.None(prevalence, size);
        double Variance(int size) => Chance(true, size, prevalence) * Chance(false, size, prevalence);
        double Covariance(int smaller, int larger, int shared) =>
            Contrast(smaller)
            * Contrast(larger)
            * Numerics.None(prevalence, smaller + larger - shared)
            * Numerics.Any(prevalence, shared);

        double alone = Sizes.Sum(kind => kind.Count * Math.Pow(Weight(kind.Size), 2) * Variance(kind.Size));
        double together = overlaps.Pairs.Sum(pair =>
            2
            * pair.Value
            * Weight(pair.Key.Smaller)
            * Weight(pair.Key.Larger)
            * Covariance(pair.Key.Smaller, pair.Key.Larger, pair.Key.Shared)
        );

        // Where every pool is sure to be positive, both are 0.
        double inflation = 1 + (together / alone);
        return double.IsFinite(inflation) ? inflation : 1;
    }
}
