using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>
/// Decodes a batch of a large design with few defectives, where a vector for every item would be mostly zeros, and far too
/// large for the cache. COMP takes the items in order across all lanes, and keeps only those that survive in some lane. Each
/// lane's short list is thus ascending, and goes through DD alone.
/// </summary>
internal sealed class SparseBatch(DecodingEngine engine)
{
    /// <summary>The items that go through the rounds together, so that their misses of the cache overlap.</summary>
    private const int ItemsAtOnce = 512;

    /// <summary>An item's first two tests are asked for this many items before they are read.</summary>
    private const int Ahead = 32;

    /// <summary>Measured: this way beats a vector for every item up to about this many survivors, in all lanes, for each item.</summary>
    private const double MostSurvivorsPerItem = 0.75;

    /// <summary>The tests whose outcomes tell how dense a batch is.</summary>
    private const int SampledTests = 1_024;

    /// <summary>A thread's room for the lanes of a group of items, and of one more. It is too much for a small stack.</summary>
    [ThreadStatic]
    private static AlignedBuffer<Vector512<ulong>>? _alive;

    private readonly StagedPipeline _single = (StagedPipeline)engine.Single;
    private readonly KernelShape _shape = engine.Kernel.Shape;
    private readonly IndexTable _rows = engine.Rows;

    /// <summary>Estimates COMP's survivors from the share of positive tests: the defectives that would cause it, and the intruders.</summary>
    public bool Pays(ReadoutBatch readouts)
    {
        int step = Divide.Up(_shape.Tests, SampledTests);
        double positives = 0;
        for (int test = 0; test < _shape.Tests; test += step)
            positives += BitPositions.Count(readouts.Lanes.Row(test));

        double share = positives / Divide.Up(_shape.Tests, step) / Math.Max(1, readouts.Count);
        double defectives = -Math.Log(1 - share) * _shape.Tests / _shape.Width;
        double intruders = _shape.Items * Math.Pow(share, _shape.Width);
        return (defectives + intruders) * readouts.Count <= MostSurvivorsPerItem * _shape.Items;
    }

    /// <summary>Leaves the results as lists.</summary>
    public void Decode(AlgorithmTraits decoder, ReadoutBatch readouts, ResultBatch results)
    {
        Assume.BatchesFit(readouts, results, _shape);
        ItemLists lists = results.ResetToLists(readouts.Count);
        if (readouts.Lanes.IsWide)
            FindPossible<Vector512<ulong>>(readouts.Lanes, lists);
        else
            FindPossible<Vector256<ulong>>(readouts.Lanes, lists);

        for (int lane = 0; lane < readouts.Count; lane++)
            lists.Replace(lane, _single.DecodePossible(decoder, lists[lane]));
    }

    private void FindPossible<TLanes>(LaneTable outcomes, ItemLists lists)
        where TLanes : unmanaged
    {
        ref TLanes first = ref outcomes.As<TLanes>()[0];
        if (_shape.IndexBytes == 1)
            FindPossible<TLanes, byte>(ref first, lists);
        else if (_shape.IndexBytes == 2)
            FindPossible<TLanes, ushort>(ref first, lists);
        else
            FindPossible<TLanes, uint>(ref first, lists);
    }

    /// <summary>Takes a group of items at a time through its rounds, and drops each as soon as no lane has it.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private void FindPossible<TLanes, TIndex>(ref TLanes outcomes, ItemLists lists)
        where TLanes : unmanaged
        where TIndex : unmanaged
    {
        Span<int> items = stackalloc int[ItemsAtOnce + 1];
        _alive ??= new AlignedBuffer<Vector512<ulong>>(ItemsAtOnce + 1);
        Span<TLanes> alive = MemoryMarshal.Cast<Vector512<ulong>, TLanes>(_alive.Value.Span);
        Assume.Room(alive.Length, ItemsAtOnce + 1);
        for (int first = 0; first < _shape.Items; first += ItemsAtOnce)
        {
            int count = Start<TLanes, TIndex>(
                ref outcomes,
                first,
                Math.Min(_shape.Items, first + ItemsAtOnce),
                ref items[0],
                ref alive[0]
            );
            for (int round = 2; round < _shape.Width && count > 0; round++)
                count = Sieve<TLanes, TIndex>(ref outcomes, round, items[..count], ref alive[0]);

            // An empty row makes the count even.
            alive[count] = default;
            count = (count + 1) & -2;
            for (int at = 0; at < count; at += ItemLists.MostRowsAdded)
                lists.Add<TLanes>(alive[at..Math.Min(count, at + ItemLists.MostRowsAdded)], items[at..], first: 0);
        }
    }

    /// <summary>Lists the items that survive their first two tests in some lane, with those lanes. Returns how many.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private int Start<TLanes, TIndex>(ref TLanes outcomes, int first, int end, ref int items, ref TLanes alive)
        where TLanes : unmanaged
        where TIndex : unmanaged
    {
        Debug.Assert(end <= _shape.Items && end - first <= ItemsAtOnce);
        nuint width = (nuint)_shape.Width;
        nuint second = Math.Min(1, width - 1);
        nuint ahead = end + Ahead <= _shape.Items ? Ahead * width : 0;
        ref TLanes secondRound = ref Unsafe.Add(ref outcomes, second * (nuint)_shape.RoundStride);
        ref TIndex row = ref Unsafe.Add(ref Unsafe.As<byte, TIndex>(ref _rows.Start), (uint)first * width);
        nuint kept = 0;
        for (int item = first; item < end; item++, row = ref Unsafe.Add(ref row, width))
        {
            Prefetch.Of(ref Unsafe.Add(ref outcomes, IndexTable.Read(ref row, ahead)));
            Prefetch.Of(ref Unsafe.Add(ref secondRound, IndexTable.Read(ref row, ahead + second)));
            TLanes lanes = Lanes.And(
                Unsafe.Add(ref outcomes, IndexTable.Read(ref row, 0)),
                Unsafe.Add(ref secondRound, IndexTable.Read(ref row, second))
            );
            Unsafe.Add(ref items, kept) = item;
            Unsafe.Add(ref alive, kept) = lanes;
            kept += Lanes.IsEmpty(lanes) ? 0u : 1u;
        }

        return (int)kept;
    }

    /// <summary>Keeps, in place, the items that survive one more test in some lane. Returns how many.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private int Sieve<TLanes, TIndex>(ref TLanes outcomes, int round, Span<int> items, ref TLanes alive)
        where TLanes : unmanaged
        where TIndex : unmanaged
    {
        Debug.Assert(round < _shape.Width);
        Assume.Below(items, _shape.Items);
        nuint width = (nuint)_shape.Width;
        ref TLanes tests = ref Unsafe.Add(ref outcomes, (nuint)round * (nuint)_shape.RoundStride);
        ref TIndex column = ref Unsafe.Add(ref Unsafe.As<byte, TIndex>(ref _rows.Start), round);
        foreach (int item in items)
            Prefetch.Of(ref Unsafe.Add(ref tests, IndexTable.Read(ref column, (uint)item * width)));

        nuint kept = 0;
        for (int at = 0; at < items.Length; at++)
        {
            int item = items[at];
            TLanes lanes = Lanes.And(
                Unsafe.Add(ref alive, (uint)at),
                Unsafe.Add(ref tests, IndexTable.Read(ref column, (uint)item * width))
            );
            Unsafe.Add(ref MemoryMarshal.GetReference(items), kept) = item;
            Unsafe.Add(ref alive, kept) = lanes;
            kept += Lanes.IsEmpty(lanes) ? 0u : 1u;
        }

        return (int)kept;
    }
}
