using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>
/// A new block design for each trial, in the memory of the last. It is the very matrix that <see cref="BuiltMatrix"/> would build.
/// A round has a <i>seat</i> for each item, numbered pool by pool, and a shuffle seats the items. Few items' tests are ever read, so
/// an item's row is written only when it is asked for.
/// </summary>
/// <typeparam name="TSeat">A seat's number. A narrow type keeps a round in the cache.</typeparam>
internal sealed class RedrawnBlocks<TSeat> : TrialMatrix
    where TSeat : unmanaged, IBinaryInteger<TSeat>
{
    private readonly DoublyRegularBlueprint _design;
    private readonly BeliefKernel? _beliefKernel;
    private readonly int _pools;

    /// <summary>Each test's items, by their seats. It is written only for belief propagation.</summary>
    private readonly Incidence _itemsIn;

    /// <summary>By item: its seat before a round is shuffled.</summary>
    private readonly TSeat[] _seatInTurn;

    /// <summary>By round and item: its seat.</summary>
    private readonly TSeat[][] _seatOf;

    /// <summary>By seat: its pool within a round.</summary>
    private readonly TSeat[] _poolAt;

    private readonly int[] _everyItem;

    /// <summary>For each item that is still possible, in one round.</summary>
    private readonly byte[] _isPositive;

    private BeliefLoops? _beliefs;
    private bool _areBeliefsCurrent;

    /// <summary>It starts unshuffled. A shuffle keeps the pools' sizes, so what rests on those is made once.</summary>
    public RedrawnBlocks(DoublyRegularBlueprint design, BeliefKernel? beliefKernel)
        : base(Incidence.WithEqualRows((int)design.Tests, design.TestsPerItem, new int[design.Entries]))
    {
        int items = (int)design.Items;
        _design = design;
        _beliefKernel = beliefKernel;
        _pools = (int)design.PoolsPerRound;
        _everyItem = [.. Enumerable.Range(0, items)];
        _isPositive = new byte[items];

        RoundShape round = design.Round;
        int[] starts = new int[design.Tests + 1];
        for (int test = 0; test < design.Tests; test++)
            starts[test + 1] = starts[test] + (int)round.SizeOf(test % _pools);
        _itemsIn = new(items, starts, new int[design.Entries]);

        int[] poolInTurn = new int[items];
        design.DealInTurn(poolInTurn);
        int[] nextSeat = starts[.._pools];
        _seatInTurn = new TSeat[items];
        _poolAt = new TSeat[items];
        for (int item = 0; item < items; item++)
        {
            int seat = nextSeat[poolInTurn[item]]++;
            _seatInTurn[item] = TSeat.CreateChecked(seat);
            _poolAt[seat] = TSeat.CreateChecked(poolInTurn[item]);
        }

        _seatOf = [.. Enumerable.Range(0, design.TestsPerItem).Select(_ => (TSeat[])_seatInTurn.Clone())];
        WriteRows(_everyItem);
    }

    public override bool Draw(long trial, ref TrialRandom random)
    {
        long seed = unchecked((long)random.Next());
        for (int round = 0; round < _seatOf.Length; round++)
        {
            _seatInTurn.AsSpan().CopyTo(_seatOf[round]);
            _design.Stream(seed, round).ShuffleInVectors(_seatOf[round].AsSpan());
        }

        _areBeliefsCurrent = false;
        return false;
    }

    [MethodImpl(Jit.Optimize)]
    public override void WriteRows(ReadOnlySpan<int> items)
    {
        int[] entries = TestsOf.Entries;
        TSeat[] poolAt = _poolAt;
        int rounds = _seatOf.Length;
        for (int round = 0; round < rounds; round++)
        {
            TSeat[] seatOf = _seatOf[round];
            int firstTest = round * _pools;
            foreach (int item in items)
                entries[(item * rounds) + round] = firstTest + Index(poolAt[Index(seatOf[item])]);
        }
    }

    public override BeliefLoops Beliefs(Func<Incidence, Incidence, BeliefModel> describe)
    {
        _beliefs ??= GeneratedBeliefLoops.Best(describe(TestsOf, _itemsIn).WithRowsFrom(this), _beliefKernel);
        if (_areBeliefsCurrent)
            return _beliefs;

        for (int round = 0; round < _seatOf.Length; round++)
            ListItems(round);
        _beliefs.Model.FollowRedrawnMatrix();
        _areBeliefsCurrent = true;
        return _beliefs;
    }

    /// <summary>Each round looks only at the items that the rounds before it have left.</summary>
    [MethodImpl(Jit.Optimize)]
    protected override int KeepPossible(byte[] outcomes, int[] possible)
    {
        _everyItem.AsSpan().CopyTo(possible);
        int count = _everyItem.Length;
        for (int round = 0; round < _seatOf.Length; round++)
        {
            // In one loop, each step would wait for the three lookups of the step before.
            LookUp(_seatOf[round], outcomes.AsSpan(round * _pools, _pools), possible.AsSpan(0, count));
            count = KeepPositive(possible.AsSpan(0, count));
        }

        WriteRows(possible.AsSpan(0, count));
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Index(TSeat number) => int.CreateTruncating(number);

    /// <summary>Writes the outcome of each listed item's pool to <see cref="_isPositive"/>.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void LookUp(TSeat[] seats, ReadOnlySpan<byte> ofRound, ReadOnlySpan<int> items)
    {
        Assume.Below(items, seats.Length);
        ref TSeat seatOf = ref seats[0];
        ref TSeat poolAt = ref _poolAt[0];
        ref byte outcomes = ref MemoryMarshal.GetReference(ofRound);
        Span<byte> isPositive = _isPositive.AsSpan(0, items.Length);
        for (int at = 0; at < items.Length; at++)
        {
            uint seat = uint.CreateTruncating(Unsafe.Add(ref seatOf, (uint)items[at]));
            isPositive[at] = Unsafe.Add(ref outcomes, uint.CreateTruncating(Unsafe.Add(ref poolAt, seat)));
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    private int KeepPositive(Span<int> items)
    {
        ReadOnlySpan<byte> isPositive = _isPositive.AsSpan(0, items.Length);
        Assume.ZerosAndOnes(isPositive);
        ref int first = ref MemoryMarshal.GetReference(items);
        nuint kept = 0;
        for (int at = 0; at < items.Length; at++)
        {
            Unsafe.Add(ref first, kept) = items[at];
            kept += isPositive[at];
        }

        return (int)kept;
    }

    [MethodImpl(Jit.OptimizeApart)]
    private void ListItems(int round)
    {
        TSeat[] seatOf = _seatOf[round];
        Span<int> members = _itemsIn.Entries.AsSpan(round * seatOf.Length, seatOf.Length);

        // Clearing brings the memory into the cache in order, which is quicker than at random.
        members.Clear();
        ref int first = ref members[0];
        for (int item = 0; item < seatOf.Length; item++)
        {
            Debug.Assert(Index(seatOf[item]) < members.Length, "A round has a seat for each item.");
            Unsafe.Add(ref first, uint.CreateTruncating(seatOf[item])) = item;
        }
    }
}
