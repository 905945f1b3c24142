using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Finds the items that survive two rounds by walking only the positive pools of the first, and reading their items' second tests.</summary>
/// <remarks>
/// Large tables miss the cache at every step. So the chunks go through in groups, and each step asks for the memory that
/// the next will need a whole group ahead.
/// </remarks>
internal sealed class WalkStage(Kernel kernel, IndexTable rows)
{
    /// <summary>The list of survivors may run this far past n, since it holds two groups' slots before their fillers are dropped.</summary>
    public const int Overrun = 2 * ChunksAtOnce * KernelShape.MostInChunk;

    private const int ChunksAtOnce = 16;

    /// <summary>Measured: once one pool in this many is positive, reading all a chunk's items is quicker than finding the survivors'.</summary>
    private const int MostPoolsPerPositive = 10;

    /// <summary>The tables of up to this many items lie near enough to need no asking ahead.</summary>
    private const int MostCachedItems = 32_768;

    private readonly int _items = kernel.Shape.Items;
    private readonly int _pools = kernel.Shape.IndexRange;
    private readonly nuint _rowBytes = (nuint)(kernel.Shape.Width * rows.IndexBytes);

    private readonly WalkOrder _order = new(kernel.Shape, rows);

    /// <summary>Asked for here, so that no later readout is the one that allocates it.</summary>
    private readonly Vector128<ushort>[] _numbersOfBits = ShortList.Table;

    /// <summary>Lists the survivors of these positive pools, in no order. Returns how many.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    public int Run(ref byte outcomes, ReadOnlySpan<int> pools, int[] survivors)
    {
        Assume.Below(pools, _pools);
        Assume.Room(survivors.Length, _items + Overrun + BitPositions.Slack);
        Span<int> chunks = stackalloc int[2 * ChunksAtOnce];
        Progress progress = new(ref outcomes, ref MemoryMarshal.GetArrayDataReference(survivors));
        WalkOrder order = _order;
        progress.ReadsWholeChunks =
            Avx2.IsSupported && (_items <= MostCachedItems || pools.Length >= _pools / MostPoolsPerPositive);
        int queued = 0;
        foreach (int pool in pools)
        {
            for (int chunk = order.FirstChunk(pool), end = order.FirstChunk(pool + 1); chunk < end; chunk++)
            {
                order.PrefetchSecondTests(chunk);
                if (progress.ReadsWholeChunks)
                    order.PrefetchItems(chunk);
                chunks[queued++] = chunk;
                if (queued < chunks.Length)
                    continue;
                Probe(chunks[..ChunksAtOnce], ref progress);
                chunks[ChunksAtOnce..].CopyTo(chunks);
                queued = ChunksAtOnce;
            }
        }

        for (int first = 0; first < queued; first += ChunksAtOnce)
            Probe(chunks[first..Math.Min(queued, first + ChunksAtOnce)], ref progress);
        if (!progress.ReadsWholeChunks)
            TurnSlotsIntoItems(progress.Listed, ref progress);
        return progress.Items;
    }

    /// <summary>Lists the survivors of a group of chunks.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private void Probe(scoped Span<int> chunks, ref Progress progress)
    {
        Debug.Assert(chunks.Length <= ChunksAtOnce);
        Assume.Below(chunks, _order.FirstChunk(_pools));
        Assume.Room(_items + Overrun, progress.Listed + (chunks.Length * _order.ChunkSize));
        Span<uint> masks = stackalloc uint[ChunksAtOnce];
        kernel.Probe(ref progress.Outcomes, ref _order.SecondTests.Start, ref chunks[0], chunks.Length, ref masks[0]);
        if (progress.ReadsWholeChunks)
            ListItems(chunks, masks, ref progress);
        else
            ListSlots(chunks, masks, ref progress);
    }

