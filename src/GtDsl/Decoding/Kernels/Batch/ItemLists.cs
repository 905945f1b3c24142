using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>A list of items for each lane of a batch. Each grows to the longest that it has been, and stays.</summary>
internal sealed class ItemLists
{
    private readonly List[] _lists;

    public ItemLists(int lanes)
    {
        _lists = new List[lanes];
        foreach (ref List list in _lists.AsSpan())
            list.Items = new int[2 * BitPositions.Slack];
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int lane, int item) => Extend(lane, 1) = item;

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
        bool isOneVector = table.Rows <= ShortList.Filler;
        if (!Vector256.IsHardwareAccelerated || (isOneVector && !ByteCompress.IsSupported) || IsSparse(table))
        {
            UnpackBitByBit(table);
            return;
        }

        if (isOneVector)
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

    /// <summary>Whether a sample of the rows has less than a set bit for each. Transposing a row costs about as much as finding one.</summary>
    private static bool IsSparse(LaneTable table)
    {
        const int SampledRows = 32;
        int step = Divide.Up(table.Rows, SampledRows);
        int surplus = 0;
        for (int row = 0; row < table.Rows; row += step)
            surplus += BitPositions.Count(table.Row(row)) - 1;
        return surplus < 0;
    }

    /// <summary>Finds each set bit where it lies. That beats transposing in a sparse table, in a small one without byte compresses, and without 256-bit vectors.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private void UnpackBitByBit(LaneTable table)
    {
        const int WordsAtOnce = 64;
        Clear();
        Span<int> positions = stackalloc int[(WordsAtOnce * 64) + BitPositions.Slack];
        ReadOnlySpan<ulong> words = table.Words;
        int lastLane = table.Capacity - 1;
        int laneBits = BitOperations.Log2((uint)table.Capacity);
        for (int first = 0; first < words.Length; first += WordsAtOnce)
        {
            ReadOnlySpan<ulong> some = words.Slice(first, Math.Min(WordsAtOnce, words.Length - first));
            int firstRow = first / (table.Capacity / 64);
            foreach (int position in positions[..BitPositions.OfSparse(some, 0, ref positions[0])])
                Add(position & lastLane, firstRow + (position >> laneBits));
        }
    }

    /// <summary>A plate's lists are mostly of eight items or fewer, for which every list has room.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void UnpackOneVectorEach(Span<ulong> stretch, int stride, int lanes)
    {
        Span<List> lists = _lists.AsSpan(0, lanes);
        for (int lane = 0; lane < lists.Length; lane++)
        {
            ref List list = ref lists[lane];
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
        int room = length + count + BitPositions.Slack;
        if (room > list.Items.Length)
            Array.Resize(ref list.Items, (int)BitOperations.RoundUpToPowerOf2((uint)room));
        list.Length = length + count;
        return ref list.Items[length];
    }

    private struct List
    {
        public int[] Items;
        public int Length;
    }
}
