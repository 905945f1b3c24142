namespace GtDsl;

/// <summary>An <see cref="IRemainderSolver"/>'s twin, which makes the same choices on the kernels' bits. A solver needs none, and is then slower.</summary>
internal interface IBitSolver
{
    /// <summary>The most tests that an item may have, for <see cref="ExtendLanes"/>.</summary>
    int MostTestsAcrossLanes { get; }

    /// <summary>A solver's twin, if it has one.</summary>
    static IBitSolver? Of(IRemainderSolver solver) => solver is GreedyCover ? BitGreedyCover.Instance : null;

    /// <summary>For one readout of at most 64 tests: adds the choice to DD's items, and returns how many there then are.</summary>
    /// <param name="testsOf">Each item's tests, as bits.</param>
    /// <param name="unexplained">The remainder's tests.</param>
    /// <param name="possible">COMP's items, ascending.</param>
    /// <param name="found">Starts with DD's items, and stays ascending.</param>
    /// <param name="definite">How many items DD found.</param>
    int Extend(ulong[] testsOf, ulong unexplained, ReadOnlySpan<int> possible, int[] found, int definite);

    /// <summary>The same, for at most 128 tests. One generic method would be slower to call.</summary>
    int Extend(UInt128[] testsOf, UInt128 unexplained, ReadOnlySpan<int> possible, int[] found, int definite);

    /// <summary>For a batch: adds the choice to DD's items in every lane at once.</summary>
    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="outcomes">For each test, the lanes where it is positive.</param>
    /// <param name="unexplained">For each test, the lanes where it is in the remainder. It may be overwritten.</param>
    /// <param name="items">For each item, the lanes where it was found.</param>
    /// <param name="spare">Room for a number for each item.</param>
    void ExtendLanes<TLanes>(
        Incidence testsOf,
        ReadOnlySpan<TLanes> outcomes,
        Span<TLanes> unexplained,
        Span<TLanes> items,
        Span<int> spare
    )
        where TLanes : unmanaged;
}
