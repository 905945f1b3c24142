namespace GtDsl;

/// <summary>Calls a user's test on groups of items' indices, and counts the calls. A group's memory must never change, since the test may keep it.</summary>
internal sealed class GroupTester(
    Func<ArraySegment<int>, CancellationToken, ValueTask<bool>> isPositive,
    int? mostAtOnce,
    CancellationToken cancellationToken
)
{
    public int Tests { get; private set; }

    public int Rounds { get; private set; }

    public static InvalidOperationException Contradiction() =>
        new(
            "The results contradict each other: a group was positive, though other tests cleared all its items. "
                + "The test may be unreliable, or items may fail only in combination."
        );

    /// <summary>A round of one test.</summary>
    public ValueTask<bool> TestAsync(ArraySegment<int> group)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Tests++;
        Rounds++;
        return isPositive(group, cancellationToken);
    }

    /// <summary>A round of tests. If one throws, the others are cancelled and awaited, and its exception is passed on.</summary>
    public async Task<bool[]> TestAsync(IReadOnlyList<ArraySegment<int>> groups)
    {
        Tests += groups.Count;
        Rounds++;
        bool[] outcomes = new bool[groups.Count];
        ParallelOptions limits = new()
        {
            MaxDegreeOfParallelism = mostAtOnce ?? int.MaxValue,
            CancellationToken = cancellationToken,
        };
        await Parallel
            .ForAsync(0, groups.Count, limits, async (at, token) =>
                outcomes[at] = await isPositive(groups[at], token).ConfigureAwait(false)
            )
            .ConfigureAwait(false);
        return outcomes;
    }
}
