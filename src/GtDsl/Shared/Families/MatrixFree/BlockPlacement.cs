using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>
/// One trial on a fresh block design, without the matrix and at a cost that does not depend on n. By symmetry it is enough
/// to place the defectives, thin the sound items round by round, and place those that are left: docs/mathematics.md.
/// </summary>
internal sealed class BlockPlacement(DoublyRegularBlueprint design)
{
    /// <summary>Up to this many intruders for each defective are placed one by one.</summary>
    public const long IntrudersPlacedInTurn = 16;

    /// <summary>With no more pools than this, a pool is its own cell. With more, the pools that are hit are hashed to cells.</summary>
    private const int DirectPools = 32_768;

    /// <summary>The most draws that are made ahead of their use.</summary>
    private const int DrawsAtOnce = 256;

    /// <summary>Measured: fewer draws than this are quicker made in turn.</summary>
    private const int LeastDrawnAhead = 24;

    private readonly long[] _drawnPools = new long[DrawsAtOnce];
    private readonly long[] _drawnSlots = new long[DrawsAtOnce];
    private readonly long _items = design.Items;
    private readonly int _rounds = design.TestsPerItem;
    private readonly RoundShape _shape = design.Round;
    private readonly long _largest = design.Round.Largest;
    private readonly long[] _soundSlots = new long[design.TestsPerItem];
    private readonly int[] _positiveCounts = new int[design.TestsPerItem];

    /// <summary>By round and cell: the possible defectives placed so far.</summary>
    private int[] _occupants = [];

    /// <summary>By round: twice each positive cell, plus 1 for a larger pool.</summary>
    private int[] _positives = [];

    /// <summary>By round and defective.</summary>
    private int[] _cellOf = [];

    /// <summary>The defectives that DD has not yet found.</summary>
    private int[] _hidden = [];

    private long[] _poolInCell = [];
    private int _capacity = -1;
    private int _cells;
    private int _defectives;

    /// <summary>The paper's G: sound items that are in no negative test.</summary>
    public long Intruders { get; private set; }

    /// <summary>The paper's M, summed over the rounds: defectives that share their pool with another.</summary>
    public long Masked { get; private set; }

    /// <summary>Every cell's number is below this.</summary>
    public int Cells => _occupants.Length;

    /// <summary>Whether passing over every cell is quicker than visiting the defectives'.</summary>
    private bool IsDense => _occupants.Length <= 16 * _defectives * _rounds;

    /// <summary>Writes the cells of each defective in turn.</summary>
    public void ListDefectiveCells(Span<int> cells)
    {
        for (int round = 0; round < _rounds; round++)
        {
            for (int defective = 0; defective < _defectives; defective++)
                cells[(defective * _rounds) + round] = _cellOf[(round * _defectives) + defective];
        }
    }

    /// <summary>Starts a trial: places the defectives and counts the intruders.</summary>
    public void Start(int defectives, ref TrialRandom random)
    {
        Reset(defectives);
        Intruders = _items - defectives;

        for (int round = 0; round < _rounds; round++)
        {
            _positiveCounts[round] =
                _poolInCell.Length > 0
                    ? PlaceDefectives<Hashed>(round, ref random)
                    : PlaceDefectives<Direct>(round, ref random);
            _soundSlots[round] =
                (_positiveCounts[round] * _shape.Smallest) + (_shape.Larger > 0 ? MarkLarger(round) : 0) - defectives;
            Intruders =
                round == 0
                    ? _soundSlots[0]
                    : DiscreteSampler.Hypergeometric(_items - defectives, _soundSlots[round], Intruders, ref random);
        }

        Masked = (_defectives * _rounds) - CountAlone();
    }

    /// <summary>The defectives that are alone in their pool, summed over the rounds.</summary>
    private int CountAlone()
    {
#if NET
        if (IsDense && System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated)
            return _occupants.AsSpan().Count(1);
#endif
        int alone = 0;
        foreach (int cell in _cellOf.AsSpan(0, _defectives * _rounds))
            alone += OneIfNegative(_occupants[cell] - 2);
        return alone;
    }

    /// <summary>Places the intruders, and returns how many defectives DD then misses.</summary>
    /// <param name="random">The trial's stream.</param>
    /// <param name="intruderCells">Empty, or room for the cells of each intruder in turn. It is filled if DD misses any.</param>
    public int Finish(ref TrialRandom random, Span<int> intruderCells = default)
    {
        // Listing draws from a stream of its own, so that it leaves DD's result as it is.
        TrialRandom order = new(random.Next());
        int[] hidden = _hidden;
        int missed = _defectives;
        int rounds = _rounds;
        for (int defective = 0; defective < missed; defective++)
            hidden[defective] = defective;

        // Once every defective is found, the remaining rounds can change nothing.
        for (int round = 0; round < rounds && missed > 0; round++)
        {
            if (Intruders <= IntrudersPlacedInTurn * _defectives)
                PlaceIntruders(round, intruderCells, ref random);
            else
                ShareOutIntruders(round, intruderCells, ref random, ref order);

            missed = KeepHidden(hidden.AsSpan(0, missed), ref _cellOf[round * _defectives], ref _occupants[0]);
        }

        return missed;
    }

