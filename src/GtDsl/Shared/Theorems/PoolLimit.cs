using static GtDsl.Format;

namespace GtDsl;

/// <summary>The size-constrained regime's own demand: no pool is larger than ρ.</summary>
internal static class PoolLimit
{
    public static Finding? Check(Setting setting)
    {
        if (setting.Regime is not SizeConstrainedRegime regime)
            return null;

        long? known = setting.Design?.Blueprint.LargestPool ?? setting.Matrix?.ColumnWeights().Max();
        long largest = known ?? ExpectedLargest(setting.Design!);
        if (largest <= regime.MaxItemsPerTest)
            return null;

        string message =
            $"A pool {(known is null ? "is expected to hold about" : "holds")} {Count(largest)} items, "
            + $"more than MaxItemsPerTest = {Count(regime.MaxItemsPerTest)}";
        if (setting.Design?.ItemsPerTest is null)
            return new(Fault.PoolTooLarge, nameof(regime.MaxItemsPerTest), $"{message}; use more, smaller pools");

        Remedy limit = new(ItemsPerTest: regime.MaxItemsPerTest);
        return new(Fault.PoolTooLarge, ParameterNames.ItemsPerTest, $"{message}; {limit} keeps to it", limit);
    }

    /// <summary>The greatest of T Poisson sizes, for where the seed decides and the matrix is too large to build.</summary>
    private static long ExpectedLargest(DesignParameters design)
    {
        double mean = (double)design.Items * design.TestsPerItem / design.Tests;

        // Of a custom design's pools, all that is known is that one is at least of the mean size.
        if (design.Blueprint.IsCustom)
            return (long)Math.Ceiling(mean);
        return Math.Min(design.Items, (long)Math.Ceiling(mean + Math.Sqrt(2 * mean * Math.Log(design.Tests))));
    }
}
