namespace GtDsl;

/// <summary>Finds the defective items of a list by testing groups of them, when nobody knows how many there are.</summary>
public static class GroupTest
{
    /// <summary>Finds every defective item. If the test is truthful, the answer is exact.</summary>
    /// <param name="items">The items. They are read once, before the first test.</param>
    /// <param name="isPositive">Whether a group holds a defective item. It gets the group in no particular order, and may keep it.</param>
    /// <param name="options">Limits on the search. Without any, it runs one test at a time, which takes the fewest tests.</param>
    /// <param name="cancellationToken">Ends the search.</param>
    /// <exception cref="InvalidOperationException">The results contradict each other: a group was positive, though other tests cleared all its items.</exception>
    public static async Task<FindResult<T>> FindAsync<T>(
        IEnumerable<T> items,
        Func<IReadOnlyList<T>, CancellationToken, ValueTask<bool>> isPositive,
        FindOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(isPositive);
        options ??= new();
        Problem.ThrowIfAny(options.Check());
        cancellationToken.ThrowIfCancellationRequested();

        T[] all = [.. items];
        GroupTester tester = new(
            (group, token) => isPositive(new Group<T>(all, group), token),
            options.MaxConcurrency,
            cancellationToken
        );

        // Defectives often stand together, and both searches take them to be scattered.
        int[] order = [.. Enumerable.Range(0, all.Length)];
        SeededRandom.For(options.Seed, purpose: 0, index: 0).Shuffle(order);

        int largestGroup = options.MaxGroupSize ?? int.MaxValue;
        List<int> found = options.MaxRounds is int rounds
            ? await new RoundSearch(tester, order, largestGroup, options.Seed).RunAsync(rounds).ConfigureAwait(false)
            : await SplittingSearch.RunAsync(tester, order, largestGroup).ConfigureAwait(false);

        found.Sort();
        return new([.. found.Select(index => all[index])], tester.Tests, tester.Rounds);
    }

    /// <summary>Some of the items, without a copy.</summary>
    private sealed class Group<T>(T[] all, ArraySegment<int> members) : IReadOnlyList<T>
    {
        public int Count => members.Count;

        public T this[int index] => all[members[index]];

        public IEnumerator<T> GetEnumerator()
        {
            foreach (int member in members)
                yield return all[member];
        }

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
