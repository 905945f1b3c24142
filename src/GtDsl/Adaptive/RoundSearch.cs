namespace GtDsl;

/// <summary>
/// A search in few rounds. The first estimates the number of defectives from groups of every size, those after it are block designs, and the
/// last tests alone each item that COMP and DD have not settled.
/// </summary>
/// <param name="tester">Runs the rounds.</param>
/// <param name="order">Every item, shuffled.</param>
/// <param name="largestGroup">The most items in a test.</param>
/// <param name="seed">Chooses the groups.</param>
internal sealed class RoundSearch(GroupTester tester, int[] order, int largestGroup, long seed)
{
    /// <summary>More rounds than this save next to nothing.</summary>
    private const int MostUsefulRounds = 12;

    /// <summary>What a design may cost, as a share of the items, when it may prove useless.</summary>
    private const double BlindShare = 0.15;

    private const int BlindTests = 30;

    private readonly bool[] _isCleared = new bool[order.Length];
    private readonly bool[] _isFound = new bool[order.Length];
    private readonly List<int> _found = [];

    /// <summary>The items that are neither cleared nor found.</summary>
    private int[] _open = order;

    /// <summary>The positive groups that hold no defective that was found, without their cleared items.</summary>
    private List<int[]> _unexplained = [];

    public async Task<List<int>> RunAsync(int mostRounds)
    {
        int roundsLeft = Math.Min(mostRounds, MostUsefulRounds);
        CountBelief? belief = null;
        for (; roundsLeft > 1 && _open.Length > 1 && largestGroup > 1; roundsLeft--)
        {
            List<ArraySegment<int>> groups =
                belief is null && roundsLeft > 2 ? GroupsOfEverySize() : Blocks(belief, roundsLeft);
            if (groups.Count == 0)
                break;

            int open = _open.Length;
            int foundBefore = _found.Count;
            bool[] outcomes = await TestAsync(groups).ConfigureAwait(false);
            IndependentPools results = new(
                groups.Zip(outcomes, (group, isPositive) => (group.Count, isPositive)),
                noise: null
            );
            belief = CountBelief.After(open, results, _found.Count - foundBefore);
        }

        if (_open.Length > 0)
        {
            await TestAsync([.. Enumerable.Range(0, _open.Length).Select(at => new ArraySegment<int>(_open, at, 1))])
                .ConfigureAwait(false);
        }

        return _found;
    }

    /// <summary>From the largest size down to 2, three sizes to each halving; more where there are many items, and a better estimate pays.</summary>
    private List<ArraySegment<int>> GroupsOfEverySize()
    {
        const int ManyItems = 2_000;
        double step = Math.Pow(2, _open.Length < ManyItems ? 1.0 / 3 : 1.0 / 5);
        List<ArraySegment<int>> groups = [];
        int start = 0;
        for (
            double exact = Math.Min(largestGroup, _open.Length);
            exact >= 2 && groups.Count < (_open.Length + 1) / 2;
            exact /= step
        )
        {
            // They lie end to end, so that the small ones share no item.
            int size = (int)Math.Round(exact);
            start = start + size <= _open.Length ? start : 0;
            groups.Add(new(_open, start, size));
            start += size;
        }

        return groups;
    }

    /// <summary>This round's part of the block design that is cheapest with retests after it. It is empty if retests alone are.</summary>
    /// <param name="belief">Null if nothing is known.</param>
    /// <param name="roundsLeft">With this one.</param>
    private List<ArraySegment<int>> Blocks(CountBelief? belief, int roundsLeft)
    {
        double mostTests = belief is null ? (BlindShare * _open.Length) + BlindTests : _open.Length;

        // So few tests of small groups may not hold every item. The others wait for the last round.
        int items = (int)Math.Min(_open.Length, Math.Floor(mostTests) * largestGroup);
        int fewestPools = Divide.Up(items, Math.Min(items, largestGroup));
        belief ??= CountBelief.Unknown(items);

        DoublyRegularBlueprint Design(int partitions, long choice) =>
            new(items, partitions, Divide.Up(items, fewestPools + choice - 1));
        double Cost(int partitions, long choice)
        {
            DoublyRegularBlueprint design = Design(partitions, choice);
            return design.Tests + (design.Tests > mostTests ? items : belief.Mean(count => Retests(design, count)));
        }

        if (
            TwoStageSearch.Minimum(Limits.TestsPerItem, items - fewestPools + 1, individual: items, Cost)
            is not var (best, bestChoice)
        )
        {
            return [];
        }

        // With rounds to spare, later partitions need hold only the items that these leave.
        Incidence itemsIn = Design(Divide.Up(best, roundsLeft - 1), bestChoice)
            .Build(unchecked(seed + roundsLeft))
            .Transpose();
        int[] members = itemsIn.Entries;
        for (int entry = 0; entry < members.Length; entry++)
            members[entry] = _open[members[entry]];
        return
        [
            .. Enumerable
                .Range(0, itemsIn.Rows)
                .Select(test => new ArraySegment<int>(members, itemsIn.Starts[test], itemsIn[test].Length)),
        ];
    }

    /// <summary>The items that COMP and DD leave open, on average.</summary>
    private static double Retests(DoublyRegularBlueprint design, int defectives)
    {
        if (defectives == 0)
            return 0;
        if (defectives >= design.Items)
            return design.Items;

        ErrorModel errors = design.Errors(defectives);
        return errors.Intruders + (defectives * errors.MissGiven(errors.Intruders).Chance);
    }

    /// <summary>Runs a round, and then COMP and DD on all the results so far.</summary>
    private async Task<bool[]> TestAsync(List<ArraySegment<int>> groups)
    {
        bool[] outcomes = await tester.TestAsync(groups).ConfigureAwait(false);
        foreach (ArraySegment<int> negative in groups.Where((_, test) => !outcomes[test]))
            Clear(negative);

        List<int[]> positives =
        [
            .. _unexplained.Select(group => Uncleared(group)),
            .. groups.Where((_, test) => outcomes[test]).Select(group => Uncleared(group)),
        ];
        foreach (int[] positive in positives)
        {
            if (positive.Length == 0)
                throw GroupTester.Contradiction();

            if (positive is [int alone] && !_isFound[alone])
            {
                _isFound[alone] = true;
                _found.Add(alone);
            }
        }

        _unexplained = positives.FindAll(group => !Array.Exists(group, item => _isFound[item]));
        _open = Array.FindAll(_open, item => !_isCleared[item] && !_isFound[item]);
        return outcomes;
    }

    private void Clear(ReadOnlySpan<int> group)
    {
        foreach (int item in group)
            _isCleared[item] = true;
    }

    private int[] Uncleared(ReadOnlySpan<int> group)
    {
        int count = 0;
        foreach (int item in group)
            count += _isCleared[item] ? 0 : 1;

        int[] left = new int[count];
        for (int at = 0, kept = 0; kept < count; at++)
        {
            left[kept] = group[at];
            kept += _isCleared[group[at]] ? 0 : 1;
        }

        return left;
    }
}
