using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Branch and bound for a smallest cover of any size, or for all the covers that tie. It is reused.</summary>
internal sealed class CoverSearch
{
    /// <summary>Passes of <see cref="CoverBound.Raise"/> before the first branch, where good prices serve the whole search.</summary>
    private const int FirstPasses = 60;

    private const int LaterPasses = 20;

    /// <summary>Sorting costs about this many steps for each candidate.</summary>
    private const int StepsToSort = 16;

    private readonly CoverProblem _problem = new();
    private readonly GreedyCover _greedy = new();
    private readonly PartialCover _cover;
    private readonly CoverBound _bound;
    private readonly CoverRounding _rounding;

    /// <summary>The candidates that are taken on trial, each with the number of decisions before it.</summary>
    private readonly Stack<(int Candidate, int Decisions)> _branches = new();

    private int[] _best = [];
    private int _bestSize;
    private int[] _order = [];
    private long[] _sortKeys = [];

    /// <summary>The size of the largest cover that is still wanted.</summary>
    private int _largestWanted;

    /// <summary>Where covers go while ties are listed; otherwise null.</summary>
    private List<int[]>? _ties;

    private int _mostTies;
    private long _workLimit;

    public CoverSearch()
    {
        _cover = new(_problem);
        _bound = new(_problem, _cover);
        _rounding = new(_problem);
    }

    public CancellationToken CancellationToken { get; set; }

    /// <summary>The steps of the last call.</summary>
    public long Work { get; private set; }

    /// <summary>Whether the last call searched everything.</summary>
    public bool IsFinished { get; private set; }

    private int Room => _largestWanted - _cover.Size;

    /// <summary>As <see cref="IRemainderSolver.Choose"/>. It starts from the greedy cover, so its own is never larger.</summary>
    public int Choose(Incidence testsOf, Span<byte> unexplained, Span<int> candidates, Span<int> chosen, long workLimit)
    {
        Start(testsOf, unexplained, candidates, workLimit);
        _ties = null;

        Span<int> greedy = chosen.Slice(0, _greedy.Choose(testsOf, unexplained, candidates, chosen));
        foreach (ref int item in greedy)
            item = _problem.Items.BinarySearch(item);
        Keep(_rounding.Round(greedy, []));
        Search();

        for (int at = 0; at < _bestSize; at++)
            chosen[at] = _problem.Items[_best[at]];
        return _bestSize;
    }

    /// <summary>The covers of a size that is known to be the smallest, as items. It stops when it has <paramref name="most"/>.</summary>
    public List<int[]> ListTies(
        Incidence testsOf,
        ReadOnlySpan<byte> unexplained,
        ReadOnlySpan<int> candidates,
        int size,
        int most,
        long workLimit
    )
    {
        Start(testsOf, unexplained, candidates, workLimit);
        _ties = [];
        _mostTies = most;
        _largestWanted = size;
        Search();
        return _ties;
    }

    private void Start(Incidence testsOf, ReadOnlySpan<byte> unexplained, ReadOnlySpan<int> candidates, long workLimit)
    {
        _problem.Load(testsOf, unexplained, candidates);
        _cover.Reset();
        _bound.Reset();
        _branches.Clear();
        Buffers.Reserve(ref _best, _problem.Candidates);
        Buffers.Reserve(ref _order, _problem.Candidates);
        Buffers.Reserve(ref _sortKeys, _problem.Candidates);
        _workLimit = workLimit;
        Work = _problem.Entries;
        IsFinished = false;
    }

    /// <summary>Depth first: takes a candidate, and when all that follows is searched, excludes it. So no cover is met twice.</summary>
    [MethodImpl(Jit.Optimize)]
    private void Search()
    {
        while (Work < _workLimit && (_ties is null || _ties.Count < _mostTies))
        {
            CancellationToken.ThrowIfCancellationRequested();
            if (!IsDeadEnd())
            {
                if (DecideByNetCosts())
                    continue;
                int candidate = ChooseBranch();
                _branches.Push((candidate, _cover.Decisions));
                _cover.Take(candidate);
            }
            else if (_branches.Count > 0)
            {
                (int candidate, int decisions) = _branches.Pop();
                _cover.UndoTo(decisions);
                _cover.Exclude(candidate);
            }
            else
            {
                IsFinished = true;
                return;
            }
        }
    }

