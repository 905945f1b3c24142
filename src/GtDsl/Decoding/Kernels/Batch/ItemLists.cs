using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>A list of items for each lane of a batch. Each grows to the longest that it has been, and stays.</summary>
internal sealed class ItemLists
{
    public const int MostRowsAdded = 128;

    private static readonly int[] RowNumbers = [.. Enumerable.Range(0, MostRowsAdded)];

    private readonly List[] _lists;

    /// <summary>Room for the place of every byte of the rows that are added. It is too much for a small stack.</summary>
    private readonly int[] _places;

    public ItemLists(int lanes)
    {
        _places = new int[(MostRowsAdded * lanes / 8) + BitPositions.Slack];
        _lists = new List[lanes];
        foreach (ref List list in _lists.AsSpan())
            list.MakeRoom(ShortList.Length);
    }

    public ReadOnlySpan<int> this[int lane]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _lists[lane].Items.AsSpan(0, _lists[lane].Length);
    }

    public void Clear()
    {
        foreach (ref List list in _lists.AsSpan())
            list.Length = 0;
    }

    /// <summary>Adds each item to the list of every lane that has a bit in its row.</summary>
    /// <param name="rows">At most <see cref="MostRowsAdded"/>, and an even number if they have 256 lanes.</param>
    /// <param name="items">The item of each row.</param>
    /// <param name="first">What those are counted from.</param>
    /// <remarks>It finds the bytes that have any bit, and then the bits of each, which are seldom more than one.</remarks>
    [MethodImpl(Jit.OptimizeApart)]
    public void Add<TLanes>(ReadOnlySpan<TLanes> rows, ReadOnlySpan<int> items, int first)
        where TLanes : unmanaged
    {
        Span<int> places = _places;
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(rows);
        Assume.Room(places.Length, bytes.Length + BitPositions.Slack);
        Assume.Room(items.Length, rows.Length);
        Assume.Room(_lists.Length, 8 * Unsafe.SizeOf<TLanes>());
        ReadOnlySpan<int> left = places[..BitPositions.OfBytes(bytes, ref places[0])];
        while (
            !TryDistribute<TLanes>(
                ref MemoryMarshal.GetReference(bytes),
                ref MemoryMarshal.GetReference(items),
                first,
                ref left
            )
        )
        {
            foreach (ref List list in _lists.AsSpan())
                list.MakeRoom(0);
        }
    }

    public void Replace(int lane, ReadOnlySpan<int> items)
    {
        _lists[lane].Length = 0;
        Extend(lane, items.Length);
        items.CopyTo(_lists[lane].Items);
    }

    /// <summary>Replaces the first lanes' lists with the rows that have their bits set.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void Unpack(LaneTable table, int lanes)
    {
        if (IsSparse(table))
        {
            if (table.IsWide)
                UnpackBitByBit<Vector512<ulong>>(table.As<Vector512<ulong>>());
            else
                UnpackBitByBit<Vector256<ulong>>(table.InPairs);
            return;
        }

        if (ByteCompress.IsSupported && table.Rows <= ShortList.Filler)
        {
            table.ToReadouts(0);
            UnpackOneVectorEach(table.StretchOfEach, table.StretchWords, lanes);
            return;
        }

        Clear();
        int stride = table.StretchWords;
        for (int first = 0; first < table.Rows; first += table.Stretch)
        {
            table.ToReadouts(first);
            int length = OutcomeBits.WordsFor(Math.Min(table.Stretch, table.Rows - first));
            Unpack(table.StretchOfEach[..(lanes * stride)], stride, BitPositions.Padded(length), first);
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    private void Unpack(ReadOnlySpan<ulong> stretch, int stride, int length, int first)
    {
        for (int lane = 0, start = 0; start < stretch.Length; lane++, start += stride)
        {
            ReadOnlySpan<ulong> words = stretch.Slice(start, length);
            int count = BitPositions.Count(words);
            if (count > 0)
                BitPositions.OfAbout(count, words, first, ref Extend(lane, count));
        }
    }

    /// <summary>Whether a sample of the rows promises so few set bits that finding each is quicker than transposing.</summary>
    private static bool IsSparse(LaneTable table)
    {
        const int SampledRows = 32;
        int step = Divide.Up(table.Rows, SampledRows);
        long bits = 0;
        for (int row = 0; row < table.Rows; row += step)
            bits += BitPositions.Count(table.Row(row));

        return bits * step < BitsWorthTransposing() * table.TransposedRows * (table.Capacity / BitSquare.Side);
    }

    /// <summary>Measured: the set bits, in a row of 256, at which the two ways cost the same.</summary>
    private static double BitsWorthTransposing()
    {
        if (ByteCompress.IsSupported)
            return 1.5;
        return Vector128.IsHardwareAccelerated ? 10 : 30;
    }

    /// <summary>Finds each set bit where it lies.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void UnpackBitByBit<TLanes>(ReadOnlySpan<TLanes> rows)
        where TLanes : unmanaged
    {
        Clear();
        for (int first = 0; first < rows.Length; first += MostRowsAdded)
            Add(rows.Slice(first, Math.Min(MostRowsAdded, rows.Length - first)), RowNumbers, first);
    }

    /// <summary>Adds the item of each byte to the lists of its lanes. Once a list runs into its slack it returns false, with the places that are left.</summary>
    /// <remarks>Growing the list here would put a call in the loop, whose values would then not stay in registers.</remarks>
    [MethodImpl(Jit.OptimizeApart)]
    private bool TryDistribute<TLanes>(ref byte bytes, ref int items, int first, ref ReadOnlySpan<int> left)
        where TLanes : unmanaged
    {
        nuint rowBytes = (nuint)Unsafe.SizeOf<TLanes>();
        ref List lists = ref MemoryMarshal.GetArrayDataReference(_lists);
        ReadOnlySpan<int> places = left;
        for (int at = 0; at < places.Length; at++)
        {
            nuint place = (uint)places[at];
            int item = first + Unsafe.Add(ref items, place / rowBytes);
            nuint firstLane = place % rowBytes * 8;
            nuint bits = Unsafe.Add(ref bytes, place);
            int spare = 0;
            do
            {
                ref List list = ref Unsafe.Add(ref lists, firstLane + nuint.TrailingZeroCount(bits));
                int length = list.Length;
                Debug.Assert(length < list.Items.Length);
                Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(list.Items), (uint)length) = item;
                list.Length = ++length;
                spare |= list.Room - length;
                bits &= bits - 1;
            } while (bits != 0);

            if (spare < 0)
            {
                left = places[(at + 1)..];
                return false;
            }
        }

        return true;
    }

    /// <summary>A plate's lists are mostly of eight items or fewer, for which every list has room.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void UnpackOneVectorEach(Span<ulong> stretch, int stride, int lanes)
    {
        Debug.Assert(stride >= BitPositions.VectorWords);
        Assume.Room(stretch.Length, lanes * stride);
        Span<List> lists = _lists.AsSpan(0, lanes);
        for (int lane = 0; lane < lists.Length; lane++)
        {
            ref List list = ref lists[lane];
            Assume.Room(list.Items.Length, ShortList.Length);
            if (ShortList.TryList(ref stretch[lane * stride], ref list.Items[0], out int count))
                list.Length = count;
            else
                ReplaceWithBits(lane, stretch.Slice(lane * stride, BitPositions.VectorWords));
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    private void ReplaceWithBits(int lane, ReadOnlySpan<ulong> words)
    {
        _lists[lane].Length = 0;
        BitPositions.Of(words, 0, ref Extend(lane, BitPositions.Count(words)));
    }

    /// <summary>Lengthens a list, and returns where its new items go. There is <see cref="BitPositions.Slack"/> after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Extend(int lane, int count)
    {
        ref List list = ref _lists[lane];
        int length = list.Length;
        list.MakeRoom(count);
        list.Length = length + count;
        Assume.Room(list.Items.Length, list.Length + BitPositions.Slack);
        return ref list.Items[length];
    }

    private struct List
    {
        public int[] Items;
        public int Length;

        /// <summary>The longest that it can be, with <see cref="BitPositions.Slack"/> after it. The array's own length lies in another cache line.</summary>
        public int Room;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void MakeRoom(int more)
        {
            if (Length + more > Room)
                Grow(Length + more);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private void Grow(int length)
        {
            Array.Resize(ref Items, (int)BitOperations.RoundUpToPowerOf2((uint)(length + BitPositions.Slack)));
            Room = Items.Length - BitPositions.Slack;
        }
    }
}
