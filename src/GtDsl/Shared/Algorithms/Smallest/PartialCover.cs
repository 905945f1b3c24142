using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>The decisions of a search, which can be undone. A candidate is taken, excluded, or still free.</summary>
internal sealed class PartialCover(CoverProblem problem)
{
    private bool[] _isDecided = [];
    private int[] _takenIn = [];
    private int[] _freeIn = [];

    /// <summary>In order: each candidate that was taken, and the complement of each that was excluded.</summary>
    private int[] _decisions = [];

    private int[] _taken = [];

    /// <summary>The number of decisions, which <see cref="UndoTo"/> goes back to.</summary>
    public int Decisions { get; private set; }

    public int Size { get; private set; }

    public ReadOnlySpan<int> Taken => _taken.AsSpan(0, Size);

    public bool IsFree(int candidate) => !_isDecided[candidate];

    public bool IsCovered(int test) => _takenIn[test] > 0;

    /// <summary>The number of an uncovered test's candidates that are free.</summary>
    public int FreeIn(int test) => _freeIn[test];

    /// <summary>Starts on the problem as it now is, with every candidate free.</summary>
    public void Reset()
    {
        Buffers.Reserve(ref _isDecided, problem.Candidates).AsSpan(0, problem.Candidates).Clear();
        Buffers.Reserve(ref _takenIn, problem.Tests).AsSpan(0, problem.Tests).Clear();
        Buffers.Reserve(ref _freeIn, problem.Tests);
        Buffers.Reserve(ref _decisions, problem.Candidates);
        Buffers.Reserve(ref _taken, problem.Candidates);
        for (int test = 0; test < problem.Tests; test++)
            _freeIn[test] = problem.CandidatesIn(test).Length;
        Decisions = 0;
        Size = 0;
    }

    public void Take(int candidate)
    {
        _isDecided[candidate] = true;
        _decisions[Decisions++] = candidate;
        _taken[Size++] = candidate;
        AddToTests(candidate, _takenIn, 1);
    }

    public void Exclude(int candidate)
    {
        _isDecided[candidate] = true;
        _decisions[Decisions++] = ~candidate;
        AddToTests(candidate, _freeIn, -1);
    }

    [MethodImpl(Jit.Optimize)]
    public void UndoTo(int decisions)
    {
        while (Decisions > decisions)
        {
            int decision = _decisions[--Decisions];
            if (decision >= 0)
            {
                _isDecided[decision] = false;
                Size--;
                AddToTests(decision, _takenIn, -1);
            }
            else
            {
                _isDecided[~decision] = false;
                AddToTests(~decision, _freeIn, 1);
            }
        }
    }

    /// <summary>Takes each candidate that is the last free one of an uncovered test. False if such a test has none.</summary>
    [MethodImpl(Jit.Optimize)]
    public bool TakeForced()
    {
        for (int test = 0; test < problem.Tests; test++)
        {
            if (IsCovered(test) || _freeIn[test] > 1)
                continue;
            if (_freeIn[test] == 0)
                return false;
            foreach (int candidate in problem.CandidatesIn(test))
            {
                if (IsFree(candidate))
                    Take(candidate);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToTests(int candidate, int[] counts, int change)
    {
        foreach (int test in problem.TestsOf(candidate))
            counts[test] += change;
    }
}
