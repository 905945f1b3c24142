namespace GtDsl.Lab;

/// <summary>Combines the results of one pool's wells.</summary>
internal static class Replicates
{
    public static PoolResult Combine(IReadOnlyList<PoolResult> wells, ReplicateRule rule)
    {
        int positive = wells.Count(result => result == PoolResult.Positive);
        int negative = wells.Count(result => result == PoolResult.Negative);
        int majority = (wells.Count / 2) + 1;
        (int positivesNeeded, int negativesNeeded) = rule switch
        {
            ReplicateRule.Any => (1, wells.Count),
            ReplicateRule.All => (wells.Count, 1),
            ReplicateRule.Majority => (majority, majority),
            _ => throw new ArgumentOutOfRangeException(nameof(rule)),
        };

        if (positive >= positivesNeeded)
            return PoolResult.Positive;
        return negative >= negativesNeeded ? PoolResult.Negative : PoolResult.NoResult;
    }
}
