using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// One trial on a fresh block design, without the matrix and at a cost that does not depend on n. By symmetry it is enough
/// to place the defectives, thin the sound items round by round, and place those that are left: docs/mathematics.md.
/// </summary>
internal sealed class BlockPlacement(DoublyRegularBlueprint design)
{
    /// <summary>With no more pools than this, a pool is its own cell. With more, the pools that are hit are hashed to cells.</summary>
    private const int DirectPools = 32_768;

    private readonly long _items = design.Items;
    private readonly int _rounds = design.TestsPerItem;
    private readonly RoundShape _shape = design.Round;
    private readonly long[] _soundSlots = new long[design.TestsPerItem];
    private readonly int[] _positiveCounts = new int[design.TestsPerItem];

    /// <summary>By round and cell: the possible defectives placed so far.</summary>
    private int[] _occupants = [];

    /// <summary>By round: twice each positive cell, plus 1 for a larger pool.</summary>
    private int[] _positives = [];

    /// <summary>By defective and round.</summary>
    private int[] _cellOf = [];

    /// <summary>Where the defectives that DD has not yet found begin in <see cref="_cellOf"/>.</summary>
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

    /// <summary>The cells of each defective in turn.</summary>
    public ReadOnlySpan<int> DefectiveCells => _cellOf.AsSpan(0, _defectives * _rounds);

    /// <summary>Starts a trial: places the defectives and counts the intruders.</summary>
    public void Start(int defectives, ref TrialRandom random)
    {
        Reset(defectives);
        Intruders = _items - defectives;
        Masked = 0;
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
    }

    /// <summary>Places the intruders, and returns how many defectives DD then misses.</summary>
    /// <param name="random">The trial's stream.</param>
    /// <param name="intruderCells">Empty, or room for the cells of each intruder in turn. It is filled if DD misses any.</param>
    public int Finish(ref TrialRandom random, Span<int> intruderCells = default)
    {
        // Listing draws from a stream of its own, so that it leaves DD's result as it is.
        TrialRandom order = new(random.Next());
        int[] hidden = _hidden;
        int[] occupants = _occupants;
        int[] cellOf = _cellOf;
        int missed = _defectives;
        int rounds = _rounds;
        for (int defective = 0; defective < missed; defective++)
            hidden[defective] = defective * rounds;

        // Once every defective is found, the remaining rounds can change nothing.
        for (int round = 0; round < rounds && missed > 0; round++)
        {
            if (Intruders <= 16L * _defectives)
                PlaceIntruders(round, intruderCells, ref random);
            else
                ShareOutIntruders(round, intruderCells, ref random, ref order);

            int kept = 0;
            foreach (int row in hidden.AsSpan(0, missed))
            {
                hidden[kept] = row;
                kept += OneIfNegative(1 - occupants[cellOf[row + round]]);
            }

            missed = kept;
        }

        return missed;
    }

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
        else if (_occupants.Length <= 16 * _defectives * _rounds)
        {
            _occupants.AsSpan().Clear();
        }
        else
        {
            foreach (int cell in DefectiveCells)
                _occupants[cell] = 0;
        }

        _defectives = defectives;
    }

    /// <summary>Each draws a pool and a slot in it, and draws again if the slot is taken. Which slots are taken makes no difference, so they are the last.</summary>
    /// <returns>The positive pools.</returns>
    private int PlaceDefectives<TCells>(int round, ref TrialRandom stream)
        where TCells : struct
    {
        TrialRandom random = stream;
        long pools = _shape.Pools;
        long largest = _shape.Largest;
        int[] occupants = _occupants;
        int[] cellOf = _cellOf;
        int[] positives = _positives;
        int first = round * _cells;
        int next = round * _defectives;
        int end = _defectives * _rounds;
        int masked = 0;
        for (int at = round; at < end; )
        {
            long pool = random.Pair(pools, largest, out long slot);
            int cell = first + (typeof(TCells) == typeof(Hashed) ? CellOf(pool, first) : (int)pool);
            int before = occupants[cell];
            if (slot + before >= _shape.Smallest && slot + before >= _shape.SizeOf(pool))
                continue;

            occupants[cell] = before + 1;
            cellOf[at] = cell;
            positives[next] = 2 * cell;
            next += OneIfNegative(before - 1);
            at += _rounds;

            // A pool's second defective masks itself and the first; any later one only itself.
            masked += OneIfNegative(-before) + OneIfNegative((before ^ 1) - 1);
        }

        Masked += masked;
        stream = random;
        return next - (round * _defectives);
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

    private void PlaceIntruders(int round, Span<int> cells, ref TrialRandom stream)
    {
        TrialRandom random = stream;
        ReadOnlySpan<int> positives = _positives.AsSpan(round * _defectives, _positiveCounts[round]);
        long smallest = _shape.Smallest;
        long largest = _shape.Largest;
        int[] occupants = _occupants;
        for (int intruder = 0, count = (int)Intruders; intruder < count; )
        {
            int positive = positives[(int)random.Pair(positives.Length, largest, out long slot)];
            int cell = positive >> 1;
            if (slot >= smallest + (positive & 1) - occupants[cell])
                continue;
            occupants[cell]++;
            if (!cells.IsEmpty)
                cells[(intruder * _rounds) + round] = cell;
            intruder++;
        }

        stream = random;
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
}
