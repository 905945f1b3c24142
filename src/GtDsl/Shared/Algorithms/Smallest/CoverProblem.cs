using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Some candidates and the unexplained tests that they are in, both numbered afresh from 0. It is reused.</summary>
internal sealed class CoverProblem
{
    private int[] _itemOf = [];
    private int[] _candidateStarts = [];
    private int[] _testsOf = [];
    private int[] _testStarts = [];
    private int[] _candidatesIn = [];

    /// <summary>By test of the design: its number here plus 1, or 0. All are 0 between calls.</summary>
    private int[] _numberOf = [];

    public int Candidates { get; private set; }

    public int Tests { get; private set; }

    public int Entries => _candidateStarts[Candidates];

    /// <summary>Each candidate's item, ascending.</summary>
    public ReadOnlySpan<int> Items => _itemOf.AsSpan(0, Candidates);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> TestsOf(int candidate) =>
        new(_testsOf, _candidateStarts[candidate], _candidateStarts[candidate + 1] - _candidateStarts[candidate]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> CandidatesIn(int test) =>
        new(_candidatesIn, _testStarts[test], _testStarts[test + 1] - _testStarts[test]);

    /// <summary>Replaces the problem. The arguments are those of <see cref="IRemainderSolver.Choose"/>. An item in no unexplained test is left out.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Load(Incidence testsOf, ReadOnlySpan<byte> unexplained, ReadOnlySpan<int> items)
    {
        int mostEntries = 0;
        foreach (int item in items)
            mostEntries += testsOf[item].Length;
        Buffers.Reserve(ref _numberOf, testsOf.Columns);
        Buffers.Reserve(ref _itemOf, items.Length);
        Buffers.Reserve(ref _candidateStarts, items.Length + 1);
        Buffers.Reserve(ref _testsOf, mostEntries);

        Candidates = 0;
        Tests = 0;
        int entries = 0;
        foreach (int item in items)
        {
            foreach (int test in testsOf[item])
            {
                if ((unexplained[test] & 1) == 0)
                    continue;
                if (_numberOf[test] == 0)
                    _numberOf[test] = ++Tests;
                _testsOf[entries++] = _numberOf[test] - 1;
            }

            if (entries > _candidateStarts[Candidates])
            {
                _itemOf[Candidates++] = item;
                _candidateStarts[Candidates] = entries;
            }
        }

        foreach (int item in Items)
        {
            foreach (int test in testsOf[item])
                _numberOf[test] = 0;
        }

        ListCandidatesByTest();
    }

    [MethodImpl(Jit.Optimize)]
    private void ListCandidatesByTest()
    {
        Buffers.Reserve(ref _candidatesIn, Entries);
        Buffers.Reserve(ref _testStarts, Tests + 1).AsSpan(0, Tests + 1).Clear();
        foreach (int test in _testsOf.AsSpan(0, Entries))
            _testStarts[test]++;
        for (int test = 0; test < Tests; test++)
            _testStarts[test + 1] += _testStarts[test];

        // Filling backwards turns each end into a start.
        for (int candidate = Candidates - 1; candidate >= 0; candidate--)
        {
            foreach (int test in TestsOf(candidate))
                _candidatesIn[--_testStarts[test]] = candidate;
        }
    }
}
