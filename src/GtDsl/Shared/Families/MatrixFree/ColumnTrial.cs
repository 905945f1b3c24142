namespace GtDsl;

/// <summary>
/// A matrix-free trial for the families whose items are independent. Given the positive tests, each sound item is an
/// intruder with the same chance, and an intruder's tests are a draw among the positive ones.
/// </summary>
internal sealed class ColumnTrial(Blueprint design, ColumnSampler columns) : IFreshTrial
{
    /// <summary>Positive tests are renumbered from 0 as they are met.</summary>
    private readonly Dictionary<int, int> _numberOf = [];

    /// <summary>By positive test: the possible defectives placed so far.</summary>
    private readonly List<int> _occupants = [];

    /// <summary>The tests of the item that is being placed.</summary>
    private readonly List<int> _tests = [];

    // The rows of the items that are listed, as in an Incidence.
    private readonly List<int> _starts = [];
    private readonly List<int> _entries = [];

    public TrialCounts Run(int defectives, bool keepsSurvivors, ref TrialRandom random)
    {
        SeededRandom draws = new(random.Next());
        int alone = PlaceDefectives(defectives, ref draws);
        int masked = _entries.Count - alone;
        int positives = _occupants.Count;
        long intruders = DiscreteSampler.Binomial(
            design.Items - defectives,
            columns.ChanceWithin(positives),
            ref random
        );
        if (keepsSurvivors)
            SurvivorLimit.Require(design, intruders);

        // Once no defective is alone in a test, more intruders change nothing for DD.
        for (long intruder = 0; intruder < intruders && (alone > 0 || keepsSurvivors); intruder++)
        {
            columns.Draw(_tests, positives, ref draws);
            foreach (int test in _tests)
                alone += Occupy(test);
            if (keepsSurvivors)
                ListItem();
        }

        return new(defectives, intruders, masked, CountMissed(defectives));
    }

    public Incidence Survivors() => new(_occupants.Count, [.. _starts], [.. _entries]);

    /// <summary>Returns the number of tests that hold just one.</summary>
    private int PlaceDefectives(int defectives, ref SeededRandom random)
    {
        _numberOf.Clear();
        _occupants.Clear();
        _entries.Clear();
        _starts.Clear();
        _starts.Add(0);
        int alone = 0;
        for (int defective = 0; defective < defectives; defective++)
        {
            columns.Draw(_tests, (int)design.Tests, ref random);
            for (int at = 0; at < _tests.Count; at++)
            {
                if (_numberOf.TryGetValue(_tests[at], out int number))
                {
                    alone += Occupy(number);
                }
                else
                {
                    number = _occupants.Count;
                    _numberOf.Add(_tests[at], number);
                    _occupants.Add(1);
                    alone++;
                }

                _tests[at] = number;
            }

            ListItem();
        }

        return alone;
    }

    /// <summary>Adds an item to a positive test, and returns the change in the number of tests that hold just one.</summary>
    private int Occupy(int test) => _occupants[test]++ == 1 ? -1 : 0;

    private int CountMissed(int defectives)
    {
        int missed = 0;
        for (int defective = 0; defective < defectives; defective++)
        {
            bool isFound = false;
            for (int at = _starts[defective]; at < _starts[defective + 1]; at++)
                isFound |= _occupants[_entries[at]] == 1;
            missed += isFound ? 0 : 1;
        }

        return missed;
    }

    private void ListItem()
    {
        _entries.AddRange(_tests);
        _starts.Add(_entries.Count);
    }
}
