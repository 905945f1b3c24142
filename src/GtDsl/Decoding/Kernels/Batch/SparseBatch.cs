using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>
/// Decodes a batch of a large design with few defectives, where a vector for every item would be mostly zeros, and far too
/// large for the cache. COMP walks the items across all lanes, and keeps only those that survive in some lane. Each lane's
/// short list then goes through DD alone.
/// </summary>
internal sealed class SparseBatch(DecodingEngine engine)
{
    /// <summary>The survivors of two rounds that are sieved together, so that their misses of the cache overlap.</summary>
    private const int SievedAtOnce = 256;

    /// <summary>Measured: the walk beats a vector for every item up to about this many survivors, in all lanes, for each item.</summary>
    private const double MostSurvivorsPerItem = 0.75;

    /// <summary>The tests whose outcomes tell how dense a batch is.</summary>
    private const int SampledTests = 1_024;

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
            Walk<TLanes, byte>(ref first, lists);
        else if (_shape.IndexBytes == 2)
            Walk<TLanes, ushort>(ref first, lists);
        else
            Walk<TLanes, uint>(ref first, lists);
    }

    /// <summary>Takes every item through its first two tests.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private void Walk<TLanes, TIndex>(ref TLanes outcomes, ItemLists lists)
        where TLanes : unmanaged
        where TIndex : unmanaged
    {
        const int Room = SievedAtOnce + KernelShape.MostInChunk;
        Span<int> slots = stackalloc int[Room];
        Span<TLanes> alive = stackalloc TLanes[Room];
        WalkOrder order = _single.Walk!.Order;
        ref TIndex secondTests = ref Unsafe.As<byte, TIndex>(ref order.SecondTests.Start);
        ref TLanes secondRound = ref Unsafe.Add(ref outcomes, _shape.Width > 1 ? _shape.RoundStride : 0);
        int count = 0;
        for (int pool = 0, pools = _shape.IndexRange; pool < pools; pool++)
        {
            TLanes first = Unsafe.Add(ref outcomes, pool);
            if (Lanes.IsEmpty(first))
                continue;
            for (int chunk = order.FirstChunk(pool), end = order.FirstChunk(pool + 1); chunk < end; chunk++)
            {
                count += Probe(
                    first,
                    ref secondRound,
                    ref secondTests,
                    (uint)(chunk * order.ChunkSize),
                    (uint)order.ChunkSize,
                    ref slots[count],
                    ref alive[count]
                );
                if (count < SievedAtOnce)
                    continue;
                Sieve<TLanes, TIndex>(ref outcomes, slots[..count], alive, lists);
                count = 0;
            }
        }

        Sieve<TLanes, TIndex>(ref outcomes, slots[..count], alive, lists);
    }

    /// <summary>Lists the slots of a chunk that survive their second test in some lane, with those lanes. Returns how many.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private static int Probe<TLanes, TIndex>(
        TLanes first,
        ref TLanes secondRound,
        ref TIndex secondTests,
        nuint start,
        nuint size,
        ref int slots,
        ref TLanes alive
    )
        where TLanes : unmanaged
    {
        nuint kept = 0;
        for (nuint slot = start; slot < start + size; slot++)
        {
            Prefetch.Of(ref Unsafe.Add(ref secondRound, IndexTable.Read(ref secondTests, slot + WalkOrder.SpareSlots)));
            TLanes lanes = Lanes.And(first, Unsafe.Add(ref secondRound, IndexTable.Read(ref secondTests, slot)));
            Unsafe.Add(ref slots, kept) = (int)slot;
            Unsafe.Add(ref alive, kept) = lanes;
            kept += Lanes.IsEmpty(lanes) ? 0u : 1u;
        }

        return (int)kept;
    }

    /// <summary>Takes the slots' items through their other tests, and adds each to the lists of the lanes where it survives.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void Sieve<TLanes, TIndex>(ref TLanes outcomes, Span<int> slots, Span<TLanes> alive, ItemLists lists)
        where TLanes : unmanaged
        where TIndex : unmanaged
    {
        ref TIndex rows = ref Unsafe.As<byte, TIndex>(ref _rows.Start);
        int[] itemIn = _single.Walk!.Order.ItemIn;
        int filler = _shape.Items;
        nuint width = (nuint)_shape.Width;

        // A filler becomes item 0, alive in no lane.
        Span<int> items = slots;
        for (int at = 0; at < slots.Length; at++)
        {
            int item = itemIn[slots[at]];
            if (item == filler)
            {
                item = 0;
                alive[at] = default;
            }

            items[at] = item;
            Prefetch.Of(ref Unsafe.Add(ref rows, (uint)item * width));
        }

        for (nuint round = KernelShape.WalkedRounds; round < width; round++)
        {
            ref TLanes tests = ref Unsafe.Add(ref outcomes, round * (nuint)_shape.RoundStride);
            foreach (int item in items)
                Prefetch.Of(ref Unsafe.Add(ref tests, IndexTable.Read(ref rows, ((uint)item * width) + round)));

            int kept = 0;
            for (int at = 0; at < items.Length; at++)
            {
                int item = items[at];
                nuint test = IndexTable.Read(ref rows, ((uint)item * width) + round);
                TLanes lanes = Lanes.And(alive[at], Unsafe.Add(ref tests, test));
                items[kept] = item;
                alive[kept] = lanes;
                kept += Lanes.IsEmpty(lanes) ? 0 : 1;
            }

            items = items[..kept];
        }

        Distribute(items, MemoryMarshal.Cast<TLanes, ulong>(alive[..items.Length]), Unsafe.SizeOf<TLanes>() * 8, lists);
    }

    /// <summary>Adds each item to the list of every lane that has its bit.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private static void Distribute(ReadOnlySpan<int> items, ReadOnlySpan<ulong> words, int lanes, ItemLists lists)
    {
        const int WordsAtOnce = 64;
        Span<int> positions = stackalloc int[(WordsAtOnce * 64) + BitPositions.Slack];
        int laneBits = BitOperations.Log2((uint)lanes);
        for (int first = 0; first < words.Length; first += WordsAtOnce)
        {
            ReadOnlySpan<ulong> some = words.Slice(first, Math.Min(WordsAtOnce, words.Length - first));
            foreach (int position in positions[..BitPositions.Of(some, first * 64, ref positions[0])])
                lists.Add(position & (lanes - 1), items[position >> laneBits]);
        }
    }
}
