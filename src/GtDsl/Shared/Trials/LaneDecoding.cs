using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>COMP and DD on every lane at once, and then a solver on each lane that DD leaves unexplained.</summary>
internal sealed class LaneDecoding
{
    /// <summary>The steps of listing one test of one candidate for a solver.</summary>
    private const int ListingWork = 6;

    private readonly Incidence _testsOf;
    private readonly bool _runsDD;
    private readonly IRemainderSolver? _solver;
    private readonly ulong[] _possible;
    private readonly ulong[] _found;

    // By test: the lanes with at least one, and with at least two, of the items that were last spread over it.
    private readonly ulong[] _once;
    private readonly ulong[] _twice;

    private readonly List<int>[] _candidatesIn = [];
    private readonly int[] _candidates = [];
    private readonly int[] _chosen = [];
    private readonly byte[] _unexplained = [];

    public LaneDecoding(Incidence testsOf, AlgorithmTraits decoder)
    {
        _testsOf = testsOf;
        _runsDD = decoder.RunsDD;
        _possible = new ulong[testsOf.Rows];
        _found = new ulong[testsOf.Rows];
        _once = new ulong[testsOf.Columns];
        _twice = new ulong[testsOf.Columns];
        _solver = decoder.CreateSolver?.Invoke();
        if (_solver is null)
            return;

        _candidatesIn = [.. Enumerable.Range(0, LaneTrials.Lanes).Select(_ => new List<int>())];
        _candidates = new int[testsOf.Rows];
        _chosen = new int[testsOf.Rows];
        _unexplained = new byte[testsOf.Columns];
    }

    /// <summary>The steps that the last call took one lane at a time.</summary>
    public long LaneWork { get; private set; }

    /// <summary>Sets each test's word to the OR of its items' words.</summary>
    [MethodImpl(Jit.Optimize)]
    public static void Spread(Incidence testsOf, ulong[] items, ulong[] tests)
    {
        Array.Clear(tests, 0, tests.Length);
        for (int item = 0; item < items.Length; item++)
        {
            ulong lanes = items[item];
            if (lanes == 0)
                continue;
            foreach (int test in testsOf[item])
                tests[test] |= lanes;
        }
    }

    /// <summary>By item: the lanes in which the decoder names it. The array is reused.</summary>
    /// <param name="positive">By test: the lanes in which it reads positive.</param>
    public ulong[] Decode(ulong[] positive)
    {
        LaneWork = 0;
        FindPossible(positive);
        if (!_runsDD)
            return _possible;

        FindDefinite();
        if (_solver is not null)
            SolveRemainders(positive);
        return _found;
    }

    [MethodImpl(Jit.Optimize)]
    private void FindPossible(ulong[] positive)
    {
        for (int item = 0; item < _possible.Length; item++)
        {
            ulong lanes = ulong.MaxValue;
            foreach (int test in _testsOf[item])
                lanes &= positive[test];
            _possible[item] = lanes;
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void FindDefinite()
    {
        ulong[] once = _once;
        ulong[] twice = _twice;
        Array.Clear(once, 0, once.Length);
        Array.Clear(twice, 0, twice.Length);
        for (int item = 0; item < _possible.Length; item++)
        {
            ulong lanes = _possible[item];
            if (lanes == 0)
                continue;
            foreach (int test in _testsOf[item])
            {
                twice[test] |= once[test] & lanes;
                once[test] |= lanes;
            }
        }

        for (int item = 0; item < _possible.Length; item++)
        {
            ulong neverAlone = _possible[item];
            if (neverAlone != 0)
            {
                foreach (int test in _testsOf[item])
                    neverAlone &= twice[test];
            }

            _found[item] = _possible[item] & ~neverAlone;
        }
    }

    private void SolveRemainders(ulong[] positive)
    {
        ulong[] explained = _once;
        Spread(_testsOf, _found, explained);
        ulong open = 0;
        for (int test = 0; test < positive.Length; test++)
            open |= positive[test] & ~explained[test];

        for (int item = 0; item < _possible.Length; item++)
        {
            for (ulong lanes = _possible[item] & ~_found[item] & open; lanes != 0; lanes &= lanes - 1)
                _candidatesIn[Word.Lowest(lanes)].Add(item);
        }

        for (int lane = 0; lane < LaneTrials.Lanes; lane++)
        {
            if (_candidatesIn[lane].Count > 0)
                Solve(lane, explained);
        }
    }

    private void Solve(int lane, ulong[] explained)
    {
        List<int> candidates = _candidatesIn[lane];
        foreach (int item in candidates)
        {
            foreach (int test in _testsOf[item])
                _unexplained[test] = (byte)((~explained[test] >> lane) & 1);
            LaneWork += ListingWork * _testsOf[item].Length;
        }

        candidates.CopyTo(_candidates);
        int count = _solver!.Choose(_testsOf, _unexplained, _candidates.AsSpan(0, candidates.Count), _chosen);
        LaneWork += _solver.Work;
        foreach (int item in _chosen.AsSpan(0, count))
            _found[item] |= 1UL << lane;

        foreach (int item in candidates)
            Remainder.Explain(_testsOf[item], _unexplained);
        candidates.Clear();
    }
}
