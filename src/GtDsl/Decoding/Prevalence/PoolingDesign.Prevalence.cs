namespace GtDsl;

#pragma warning disable RS0026 // The overloads differ in their first parameter, so no call can fit both.
public sealed partial class PoolingDesign
{
    private PoolOverlaps? _overlaps;

    /// <summary>The likeliest share of defective items, and its 95% interval, from one readout. docs/unknown-k.md has the method.</summary>
    /// <param name="outcomes">One for each test: true for positive.</param>
    /// <param name="noise">How often a test is wrong. Unless given, never.</param>
    /// <exception cref="ArgumentException">No set of defectives gives the readout, and the tests are taken to be right.</exception>
    public Estimate EstimatePrevalence(ReadOnlySpan<bool> outcomes, Noise? noise = null)
    {
        Require.OnePerTest(outcomes.Length, Tests, nameof(outcomes));
        return EstimatePrevalence(
            Array.ConvertAll(outcomes.ToArray(), isPositive => isPositive ? PoolResult.Positive : PoolResult.Negative),
            noise
        );
    }

    /// <summary>As <see cref="EstimatePrevalence(ReadOnlySpan{bool}, Noise)"/>, where a pool may have no result. Some pool must have one.</summary>
    public Estimate EstimatePrevalence(ReadOnlySpan<PoolResult> outcomes, Noise? noise = null)
    {
        Require.OnePerTest(outcomes.Length, Tests, nameof(outcomes));
        Require.Defined(outcomes);
        Problem.ThrowIfAny(noise?.CheckPool(ByTest.RowWeights().Most));
        (Estimate? estimate, string? obstacle) = TryEstimatePrevalence(outcomes.ToArray(), noise);
        return estimate ?? throw new ArgumentException(obstacle, nameof(outcomes));
    }

    /// <summary>The estimate, or else why there is none.</summary>
    internal (Estimate? Estimate, string? Obstacle) TryEstimatePrevalence(
        IReadOnlyList<PoolResult> results,
        Noise? noise
    )
    {
        // An empty pool says nothing of the items.
        int[] used =
        [
            .. Enumerable.Range(0, Tests).Where(test => results[test] != PoolResult.NoResult && !ByTest[test].IsEmpty),
        ];
        if (used.Length == 0)
            return (null, "No pool has a result, so nothing is known of the prevalence.");

        Incidence itemsIn = used.Length == Tests ? ByTest : ByTest.Select(used);
        Incidence testsOf = used.Length == Tests ? ByItem : itemsIn.Transpose();
        bool[] isPositive = Array.ConvertAll(used, test => results[test] == PoolResult.Positive);
        if (FindImpossiblePool(itemsIn, isPositive, noise) is int impossible)
        {
            return (
                null,
                $"Test {Format.Plain(used[impossible])} is positive, though other tests clear all its items. Give the noise of the tests."
            );
        }

        PoolOverlaps Overlaps() =>
            used.Length < Tests
                ? new(testsOf, itemsIn)
                : Volatile.Read(ref _overlaps) ?? Once.Publish(ref _overlaps, new(testsOf, itemsIn));
        return (PrevalenceLikelihood.EstimateFrom(testsOf, itemsIn, isPositive, noise, Overlaps), null);
    }

    private static int? FindImpossiblePool(Incidence itemsIn, bool[] isPositive, Noise? noise)
    {
        if (noise?.Specificity < 1)
            return null;

        bool[] isCleared = new bool[itemsIn.Columns];
        foreach (int test in Enumerable.Range(0, isPositive.Length).Where(test => !isPositive[test]))
        {
            bool clears = (noise?.SensitivityAt(itemsIn[test].Length) ?? 1) == 1;
            foreach (int item in itemsIn[test])
                isCleared[item] |= clears;
        }

        foreach (int test in Enumerable.Range(0, isPositive.Length).Where(test => isPositive[test]))
        {
            bool isEveryItemCleared = true;
            foreach (int item in itemsIn[test])
                isEveryItemCleared &= isCleared[item];
            if (isEveryItemCleared)
                return test;
        }

        return null;
    }
}
