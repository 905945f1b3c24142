namespace GtDsl;

/// <summary>The pools of one round: the first <paramref name="Larger"/> hold one item more than <paramref name="Smallest"/>.</summary>
internal readonly record struct RoundShape(long Pools, long Smallest, long Larger)
{
    public long Largest => Smallest + (Larger > 0 ? 1 : 0);

    public long SizeOf(long pool) => Smallest + (pool < Larger ? 1 : 0);

    /// <summary>The mean, over all the items, of a value that depends on the size of an item's pool.</summary>
    public double MeanOverItems(long items, double inLargest, double inSmallest)
    {
        double share = (double)Larger * Largest / items;
        return (share * inLargest) + ((1 - share) * inSmallest);
    }

    public static RoundShape Of(long items, long itemsPerTest) => WithPools(items, Divide.Up(items, itemsPerTest));

    public static RoundShape WithPools(long items, long pools) => new(pools, items / pools, items % pools);
}