    /// <summary>Lists the items that have a bit in their chunk's mask, eight slots at a time, with no branch that depends on the bits.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void ListItems(scoped Span<int> chunks, scoped Span<uint> masks, ref Progress progress)
    {
        const int Lanes = 8;
        Assume.Room(_order.ItemIn.Span.Length, (_order.FirstChunk(_pools) * _order.ChunkSize) + Lanes - 1);
        ref Vector128<ushort> numbersOfBits = ref MemoryMarshal.GetArrayDataReference(_numbersOfBits);
        ref int itemIn = ref _order.ItemIn.Start;
        ref int list = ref Unsafe.Add(ref progress.List, progress.Items);
        Vector256<int> filler = Vector256.Create(_items);
        nuint size = (nuint)_order.ChunkSize;
        nuint count = 0;
        for (int at = 0; at < chunks.Length; at++)
        {
            ref int chunk = ref Unsafe.Add(ref itemIn, (uint)chunks[at] * size);
            uint mask = masks[at];
            for (nuint slot = 0; slot < size; slot += Lanes, mask >>= Lanes)
            {
                Vector256<int> items = Vector256.LoadUnsafe(ref chunk, slot);
                nuint kept = mask & (items - filler).ExtractMostSignificantBits();
                Vector256<int> places = Avx2.ConvertToVector256Int32(Unsafe.Add(ref numbersOfBits, kept));
                Avx2.PermuteVar8x32(items, places).StoreUnsafe(ref list, count);
                count += nuint.PopCount(kept);
            }
        }

        progress.Items += (int)count;
        progress.Listed = progress.Items;
        if (_items <= MostCachedItems)
            return;

        ref byte firstRow = ref rows.Start;
        nuint rowBytes = _rowBytes;
        foreach (int item in MemoryMarshal.CreateReadOnlySpan(ref list, (int)count))
            Prefetch.Of(ref Unsafe.Add(ref firstRow, (uint)item * rowBytes));
    }

    /// <summary>Lists the slots that have a bit in their chunk's mask, and turns those of the group before into items.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void ListSlots(scoped Span<int> chunks, scoped Span<uint> masks, ref Progress progress)
    {
        WalkOrder order = _order;
        int earlier = progress.Listed;
        int listed = earlier;
        int chunkSize = order.ChunkSize;
        ref int list = ref progress.List;
        for (int at = 0; at < chunks.Length; at++)
            listed = BitPositions.Append(masks[at], chunks[at] * chunkSize, ref list, listed);

        if (_items > MostCachedItems)
        {
            ref int itemIn = ref order.ItemIn.Start;
            for (int at = earlier; at < listed; at++)
                Prefetch.Of(ref Unsafe.Add(ref itemIn, (uint)Unsafe.Add(ref list, (uint)at)));
        }

        progress.Listed = listed;
        TurnSlotsIntoItems(earlier, ref progress);
    }

    /// <summary>Replaces the slots before <paramref name="end"/> with their items, less the fillers, and moves the later slots up.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void TurnSlotsIntoItems(int end, ref Progress progress)
    {
        Debug.Assert(progress.Items <= end && end <= progress.Listed);
        ref int itemIn = ref _order.ItemIn.Start;
        ref int list = ref progress.List;
        ref byte firstRow = ref rows.Start;
        nuint rowBytes = _rowBytes;
        int filler = _items;
        int items = progress.Items;
        for (int at = items; at < end; at++)
        {
            int item = Unsafe.Add(ref itemIn, (uint)Unsafe.Add(ref list, (uint)at));
            Unsafe.Add(ref list, (uint)items) = item;
            Prefetch.Of(ref Unsafe.Add(ref firstRow, (uint)item * rowBytes));
            items += (item - filler) >>> 31;
        }

        if (items < end)
        {
            Span<int> all = MemoryMarshal.CreateSpan(ref list, progress.Listed);
            all[end..].CopyTo(all[items..]);
            progress.Listed -= end - items;
        }

        progress.Items = items;
    }

    /// <summary>A list of survivors that starts with items, and goes on with slots.</summary>
    private ref struct Progress
    {
        public ref byte Outcomes;
        public ref int List;
        public int Items;
        public int Listed;

        /// <summary>Whether survivors are listed as items at once, so that the list never has slots.</summary>
        public bool ReadsWholeChunks;

        public Progress(ref byte outcomes, ref int list)
        {
            Outcomes = ref outcomes;
            List = ref list;
        }
    }
}
