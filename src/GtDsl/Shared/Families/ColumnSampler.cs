namespace GtDsl;

/// <summary>Draws one item's tests, for the families whose items are independent. Frozen like <see cref="SeededConstruction"/>.</summary>
internal sealed class ColumnSampler
{
    private readonly DesignFamily _family;
    private readonly int _tests;
    private readonly int _weight;

    /// <summary>Bernoulli only: element g is 2^64 times the chance of skipping more than g tests.</summary>
    private readonly ulong[] _skipThresholds = [];

    public ColumnSampler(DesignParameters design)
    {
        (_family, _tests, _weight) = (design.Family, (int)design.Tests, design.TestsPerItem);
        if (_family != DesignFamily.Bernoulli)
            return;

        _skipThresholds = new ulong[_tests];
        ulong threshold = ulong.MaxValue,
            all = (ulong)_tests,
            missed = (ulong)(_tests - _weight);
        for (int gap = 0; gap < _tests; gap++)
            _skipThresholds[gap] = threshold = (threshold / all * missed) + (threshold % all * missed / all);
    }

    /// <summary>Replaces <paramref name="tests"/> with the next item's, all different and in no particular order.</summary>
    /// <param name="tests">The list to fill.</param>
    /// <param name="among">T; or fewer, to draw given that the item is in none of the tests from this one on.</param>
    /// <param name="random">The stream.</param>
    public void Draw(List<int> tests, int among, ref SeededRandom random)
    {
        tests.Clear();
        if (_family == DesignFamily.Bernoulli)
        {
            for (int test = Skip(random.Next()); test < among; test += 1 + Skip(random.Next()))
                tests.Add(test);
            return;
        }

        // Without replacement this is Floyd's algorithm, which never draws again.
        bool distinct = _family == DesignFamily.ConstantColumn;
        for (int last = among - _weight; last < among; last++)
        {
            int test = random.Below(distinct ? last + 1 : among);
            if (!tests.Contains(test))
                tests.Add(test);
            else if (distinct)
                tests.Add(last);
        }
    }

    /// <summary>The chance that all of an item's tests are among so many given ones.</summary>
    public double ChanceWithin(int among) =>
        _family switch
        {
            DesignFamily.Bernoulli => Numerics.None((double)_weight / _tests, _tests - among),
            DesignFamily.NearConstant => Math.Pow((double)among / _tests, _weight),
            _ => Math.Exp(Numerics.LogDisjoint(_tests, _weight, _tests - among)),
        };

    public Incidence Build(int items, ref SeededRandom random)
    {
        IncidenceBuilder builder = new();
        List<int> tests = [];
        for (int item = 0; item < items; item++)
        {
            Draw(tests, _tests, ref random);
            foreach (int test in tests)
                builder.Add(test);
            builder.EndRow();
        }

        return builder.Build(_tests);
    }

    /// <summary>The number of thresholds above the draw.</summary>
    private int Skip(ulong draw)
    {
        int low = 0,
            high = _tests;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (draw < _skipThresholds[middle])
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
