namespace GtDsl;

/// <summary>Finds the block design with the fewest tests that has no fault. For a given r, more pools never do harm.</summary>
/// <param name="Items">n.</param>
/// <param name="Regime">A valid one.</param>
/// <param name="Decoders">Those to be declared.</param>
/// <param name="CancellationToken">Checked at each design tried.</param>
internal sealed record BlockSearch(
    long Items,
    Regime Regime,
    IReadOnlyCollection<Algorithm> Decoders,
    CancellationToken CancellationToken
)
{
    public (int Least, int Most) Rounds { get; init; } = (1, Limits.TestsPerItem);

    public (long Least, long Most) PoolSize { get; init; } = (1, Items);

    /// <summary>Faults that no choice of r and s can mend, and that the caller accepts.</summary>
    public Fault[] Accepted { get; init; } = [];

    /// <summary>Null where none needs fewer tests than there are items. A tie goes to the smaller r.</summary>
    public DesignParameters? Cheapest()
    {
        (long smallest, long largest) = UsefulPoolSizes();
        long fewestPools = Divide.Up(Items, largest);
        DesignParameters? best = null;

        // The best r is near log₂ n or below it, and an early good design leaves little to try at the others.
        int start = Math.Max(Rounds.Least, Math.Min(Rounds.Most, (int)Math.Log(Items, 2)));
        foreach (
            int rounds in Enumerable
                .Range(Rounds.Least, start - Rounds.Least + 1)
                .Reverse()
                .Concat(Enumerable.Range(start + 1, Math.Max(0, Rounds.Most - start)))
        )
        {
            long budget = best is null ? Items - 1 : best.Tests - (rounds < best.TestsPerItem ? 0 : 1);
            long mostPools = Math.Min(budget / rounds, Divide.Up(Items, smallest));
            DesignParameters With(long pools) =>
                new(new DoublyRegularBlueprint(Items, rounds, Math.Max(smallest, Divide.Up(Items, pools))));
            if (smallest <= largest && mostPools >= fewestPools && Passes(With(mostPools)))
                best = With(Search.Between(fewestPools, mostPools, pools => Passes(With(pools))));
        }

        return best;
    }

    private (long Least, long Most) UsefulPoolSizes()
    {
        if (Regime is LinearRegime)
            return PoolSize;

        // A pool of more than 4n/k is nearly always positive, and tells next to nothing.
        long defectives = Regime.DefectivesAmong(Items);
        (long least, long most) =
            Regime is SublinearRegime
            && defectives > 1
            && Decoders.Any(decoder => AlgorithmTraits.Of(decoder).HeldTo == Guarantee.DD)
            && !Accepted.Contains(Fault.Theorem1PoolSize)
                ? Theorem1.PoolSizes(Items, defectives)
                : (
                    1,
                    Math.Min(
                        (4 * (Items / defectives)) + 1,
                        (Regime as SizeConstrainedRegime)?.MaxItemsPerTest ?? Items
                    )
                );
        return (Math.Max(least, PoolSize.Least), Math.Min(most, PoolSize.Most));
    }

    private bool Passes(DesignParameters design)
    {
        CancellationToken.ThrowIfCancellationRequested();
        return Assessment.Of(design, Regime, Decoders, CancellationToken).Faults().All(Accepted.Contains);
    }
}
