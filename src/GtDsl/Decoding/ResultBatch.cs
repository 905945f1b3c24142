using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>The items found in each readout of a batch. Reuse it, from one thread at a time.</summary>
public sealed class ResultBatch
{
    private readonly int[][] _lists = new int[ReadoutBatch.Capacity][];
    private readonly int[] _lengths = new int[ReadoutBatch.Capacity];
    private bool _isUnpacked;

    /// <summary>An empty batch for designs of this one's size.</summary>
    public ResultBatch(PoolingDesign design)
    {
        ArgumentNullException.ThrowIfNull(design);
        Items = design.Items;
        Tests = design.Tests;

        // The extra item, never defective, fills short pools.
        Lanes = new(Items + 1);
        Work = new(2 * Tests);
        Array.Fill(_lists, []);
    }

    /// <summary>The readouts that were decoded.</summary>
    public int Count { get; private set; }

    internal int Items { get; }

    internal int Tests { get; }

    /// <summary>Lanes from <see cref="Count"/> on mean nothing.</summary>
    internal AlignedBuffer<Vector256<ulong>> Lanes { get; }

    /// <summary>The decoder's own: two vectors for each test.</summary>
    internal AlignedBuffer<Vector256<ulong>> Work { get; }

    /// <summary>The items found in one readout, ascending. The span holds until the next decode into this batch.</summary>
    public ReadOnlySpan<int> this[int readout]
    {
        get
        {
            Require.Index(readout, Count);
            if (!_isUnpacked)
                Unpack();
            return _lists[readout].AsSpan(0, _lengths[readout]);
        }
    }

    /// <summary>Whether an item was found in a readout. It reads one bit, and unpacks nothing.</summary>
    public bool Contains(int readout, int item) =>
        BitLanes.Get(Lanes.Span[Require.Index(item, Items)], Require.Index(readout, Count));

    /// <summary>The number of items found in each readout, without listing them.</summary>
    internal void CountInto(Span<int> counts)
    {
        counts[..ReadoutBatch.Capacity].Clear();
        ReadOnlySpan<ulong> words = MemoryMarshal.Cast<Vector256<ulong>, ulong>(Lanes.Span[..Items]);
        for (int at = 0; at < words.Length; at++)
        {
            for (ulong word = words[at]; word != 0; word &= word - 1)
                counts[((at & 3) * 64) + BitOperations.TrailingZeroCount(word)]++;
        }
    }

    internal void Reset(int count)
    {
        Count = count;
        _isUnpacked = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void Unpack()
    {
        const int Stretch = 16;
        Array.Clear(_lengths);
        Span<int> positions = stackalloc int[(Stretch * ReadoutBatch.Capacity) + BitPositions.Slack];
        for (int first = 0; first < Items; first += Stretch)
        {
            ReadOnlySpan<ulong> words = MemoryMarshal.Cast<Vector256<ulong>, ulong>(
                Lanes.Span.Slice(first, Math.Min(Stretch, Items - first))
            );
            foreach (int position in positions[..BitPositions.OfSparse(words, ref positions[0])])
            {
                int lane = (byte)position;
                int length = _lengths[lane]++;
                if (length == _lists[lane].Length)
                    Array.Resize(ref _lists[lane], (int)BitOperations.RoundUpToPowerOf2((uint)length + 16));
                _lists[lane][length] = first + (position >> 8);
            }
        }

        _isUnpacked = true;
    }
}
