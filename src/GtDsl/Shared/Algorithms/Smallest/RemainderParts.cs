using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Splits a remainder into parts that share no test, so that each can be covered alone. It is reused.</summary>
internal sealed class RemainderParts
{
    private readonly CoverProblem _whole = new();
    private bool[] _isCandidateReached = [];
    private bool[] _isTestReached = [];

    /// <summary>The items of each part in turn.</summary>
    private int[] _items = [];

    /// <summary>For each part, its size in the high half and its start in the low half, so that they sort by size.</summary>
    private long[] _parts = [];

    public int Count { get; private set; }

    /// <summary>A part's items, ascending. Smaller parts come first, so that a hard one can't use up their work.</summary>
    public Span<int> this[int part] => _items.AsSpan((int)(_parts[part] & uint.MaxValue), (int)(_parts[part] >> 32));

    /// <summary>The arguments are those of <see cref="IRemainderSolver.Choose"/>.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Split(Incidence testsOf, ReadOnlySpan<byte> unexplained, ReadOnlySpan<int> candidates)
    {
        _whole.Load(testsOf, unexplained, candidates);
        int total = _whole.Candidates;
        Buffers.Reserve(ref _isCandidateReached, total).AsSpan(0, total).Clear();
        Buffers.Reserve(ref _isTestReached, _whole.Tests).AsSpan(0, _whole.Tests).Clear();
        Buffers.Reserve(ref _items, total);
        Buffers.Reserve(ref _parts, total);

        Count = 0;
        int start = 0;
        for (int first = 0; first < total; first++)
        {
            if (_isCandidateReached[first])
                continue;
            int size = Gather(first, start);
            Array.Sort(_items, start, size);
            _parts[Count++] = ((long)size << 32) + start;
            start += size;
        }

        Array.Sort(_parts, 0, Count);
        foreach (ref int candidate in _items.AsSpan(0, total))
            candidate = _whole.Items[candidate];
    }

    /// <summary>Lists the candidates that tests connect to the first, breadth first, and returns how many there are.</summary>
    [MethodImpl(Jit.Optimize)]
    private int Gather(int first, int start)
    {
        int end = start;
        _items[end++] = first;
        _isCandidateReached[first] = true;
        for (int next = start; next < end; next++)
        {
            foreach (int test in _whole.TestsOf(_items[next]))
            {
                if (_isTestReached[test])
                    continue;
                _isTestReached[test] = true;
                foreach (int candidate in _whole.CandidatesIn(test))
                {
                    if (!_isCandidateReached[candidate])
                        _items[end++] = candidate;
                    _isCandidateReached[candidate] = true;
                }
            }
        }

        return end - start;
    }
}
