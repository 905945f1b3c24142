namespace GtDsl;

/// <summary>The smallest covers of a remainder. Each is a choice of one smallest cover for each of its independent parts.</summary>
internal sealed class TiedCovers
{
    /// <summary>By part: its covers, with the given one first.</summary>
    private readonly List<List<int[]>> _coversOfParts = [];

    private readonly int _most;

    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="unexplained">A byte for each test, which is odd if the test is in the remainder.</param>
    /// <param name="candidates">The possible defectives that are not DD's, ascending.</param>
    /// <param name="smallest">One cover that is known to be smallest.</param>
    /// <param name="most">The most covers to list.</param>
    /// <param name="workLimit">The steps after which to look for no more.</param>
    /// <param name="cancellationToken">Ends the search with an exception.</param>
    public TiedCovers(
        Incidence testsOf,
        ReadOnlySpan<byte> unexplained,
        ReadOnlySpan<int> candidates,
        HashSet<int> smallest,
        int most,
        long workLimit,
        CancellationToken cancellationToken
    )
    {
        _most = most;
        RemainderParts parts = new();
        CoverSearch search = new() { CancellationToken = cancellationToken };
        parts.Split(testsOf, unexplained, candidates);

        double combinations = 1;
        bool isEveryPartFinished = true;
        for (int part = 0; part < parts.Count; part++)
        {
            int[] given = [.. parts[part].ToArray().Where(smallest.Contains)];
            List<int[]> covers = [given];
            if (combinations <= most)
            {
                // One more than are wanted shows that the list is not complete.
                List<int[]> ties = search.ListTies(
                    testsOf,
                    unexplained,
                    parts[part],
                    given.Length,
                    most + 1,
                    workLimit
                );
                covers.AddRange(ties.Where(tie => !tie.All(smallest.Contains)));
                workLimit -= search.Work;
                isEveryPartFinished &= search.IsFinished;
            }

            _coversOfParts.Add(covers);
            combinations *= covers.Count;
        }

        IsComplete = isEveryPartFinished && combinations <= most;
    }

    /// <summary>Whether <see cref="List"/> gives every smallest cover.</summary>
    public bool IsComplete { get; }

    /// <summary>Each cover's items, in no order. The first cover is the given one.</summary>
    public IEnumerable<int[]> List()
    {
        // The choices turn like the wheels of an odometer.
        int[] choices = new int[_coversOfParts.Count];
        for (int listed = 0; listed < _most; listed++)
        {
            yield return [.. _coversOfParts.SelectMany((covers, part) => covers[choices[part]])];

            int wheel = 0;
            while (wheel < choices.Length && ++choices[wheel] == _coversOfParts[wheel].Count)
                choices[wheel++] = 0;
            if (wheel == choices.Length)
                yield break;
        }
    }
}
