using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>The items in the order of their first test. A pool's items fill the slots of whole chunks, so their second tests lie side by side.</summary>
internal sealed class WalkOrder
{
    /// <summary>Each pool's first chunk, and then the number of chunks.</summary>
    private readonly int[] _chunkStarts;

    /// <summary>Zero unless every pool has this many, which spares a walk one miss of the cache for each.</summary>
    private readonly int _chunksPerPool;

    private readonly nuint _chunkBytes;

    [MethodImpl(Jit.OptimizeApart)]
    public WalkOrder(KernelShape shape, IndexTable rows)
    {
        int width = shape.Width;
        int items = shape.Items;
        int pools = shape.IndexRange;
        ChunkSize = shape.ChunkSize;
        _chunkBytes = (nuint)(ChunkSize * shape.IndexBytes);

        int[] next = new int[pools];
        for (int item = 0; item < items; item++)
            next[rows[item * width]]++;

        _chunksPerPool = Divide.Up(next[0], ChunkSize);
        _chunkStarts = new int[pools + 1];
        for (int pool = 0; pool < pools; pool++)
        {
            int chunks = Divide.Up(next[pool], ChunkSize);
            if (chunks != _chunksPerPool)
                _chunksPerPool = 0;
            _chunkStarts[pool + 1] = _chunkStarts[pool] + chunks;
            next[pool] = _chunkStarts[pool] * ChunkSize;
        }

        // A walk reads whole vectors of slots, so one may run past the last.
        int slots = _chunkStarts[pools] * ChunkSize;
        ItemIn = new(slots + KernelShape.MostInChunk);
        Span<int> itemIn = ItemIn.Span;
        foreach (ref int item in itemIn)
            item = items;
        SecondTests = new(shape.IndexBytes, slots);
        for (int item = 0; item < items; item++)
        {
            int slot = next[rows[item * width]]++;
            itemIn[slot] = item;
            SecondTests[slot] = rows[(item * width) + Math.Min(1, width - 1)];
        }
    }

    public int ChunkSize { get; }

    /// <summary>The item in each slot; n in a slot that only fills a chunk.</summary>
    public AlignedBuffer<int> ItemIn { get; }

    /// <summary>The second test of each slot's item.</summary>
    public IndexTable SecondTests { get; }

    /// <summary>For the pool after the last, the number of chunks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstChunk(int pool) => _chunksPerPool > 0 ? pool * _chunksPerPool : _chunkStarts[pool];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchSecondTests(int chunk)
    {
        ref byte first = ref Unsafe.Add(ref SecondTests.Start, (uint)chunk * _chunkBytes);
        Prefetch.Of(ref first);
        Prefetch.Of(ref Unsafe.Add(ref first, _chunkBytes - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchItems(int chunk)
    {
        ref int items = ref Unsafe.Add(ref ItemIn.Start, (uint)(chunk * ChunkSize));
        Prefetch.Of(ref items);
        Prefetch.Of(ref Unsafe.Add(ref items, (uint)ChunkSize - 1));
    }
}