    /// <summary>Keeps any wanted cover that it meets, and says whether the present decisions can lead to no other.</summary>
    private bool IsDeadEnd()
    {
        Work += _problem.Tests;
        if (!_cover.TakeForced() || Room < 0)
            return true;

        Work += _bound.ListOpen();
        if (_bound.OpenTests.IsEmpty)
        {
            Keep(_cover.Taken);
            return true;
        }

        Work += _bound.Raise(Room, _branches.Count == 0 ? FirstPasses : LaterPasses, _workLimit - Work);
        if (_ties is null && !CoverBound.Exceeds(_bound.Value, Room))
            TryRounding();
        return CoverBound.Exceeds(_bound.Value, Room);
    }

    /// <summary>Completes the partial cover with the candidates of the least net cost.</summary>
    [MethodImpl(Jit.Optimize)]
    private void TryRounding()
    {
        // A key has the net cost, in fixed point, above the candidate. So equal costs sort alike on every runtime.
        const double CostScale = 1 << 16;
        ReadOnlySpan<int> open = _bound.OpenCandidates;
        for (int at = 0; at < open.Length; at++)
        {
            long cost = (long)(Math.Max(_bound.NetCost(open[at]), short.MinValue) * CostScale);
            _sortKeys[at] = (cost << 32) + open[at];
        }

        Array.Sort(_sortKeys, 0, open.Length);
        for (int at = 0; at < open.Length; at++)
            _order[at] = (int)(_sortKeys[at] & uint.MaxValue);

        ReadOnlySpan<int> rounded = _rounding.Round(_cover.Taken, _order.AsSpan(0, open.Length));
        Work += _problem.Entries + ((long)StepsToSort * open.Length);
        if (rounded.Length <= _largestWanted)
            Keep(rounded);
    }

    /// <summary>Decides each candidate for which the other choice would lift the bound past the room. True if there was any.</summary>
    [MethodImpl(Jit.Optimize)]
    private bool DecideByNetCosts()
    {
        int room = Room;
        int before = _cover.Decisions;
        foreach (int candidate in _bound.OpenCandidates)
        {
            double netCost = _bound.NetCost(candidate);
            if (!CoverBound.Exceeds(_bound.Value + Math.Abs(netCost), room))
                continue;
            if (netCost > 0)
                _cover.Exclude(candidate);
            else
                _cover.Take(candidate);
        }

        return _cover.Decisions > before;
    }

    /// <summary>The cheapest candidate of the uncovered test that has the fewest.</summary>
    [MethodImpl(Jit.Optimize)]
    private int ChooseBranch()
    {
        int narrowest = _bound.OpenTests[0];
        foreach (int test in _bound.OpenTests)
        {
            if (_cover.FreeIn(test) < _cover.FreeIn(narrowest))
                narrowest = test;
        }

        int cheapest = -1;
        foreach (int candidate in _problem.CandidatesIn(narrowest))
        {
            if (_cover.IsFree(candidate) && (cheapest < 0 || _bound.NetCost(candidate) < _bound.NetCost(cheapest)))
                cheapest = candidate;
        }

        return cheapest;
    }

    private void Keep(ReadOnlySpan<int> cover)
    {
        if (_ties is not null)
        {
            int[] items = cover.ToArray();
            foreach (ref int candidate in items.AsSpan())
                candidate = _problem.Items[candidate];
            _ties.Add(items);
            return;
        }

        cover.CopyTo(_best);
        _bestSize = cover.Length;
        _largestWanted = cover.Length - 1;
    }
}
