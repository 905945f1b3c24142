namespace GtDsl;

/// <summary>The paper's block designs, as candidates for a plan.</summary>
internal static class BlockSeries
{
    /// <summary>A pool that holds more defectives than this on average is nearly always positive, and tells next to nothing.</summary>
    public const int MostUsefulLoad = 4;

    public static IEnumerable<DesignSeries> For(PlanRequest request)
    {
        (long First, long Last, long LeastSize)[] stretches = [.. Stretches(request)];
        for (int count = request.Rounds.Least; count <= request.MostRounds && count < request.Items; count++)
        {
            int rounds = count;
            DesignParameters With(long size) => new(new DoublyRegularBlueprint(request.Items, rounds, size));

            foreach ((long first, long last, long leastSize) in stretches)
                yield return new(first, last, index => With(Math.Max(leastSize, SizeAt(request.Items, index))));
        }
    }

    /// <summary>
    /// Theorem 1 allows only pools near its own size, and Theorem 3 only far smaller ones. So that a series has no gap, each
    /// gets its own stretch of indices.
    /// </summary>
    private static IEnumerable<(long First, long Last, long LeastSize)> Stretches(PlanRequest request)
    {
        long items = request.Items;
        long defectives = request.Regime.DefectivesAmong(items);
        long last = IndexOf(items, 1);
        if (request.FixedPoolSize is long size)
            return [(last, last, size)];

        Setting setting = request.SettingOf(request.Individual, request.Regime);
        bool mayUseTheorem1 =
            request.Regime is SublinearRegime
            || (request.Regime is SizeConstrainedRegime && !request.IsForDeclaration && !request.StatesExponents);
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
