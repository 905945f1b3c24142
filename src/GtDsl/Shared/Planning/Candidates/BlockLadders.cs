namespace GtDsl;

/// <summary>The paper's block designs, as candidates for a plan.</summary>
internal static class BlockLadders
{
    /// <summary>A pool that holds more defectives than this on average is nearly always positive, and tells next to nothing.</summary>
    public const int MostUsefulLoad = 4;

    public static IEnumerable<Ladder> For(Brief brief)
    {
        (long First, long Last, long LeastSize)[] stretches = [.. Stretches(brief)];
        for (int count = brief.Rounds.Least; count <= brief.MostRounds && count < brief.Items; count++)
        {
            int rounds = count;
            DesignParameters With(long size) => new(new DoublyRegularBlueprint(brief.Items, rounds, size));

            foreach ((long first, long last, long leastSize) in stretches)
                yield return new(first, last, rung => With(Math.Max(leastSize, SizeOn(brief.Items, rung))));
        }
    }

    /// <summary>
    /// Theorem 1 allows only pools near its own size, and Theorem 3 only far smaller ones. So that a ladder has no gap, each
    /// gets its own stretch of rungs.
    /// </summary>
    private static IEnumerable<(long First, long Last, long LeastSize)> Stretches(Brief brief)
    {
        long items = brief.Items;
        long defectives = brief.Regime.DefectivesAmong(items);
        long last = RungOf(items, 1);
        if (brief.FixedPoolSize is long size)
            return [(last, last, size)];

        Setting setting = brief.SettingOf(brief.Individual, brief.Regime);
        bool mayUseTheorem1 =
            brief.Regime is SublinearRegime
            || (brief.Regime is SizeConstrainedRegime && !brief.IsForDeclaration && !brief.StatesExponents);
        if (!mayUseTheorem1 || defectives == 1 || setting is not { Strongest: Guarantee.DD, Noise: null })
            return [(RungOf(items, (MostUsefulLoad * (items / defectives)) + 1), last, 1)];

        (long least, long most) = Theorem1.PoolSizes(items, defectives);
        long lastOfTheorem1 = RungOf(items, least);
        return [(RungOf(items, most), lastOfTheorem1, least), (lastOfTheorem1, last, 1)];
    }

    /// <summary>Up to √n a rung is a number of pools, and from there the pools shrink by one item a rung. So no design is repeated.</summary>
    private static long SizeOn(long items, long rung)
    {
        long root = (long)Math.Sqrt(items);
        return rung <= root ? Divide.Up(items, rung) : Divide.Up(items, root) - (rung - root);
    }

    /// <summary>The lowest rung whose pools are no larger than this.</summary>
    private static long RungOf(long items, long size)
    {
        long root = (long)Math.Sqrt(items);
        long sizeAtRoot = Divide.Up(items, root);
        return size >= sizeAtRoot ? Divide.Up(items, size) : root + sizeAtRoot - size;
    }
}