    /// <summary>Keeps, in place, the defectives that are not alone in their cell. Returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int KeepHidden(Span<int> hidden, ref int cellOf, ref int occupants)
    {
        nuint kept = 0;
        foreach (int defective in hidden)
        {
            At(ref MemoryMarshal.GetReference(hidden), kept) = defective;
            kept += (uint)OneIfNegative(1 - At(ref occupants, (uint)At(ref cellOf, (uint)defective)));
        }

        return (int)kept;
    }

    /// <summary>An element, unchecked. Every index here is a draw below its bound, or a count of such draws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(ref T first, nuint index) => ref Unsafe.Add(ref first, unchecked((nint)index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OneIfNegative(long value) => (int)(value >>> 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OneIfNegative(int value) => value >>> 31;

    private void Reset(int defectives)
    {
        if (defectives > _capacity)
        {
            _capacity = _capacity < 0 ? defectives : defectives + (defectives / 4);
            _cells = (int)(_shape.Pools <= DirectPools ? _shape.Pools : Math.Min(_shape.Pools, (4L * _capacity) + 1));
            _poolInCell = _cells < _shape.Pools ? new long[_cells] : [];
            _occupants = new int[_cells * _rounds];
            _positives = new int[(_capacity * _rounds) + 1];
            _cellOf = new int[_capacity * _rounds];
            _hidden = new int[_capacity];
        }
        else if (IsDense)
        {
            _occupants.AsSpan().Clear();
        }
        else
        {
            foreach (int cell in _cellOf.AsSpan(0, _defectives * _rounds))
                _occupants[cell] = 0;
        }

        _defectives = defectives;
    }

    /// <summary>Each draws a pool and a slot in it, and draws again if the slot is taken. Which slots are taken makes no difference, so they are the last.</summary>
    /// <returns>The positive pools.</returns>
    private int PlaceDefectives<TCells>(int round, ref TrialRandom random)
        where TCells : struct
    {
        int placed = 0;
        int positives = 0;
        while (TrialRandom.DrawsInVectors && _defectives - placed >= LeastDrawnAhead)
        {
            // No draw is wasted, since each places one defective at most.
            int draws = Math.Min(_defectives - placed, DrawsAtOnce);
            random.Pairs(_shape.Pools, _largest, _drawnPools.AsSpan(0, draws), _drawnSlots);
            placed += PlaceSome<TCells, Ahead>(round, placed, (uint)draws, ref positives, ref random);
        }

        if (placed < _defectives)
            PlaceSome<TCells, InTurn>(round, placed, (uint)(_defectives - placed), ref positives, ref random);

        return positives;
    }

    /// <summary>Uses up so many draws that were made ahead, or draws in turn until so many are placed. Returns how many it placed.</summary>
    private int PlaceSome<TCells, TDraws>(int round, int placed, nuint draws, ref int positives, ref TrialRandom stream)
        where TCells : struct
        where TDraws : struct
    {
        Debug.Assert(placed + (int)draws <= _defectives && _defectives <= _capacity, "Every defective has a cell.");
        Debug.Assert((round + 1L) * _cells <= _occupants.Length, "Every cell has a count.");
        TrialRandom random = stream;
        ref long pools = ref _drawnPools[0];
        ref long slots = ref _drawnSlots[0];
        ref int occupants = ref _occupants[0];
        ref int nextCell = ref _cellOf[(round * _defectives) + placed];
        ref int nextPositive = ref _positives[(round * _defectives) + positives];
        int first = round * _cells;
        long smallest = _shape.Smallest;
        int refused = 0;
        nuint added = 0;
        for (nuint draw = 0; draw < draws; )
        {
            long pool = NextDraw<TDraws>(ref random, _shape.Pools, ref pools, ref slots, draw, out long slot);
            nuint cell = (uint)first + (nuint)(typeof(TCells) == typeof(Hashed) ? CellOf(pool, first) : pool);
            long before = (uint)At(ref occupants, cell);
            if (slot + before >= smallest && slot + before >= _shape.SizeOf(pool))
            {
                if (typeof(TDraws) == typeof(Ahead))
                {
                    refused++;
                    draw++;
                }

                continue;
            }

            At(ref occupants, cell) = (int)before + 1;
            nextCell = (int)cell;
            nextCell = ref Unsafe.Add(ref nextCell, 1);
            At(ref nextPositive, added) = 2 * (int)cell;
            added += (nuint)((before - 1) >>> 63);
            draw++;
        }

        stream = random;
        positives += (int)added;
        return (int)draws - refused;
    }

