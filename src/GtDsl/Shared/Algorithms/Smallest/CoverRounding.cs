using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Makes a good cover quickly, from candidates in an order of preference.</summary>
internal sealed class CoverRounding(CoverProblem problem)
{
    private int[] _coveredBy = [];
    private int[] _cover = [];

    /// <summary>
    /// Takes each candidate that covers a new test, and then drops, last first, each that the others make needless. The two
    /// lists together must cover every test. The result holds until the next call.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    public ReadOnlySpan<int> Round(ReadOnlySpan<int> first, ReadOnlySpan<int> then)
    {
        Buffers.Reserve(ref _coveredBy, problem.Tests).AsSpan(0, problem.Tests).Clear();
        Buffers.Reserve(ref _cover, problem.Candidates);
        int size = TakeUseful(first, 0);
        size = TakeUseful(then, size);

        int firstKept = size;
        for (int at = size - 1; at >= 0; at--)
        {
            int candidate = _cover[at];
            if (HasTestCoveredBy(candidate, 1))
                _cover[--firstKept] = candidate;
            else
                Count(candidate, -1);
        }

        return _cover.AsSpan(firstKept, size - firstKept);
    }

    [MethodImpl(Jit.Optimize)]
    private int TakeUseful(ReadOnlySpan<int> candidates, int size)
    {
        foreach (int candidate in candidates)
        {
            if (!HasTestCoveredBy(candidate, 0))
                continue;
            _cover[size++] = candidate;
            Count(candidate, 1);
        }

        return size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasTestCoveredBy(int candidate, int times)
    {
        foreach (int test in problem.TestsOf(candidate))
        {
            if (_coveredBy[test] == times)
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(int candidate, int change)
    {
        foreach (int test in problem.TestsOf(candidate))
            _coveredBy[test] += change;
    }
}
