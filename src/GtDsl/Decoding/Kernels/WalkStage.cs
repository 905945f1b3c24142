using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>
/// Finds the items that survive two rounds by walking only the positive pools of the first. Items are stored in the order
/// of their first test, in chunks, so a pool's second tests lie side by side.
/// </summary>
internal sealed class WalkStage
{
    private const int ChunksAtOnce = 64;

    private readonly Kernel _kernel;
    private readonly IndexTable _rows;
    private readonly int _width;
    private readonly int _items;
    private readonly int _chunkSize;

    /// <summary>Each pool's first chunk, and then the number of chunks.</summary>
    private readonly int[] _chunkStarts;

    /// <summary>The item in each slot of each chunk; n in a slot that only fills a chunk.</summary>
    private readonly int[] _itemIn;

    private readonly IndexTable _secondTests;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WalkStage(Kernel kernel, IndexTable rows)
    {
        KernelShape shape = kernel.Shape;
        int width = _width = shape.Width;
        _rows = rows;
        _kernel = kernel;
        _items = shape.Items;
        _chunkSize = shape.ChunkSize;
        Pools = shape.IndexRange;
        int[] next = new int[Pools];
        for (int item = 0; item < _items; item++)
            next[rows[item * width]]++;
        _chunkStarts = new int[Pools + 1];
        for (int pool = 0; pool < Pools; pool++)
        {
            _chunkStarts[pool + 1] = _chunkStarts[pool] + Divide.Up(next[pool], _chunkSize);
            next[pool] = _chunkStarts[pool] * _chunkSize;
        }

        _itemIn = new int[_chunkStarts[Pools] * _chunkSize];
        _itemIn.AsSpan().Fill(_items);
        _secondTests = new(shape.IndexBytes, _itemIn.Length);
        for (int item = 0; item < _items; item++)
        {
            int slot = next[rows[item * width]]++;
            _itemIn[slot] = item;
            _secondTests[slot] = rows[(item * width) + Math.Min(1, width - 1)];
        }
    }

    /// <summary>The tests that can be an item's first.</summary>
    public int Pools { get; }

    /// <summary>Marks the positive ones in <see cref="Scratch.Bits"/>, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int MarkPositivePools(Scratch scratch)
    {
        Span<ulong> words = scratch.Bits.AsSpan(0, (Pools + 63) >> 6);
        ref byte outcomes = ref scratch.Outcomes[0];
        int count = 0;
        for (int at = 0; at < words.Length; at++)
        {
            ulong word =
                Positives(ref Unsafe.Add(ref outcomes, at * 64))
                | (Positives(ref Unsafe.Add(ref outcomes, (at * 64) + 32)) << 32);
            words[at] = word &= at == words.Length - 1 ? ulong.MaxValue >> -Pools : ulong.MaxValue;
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    /// <summary>After <see cref="MarkPositivePools"/>, lists the survivors, in no order, in <see cref="Scratch.Possible"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public int Run(Scratch scratch)
    {
        int positives = BitPositions.Of(scratch.Bits.AsSpan(0, (Pools + 63) >> 6), ref scratch.Found[0]);
        Span<int> chunks = stackalloc int[ChunksAtOnce];
        int queued = 0;
        int count = 0;
        foreach (int pool in scratch.Found.AsSpan(0, positives))
        {
            for (int chunk = _chunkStarts[pool], end = _chunkStarts[pool + 1]; chunk < end; chunk++)
            {
                // Large tables miss the cache at every chunk. Asking early lets those misses overlap.
                _secondTests.Prefetch(chunk * _chunkSize);
                _secondTests.Prefetch(((chunk + 1) * _chunkSize) - 1);
                chunks[queued++] = chunk;
                if (queued == ChunksAtOnce)
                {
                    count = Probe(chunks, scratch, count);
                    queued = 0;
                }
            }
        }

        return queued == 0 ? count : Probe(chunks[..queued], scratch, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Positives(ref byte outcomes) =>
        (Vector256.LoadUnsafe(ref outcomes).AsUInt16() << 7).AsByte().ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private int Probe(Span<int> chunks, Scratch scratch, int count)
    {
        Span<uint> masks = stackalloc uint[ChunksAtOnce];
        Span<int> slots = stackalloc int[(ChunksAtOnce * 32) + BitPositions.Slack];
        _kernel.Probe(ref scratch.Outcomes[0], ref _secondTests.Start, ref chunks[0], chunks.Length, ref masks[0]);
        int survivors = 0;
        int chunkSize = _chunkSize;
        int filler = _items;
        int width = _width;
        IndexTable rows = _rows;
        for (int at = 0; at < chunks.Length; at++)
            survivors = BitPositions.Append(masks[at], chunks[at] * chunkSize, ref slots[0], survivors);

        ref int itemIn = ref _itemIn[0];
        ref int possible = ref scratch.Possible[0];
        foreach (int slot in slots[..survivors])
        {
            int item = Unsafe.Add(ref possible, (uint)count) = Unsafe.Add(ref itemIn, (uint)slot);
            rows.Prefetch((nint)item * width);
            count += (item - filler) >>> 31;
        }

        return count;
    }
}
