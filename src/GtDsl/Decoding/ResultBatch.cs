using System.Numerics;

namespace GtDsl;

/// <summary>The items found in each readout of a batch. Reuse it, from one thread at a time.</summary>
public sealed class ResultBatch
{
    private readonly ItemLists _lists;
    private bool _hasLanes = true;
    private bool _hasLists;

    /// <summary>An empty batch, with room for <see cref="ReadoutBatch.Capacity"/> results, for designs of this one's size.</summary>
    public ResultBatch(PoolingDesign design)
        : this(design, ReadoutBatch.Capacity) { }

    /// <summary>An empty batch for designs of this one's size.</summary>
    /// <param name="design">The design.</param>
    /// <param name="capacity">That of the <see cref="ReadoutBatch"/> that will be decoded into it.</param>
    public ResultBatch(PoolingDesign design, int capacity)
    {
        ArgumentNullException.ThrowIfNull(design);
        Require.Capacity(capacity);
        Items = design.Items;
        Tests = design.Tests;

        // The table's extra row is an item that is never defective, and fills short pools.
        Lanes = new(Items, capacity);
        Work = new(2 * Tests * (capacity / 64));
        _lists = new(capacity);
    }

    /// <summary>The readouts that were decoded.</summary>
    public int Count { get; private set; }

    internal int Items { get; }

    internal int Tests { get; }

    /// <summary>Lanes from <see cref="Count"/> on mean nothing.</summary>
    internal LaneTable Lanes { get; }

    /// <summary>The decoder's own: two vectors for each test.</summary>
    internal AlignedBuffer<ulong> Work { get; }

    /// <summary>The items found in one readout, ascending. The span holds until the batch is next changed.</summary>
    public ReadOnlySpan<int> this[int readout]
    {
        get
        {
            Require.Index(readout, Count);
            if (!_hasLists)
            {
                _lists.Unpack(Lanes, Count);
                _hasLists = true;
            }

            return _lists[readout];
        }
    }

    /// <summary>Whether an item was found in a readout. It unpacks nothing.</summary>
    public bool Contains(int readout, int item)
    {
        Require.Index(item, Items);
        Require.Index(readout, Count);
        return _hasLanes ? Lanes.Get(item, readout) : _lists[readout].BinarySearch(item) >= 0;
    }

    /// <summary>Makes it a batch of results with no items, for a decoder of your own to fill by <see cref="Add"/>.</summary>
    /// <param name="count">How many results: the <see cref="ReadoutBatch.Count"/> of the readouts.</param>
    public void Clear(int count)
    {
        if ((uint)count > (uint)Lanes.Capacity)
        {
            throw new ArgumentOutOfRangeException(
                nameof(count),
                $"This batch holds from 0 to {Format.Count(Lanes.Capacity)} results, not {Format.Count(count)}."
            );
        }

        Reset(count);
        Lanes.Words.Clear();
    }

    /// <summary>Adds an item to those found in a readout. Items may come in any order, and more than once.</summary>
    public void Add(int readout, int item)
    {
        Require.Index(item, Items);
        Require.Index(readout, Count);
        if (!_hasLanes)
            FillLanesFromLists();
        Lanes.Set(item, readout);
        _hasLists = false;
    }

    /// <summary>The items of the first readouts. Long lists are cut short.</summary>
    public override string ToString()
    {
        string results = IndexText.Of([.. Enumerable.Range(0, Count)], readout =>
            IndexText.Of(this[readout].ToArray())
        );
        return $"{Format.Count(Count, "result")}: {results}";
    }

    /// <summary>The number of items found in each lane, without listing them.</summary>
    internal void CountInto(Span<int> counts)
    {
        counts[..Lanes.Capacity].Clear();
        ReadOnlySpan<ulong> words = Lanes.Words;
        int lastWordOfRow = (Lanes.Capacity / 64) - 1;
        for (int at = 0; at < words.Length; at++)
        {
            for (ulong word = words[at]; word != 0; word &= word - 1)
                counts[((at & lastWordOfRow) * 64) + BitOperations.TrailingZeroCount(word)]++;
        }
    }

    /// <summary>Says that the results are about to be written to <see cref="Lanes"/>.</summary>
    internal void Reset(int count)
    {
        Count = count;
        _hasLanes = true;
        _hasLists = false;
    }

    /// <summary>Says that the results are about to be written to the empty lists that it returns, each ascending.</summary>
    internal ItemLists ResetToLists(int count)
    {
        Count = count;
        _hasLanes = false;
        _hasLists = true;
        _lists.Clear();
        return _lists;
    }

    private void FillLanesFromLists()
    {
        Lanes.Words.Clear();
        for (int readout = 0; readout < Count; readout++)
        {
            foreach (int item in _lists[readout])
                Lanes.Set(item, readout);
        }

        _hasLanes = true;
    }
}
