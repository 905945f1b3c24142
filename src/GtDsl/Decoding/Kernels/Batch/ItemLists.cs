using System.Numerics;
using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>A list of items for each lane of a batch. Each grows to the longest that it has been, and stays.</summary>
internal sealed class ItemLists
{
    private readonly List[] _lists;

    public ItemLists(int lanes)
    {
        _lists = new List[lanes];
        Array.Fill(_lists, new() { Items = [] });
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