    /// <summary>A pool below a bound, and a slot in it: one that was drawn ahead, or the stream's next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long NextDraw<TDraws>(
        ref TrialRandom random,
        long bound,
        ref long pools,
        ref long slots,
        nuint draw,
        out long slot
    )
        where TDraws : struct
    {
        if (typeof(TDraws) == typeof(InTurn))
            return random.Pair(bound, _largest, out slot);
        slot = At(ref slots, draw);
        return At(ref pools, draw);
    }

    /// <summary>Marks a round's positive pools that are of the larger size, and counts them.</summary>
    private int MarkLarger(int round)
    {
        long[] poolInCell = _poolInCell;
        int first = round * _cells;
        int larger = 0;
        long largerPools = _shape.Larger;
        foreach (ref int positive in _positives.AsSpan(round * _defectives, _positiveCounts[round]))
        {
            int cell = (positive >> 1) - first;
            int isLarger = OneIfNegative((poolInCell.Length > 0 ? poolInCell[cell] : cell) - largerPools);
            larger += isLarger;
            positive += isLarger;
        }

        return larger;
    }

    /// <summary>Linear probing. Pools are uniform already, so they need no mixing.</summary>
    private int CellOf(long pool, int first)
    {
        int cell = (int)(pool % _cells);
        while (_occupants[first + cell] > 0 && _poolInCell[cell] != pool)
            cell = cell + 1 == _cells ? 0 : cell + 1;
        _poolInCell[cell] = pool;
        return cell;
    }

    private void PlaceIntruders(int round, Span<int> cells, ref TrialRandom random)
    {
        int count = (int)Intruders;
        int placed = 0;
        while (TrialRandom.DrawsInVectors && count - placed >= LeastDrawnAhead)
        {
            int draws = Math.Min(count - placed, DrawsAtOnce);
            random.Pairs(_positiveCounts[round], _largest, _drawnPools.AsSpan(0, draws), _drawnSlots);
            placed = PlaceSomeIntruders<Ahead>(round, placed, (uint)draws, cells, ref random);
        }

        if (placed < count)
            PlaceSomeIntruders<InTurn>(round, placed, (uint)(count - placed), cells, ref random);
    }

    /// <summary>As <see cref="PlaceSome"/>, for intruders. Returns how many are placed in all.</summary>
    private int PlaceSomeIntruders<TDraws>(int round, int placed, nuint draws, Span<int> cells, ref TrialRandom stream)
        where TDraws : struct
    {
        Debug.Assert(
            _positiveCounts[round] is > 0 and int count && count <= _defectives,
            "A choice is a positive pool."
        );
        TrialRandom random = stream;
        ref long choices = ref _drawnPools[0];
        ref long slots = ref _drawnSlots[0];
        ref int positives = ref _positives[round * _defectives];
        ref int occupants = ref _occupants[0];
        long positiveCount = _positiveCounts[round];
        long smallest = _shape.Smallest;
        for (nuint draw = 0; draw < draws; )
        {
            long choice = NextDraw<TDraws>(ref random, positiveCount, ref choices, ref slots, draw, out long slot);
            long positive = (uint)At(ref positives, (nuint)choice);
            nuint cell = (nuint)positive / 2;
            long before = (uint)At(ref occupants, cell);

            // A refused draw lists a cell too, which the next one overwrites.
            int fits = OneIfNegative(slot + before - smallest - (positive & 1));
            At(ref occupants, cell) = (int)before + fits;
            if (!cells.IsEmpty)
                cells[(placed * _rounds) + round] = (int)cell;
            placed += fits;
            draw += typeof(TDraws) == typeof(Ahead) ? 1 : (uint)fits;
        }

        stream = random;
        return placed;
    }

    /// <summary>For intruders too many to place one by one: draws how many each pool gets. DD only asks whether it gets any.</summary>
    private void ShareOutIntruders(int round, Span<int> cells, ref TrialRandom random, ref TrialRandom order)
    {
        long slots = _soundSlots[round];
        long left = Intruders;
        int listed = 0;
        foreach (int positive in _positives.AsSpan(round * _defectives, _positiveCounts[round]))
        {
            int cell = positive >> 1;
            long free = _shape.Smallest + (positive & 1) - _occupants[cell];
            long taken = DiscreteSampler.Hypergeometric(slots, free, left, ref random);
            _occupants[cell] += taken > 0 ? 1 : 0;
            slots -= free;
            left -= taken;
            for (; !cells.IsEmpty && taken > 0; taken--, listed++)
            {
                int other = ((int)order.Below(listed + 1) * _rounds) + round;
                cells[(listed * _rounds) + round] = cells[other];
                cells[other] = cell;
            }
        }
    }

    // As type arguments these give each case a loop of its own, so that the common one keeps its values in registers.
    private struct Direct;

    private struct Hashed;

    private struct Ahead;

    private struct InTurn;
}
