using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Finds a smallest cover where the tests fit the bits of one word and the candidates fit another, as most remainders do.</summary>
internal sealed class WordCover
{
    private const int WordBits = 64;

    /// <summary>Its bounds are cheap and weak. Past this many steps, <see cref="CoverSearch"/> is the faster.</summary>
    private const int MostSteps = 8_192;

    private readonly int[] _itemOf = new int[WordBits];
    private readonly int[] _testOf = new int[WordBits];
    private readonly ulong[] _testsOf = new ulong[WordBits];
    private readonly ulong[] _candidatesIn = new ulong[WordBits];

    /// <summary>By test of the design: its bit's place plus 1, or 0. All are 0 between calls.</summary>
    private byte[] _placeOf = [];

    private int _tests;
    private int _candidates;
    private int _largestGain;
    private ulong _chosen;

    /// <summary>The steps of the last call.</summary>
    public int Work { get; private set; }

    /// <summary>As <see cref="IRemainderSolver.Choose"/>, and changes nothing but the choice. Null if the problem is too large or too hard.</summary>
    [MethodImpl(Jit.Optimize)]
    public int? TryChoose(
        Incidence testsOf,
        ReadOnlySpan<byte> unexplained,
        ReadOnlySpan<int> candidates,
        Span<int> chosen
    )
    {
        Work = 0;
        bool fits = Load(testsOf, unexplained, candidates);
        foreach (int test in _testOf.AsSpan(0, _tests))
            _placeOf[test] = 0;
        if (!fits)
            return null;
        if (_tests == 0)
            return 0;

        _chosen = 0;
        int size = (_tests + _largestGain - 1) / _largestGain;
        while (!Cover(LowBits(_tests), LowBits(_candidates), size))
        {
            if (Work > MostSteps)
                return null;
            size++;
        }

        int count = 0;
        for (ulong rest = _chosen; rest != 0; rest &= rest - 1)
            chosen[count++] = _itemOf[Word.Lowest(rest)];
        return count;
    }

    private static ulong LowBits(int count) => ulong.MaxValue >> (WordBits - count);

    /// <summary>Gives a bit to each unexplained test and to each candidate that is in one. False if the bits run out.</summary>
    [MethodImpl(Jit.Optimize)]
    private bool Load(Incidence testsOf, ReadOnlySpan<byte> unexplained, ReadOnlySpan<int> candidates)
    {
        byte[] placeOf = Buffers.Reserve(ref _placeOf, testsOf.Columns);
        _tests = 0;
        _candidates = 0;
        _largestGain = 0;
        foreach (int item in candidates)
        {
            ulong tests = 0;
            foreach (int test in testsOf[item])
            {
                if ((unexplained[test] & 1) == 0)
                    continue;
                if (placeOf[test] == 0)
                {
                    if (_tests == WordBits)
                        return false;
                    _testOf[_tests] = test;
                    _candidatesIn[_tests] = 0;
                    placeOf[test] = (byte)++_tests;
                }

                int place = placeOf[test] - 1;
                tests |= 1UL << place;
                _candidatesIn[place] |= 1UL << _candidates;
            }

            if (tests == 0)
                continue;
            if (_candidates == WordBits)
                return false;
            _itemOf[_candidates] = item;
            _testsOf[_candidates++] = tests;
            _largestGain = Math.Max(_largestGain, Word.Count(tests));
        }

        return true;
    }

    /// <summary>Whether at most <paramref name="room"/> of the allowed candidates cover these tests. If so, they join the choice.</summary>
    [MethodImpl(Jit.Optimize)]
    private bool Cover(ulong uncovered, ulong allowed, int room)
    {
        int left = Word.Count(uncovered);
        if (left == 0)
            return true;
        if (left > room * _largestGain || Work > MostSteps)
            return false;
        Work += left;

        // Tests that share no candidate each need one of their own.
        int apart = 0;
        ulong claimed = 0;
        ulong narrowest = allowed;
        for (ulong rest = uncovered; rest != 0; rest &= rest - 1)
        {
            ulong inside = _candidatesIn[Word.Lowest(rest)] & allowed;
            if (Word.Count(inside) < Word.Count(narrowest))
                narrowest = inside;
            if ((inside & claimed) == 0)
            {
                claimed |= inside;
                apart++;
            }
        }

        if (apart > room)
            return false;

        // Some candidate of the narrowest test is in the cover. One that has failed is left out of the later tries.
        for (; narrowest != 0; narrowest &= narrowest - 1)
        {
            int candidate = Word.Lowest(narrowest);
            allowed &= ~(1UL << candidate);
            if (Cover(uncovered & ~_testsOf[candidate], allowed, room - 1))
            {
                _chosen |= 1UL << candidate;
                return true;
            }
        }

        return false;
    }
}
