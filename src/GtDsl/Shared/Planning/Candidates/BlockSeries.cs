namespace GtDsl;

/// <summary>The paper's block designs, as candidates for a plan.</summary>
internal static class BlockSeries
{
    /// <summary>A pool that holds more defectives than this on average is nearly always positive, and tells next to nothing.</summary>
    public const int MostUsefulLoad = 4;

    public static IEnumerable<DesignSeries> For(Brief brief)
    {
        (long First, long Last, long LeastSize)[] stretches = [.. Stretches(brief)];
        for (int count = brief.Rounds.Least; count <= brief.MostRounds && count < brief.Items; count++)
        {
            int rounds = count;
            DesignParameters With(long size) => new(new DoublyRegularBlueprint(brief.Items, rounds, size));

            foreach ((long first, long last, long leastSize) in stretches)
                yield return new(first, last, index => With(Math.Max(leastSize, SizeAt(brief.Items, index))));
        }
    }

    /// <summary>
    /// Theorem 1 allows only pools near its own size, and Theorem 3 only far smaller ones. So that a series has no gap, each
    /// gets its own stretch of indices.
    /// </summary>
    private static IEnumerable<(long First, long Last, long LeastSize)> Stretches(Brief brief)
    {
        long items = brief.Items;
        long defectives = brief.Regime.DefectivesAmong(items);
        long last = IndexOf(items, 1);
        if (brief.FixedPoolSize is long size)
            return [(last, last, size)];

        Setting setting = brief.SettingOf(brief.Individual, brief.Regime);
        bool mayUseTheorem1 =
            brief.Regime is SublinearRegime
            || (brief.Regime is SizeConstrainedRegime && !brief.IsForDeclaration && !brief.StatesExponents);
        if (!mayUseTheorem1 || defectives == 1 || setting is not { Strongest: Guarantee.DD, Noise: null })
            return [(IndexOf(items, (MostUsefulLoad * (items / defectives)) + 1), last, 1)];

        (long least, long most) = Theorem1.PoolSizes(items, defectives);
        long lastOfTheorem1 = IndexOf(items, least);
        return [(IndexOf(items, most), lastOfTheorem1, least), (lastOfTheorem1, last, 1)];
    }

    /// <summary>Up to √n an index is a number of pools, and from there each takes one item off the pools. So no design is repeated.</summary>
    private static long SizeAt(long items, long index)
    {
        long root = (long)Math.Sqrt(items);
        return index <= root ? Divide.Up(items, index) : Divide.Up(items, root) - (index - root);
    }

    /// <summary>The lowest index whose pools are no larger than this.</summary>
    private static long IndexOf(long items, long size)
    {
        long root = (long)Math.Sqrt(items);
        long sizeAtRoot = Divide.Up(items, root);
        return size >= sizeAtRoot ? Divide.Up(items, size) : root + sizeAtRoot - size;
    }
}
