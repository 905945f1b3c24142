using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    private readonly int _items = kernel.Shape.Items;
    private readonly int _width = kernel.Shape.Width;

    private readonly WalkOrder _order = new(kernel.Shape, rows);

    /// <summary>Lists the survivors of these positive pools, in no order. Returns how many.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    public int Run(ref byte outcomes, ReadOnlySpan<int> pools, int[] survivors)
    {
        Span<int> chunks = stackalloc int[2 * ChunksAtOnce];
        Progress progress = new(ref outcomes, ref MemoryMarshal.GetArrayDataReference(survivors));
        WalkOrder order = _order;
        int queued = 0;
        foreach (int pool in pools)
        {
            for (int chunk = order.FirstChunk(pool), end = order.FirstChunk(pool + 1); chunk < end; chunk++)
            {
                order.PrefetchSecondTests(chunk);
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
        TurnSlotsIntoItems(progress.Listed, ref progress);
        return progress.Items;
    }

    /// <summary>Lists the slots of a group's survivors, and turns those of the group before into items.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private void Probe(scoped Span<int> chunks, ref Progress progress)
    {
        Span<uint> masks = stackalloc uint[ChunksAtOnce];
        WalkOrder order = _order;
        kernel.Probe(ref progress.Outcomes, ref order.SecondTests.Start, ref chunks[0], chunks.Length, ref masks[0]);

        int earlier = progress.Listed;
        int listed = earlier;
        int chunkSize = order.ChunkSize;
        ref int list = ref progress.List;
        for (int at = 0; at < chunks.Length; at++)
            listed = BitPositions.Append(masks[at], chunks[at] * chunkSize, ref list, listed);

        ref int itemIn = ref MemoryMarshal.GetArrayDataReference(order.ItemIn);
        for (int at = earlier; at < listed; at++)
            Prefetch.Of(ref Unsafe.Add(ref itemIn, (uint)Unsafe.Add(ref list, (uint)at)));

        progress.Listed = listed;
        TurnSlotsIntoItems(earlier, ref progress);
    }

    /// <summary>Replaces the slots before <paramref name="end"/> with their items, less the fillers, and moves the later slots up.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void TurnSlotsIntoItems(int end, ref Progress progress)
    {
        ref int itemIn = ref MemoryMarshal.GetArrayDataReference(_order.ItemIn);
        ref int list = ref progress.List;
        ref byte firstRow = ref rows.Start;
        nuint rowBytes = (nuint)(_width * rows.IndexBytes);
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

        public Progress(ref byte outcomes, ref int list)
        {
            Outcomes = ref outcomes;
            List = ref list;
        }
    }
}
