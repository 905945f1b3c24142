namespace GtDsl;

/// <summary>
/// Takes the words that are needed from a code that has more. Dropping a test with all the words in it saves that test, and
/// keeps the code's weight and overlap.
/// </summary>
internal sealed class Shortening
{
    /// <summary>The word to drop from a full test is chosen among this many.</summary>
    private const int WordsCompared = 64;

    private readonly Incidence _testsOf;
    private readonly Incidence _wordsIn;
    private readonly int[] _loads;
    private readonly bool[] _isDropped;
    private int _words;

    private Shortening(Incidence testsOf)
    {
        _testsOf = testsOf;
        _wordsIn = testsOf.Transpose();
        _loads = testsOf.ColumnWeights();
        _isDropped = new bool[testsOf.Rows];
        _words = testsOf.Rows;
    }

    /// <summary>A word for each item, in this many tests or as few more as it can, with pools as even as it can make them.</summary>
    public static Incidence Apply(Incidence code, int items, int tests)
    {
        Shortening shortening = new(code);
        shortening.DropTests(items, tests);
        shortening.DropSpareWords(items);
        return shortening.Remaining();
    }

    /// <summary>The emptiest test costs the fewest words.</summary>
    private void DropTests(int items, int tests)
    {
        List<int> used = [.. Enumerable.Range(0, _loads.Length)];
        while (used.Count > tests)
        {
            int emptiest = used.MinBy(test => _loads[test]);
            if (_words - _loads[emptiest] < items)
                return;

            foreach (int word in _wordsIn[emptiest])
            {
                if (!_isDropped[word])
                    Drop(word);
            }

            used.Remove(emptiest);
        }
    }

    /// <summary>Levels the tests from the fullest down.</summary>
    private void DropSpareWords(int items)
    {
        for (int level = _loads.Max(); _words > items; level--)
        {
            for (int test = 0; test < _loads.Length && _words > items; test++)
            {
                if (_loads[test] >= level)
                    Drop(MostCrowded(test));
            }
        }
    }

    /// <summary>A word of this test whose other tests are full too.</summary>
    private int MostCrowded(int test)
    {
        int best = -1;
        int bestLoad = 0;
        int compared = 0;
        foreach (int word in _wordsIn[test])
        {
            if (_isDropped[word])
                continue;

            int load = 0;
            foreach (int other in _testsOf[word])
                load += _loads[other];
            if (load > bestLoad)
            {
                best = word;
                bestLoad = load;
            }

            if (++compared == WordsCompared)
                break;
        }

        return best;
    }

    private void Drop(int word)
    {
        _isDropped[word] = true;
        _words--;
        foreach (int test in _testsOf[word])
            _loads[test]--;
    }

    /// <summary>The words that are left, with the tests that hold any numbered afresh.</summary>
    private Incidence Remaining()
    {
        int[] numberOf = new int[_loads.Length];
        int tests = 0;
        for (int test = 0; test < _loads.Length; test++)
            numberOf[test] = _loads[test] > 0 ? tests++ : -1;

        IncidenceBuilder builder = new();
        for (int word = 0; word < _testsOf.Rows; word++)
        {
            if (_isDropped[word])
                continue;
            foreach (int test in _testsOf[word])
                builder.Add(numberOf[test]);
            builder.EndRow();
        }

        return builder.Build(tests);
    }
}
