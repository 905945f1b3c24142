using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace GtDsl;

/// <summary>Indices of one, two or four bytes.</summary>
internal sealed class IndexTable
{
    private readonly Array _array;
    private readonly int _indexBytes;

    public IndexTable(int indexBytes, int length)
        : this(
            indexBytes,
            indexBytes == 1 ? new byte[length]
                : indexBytes == 2 ? new ushort[length]
                : new int[length]
        ) { }

    private IndexTable(int indexBytes, Array array)
    {
        _indexBytes = indexBytes;
        _array = array;
    }

    public ref byte Start => ref MemoryMarshal.GetArrayDataReference(_array);

    /// <summary>Starts fetching the memory of an index, on machines that can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(nint at) => Prefetch(ref Unsafe.Add(ref Start, at * _indexBytes));

    public int this[int at]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            _indexBytes == 1 ? Unsafe.As<byte[]>(_array)[at]
            : _indexBytes == 2 ? Unsafe.As<ushort[]>(_array)[at]
            : Unsafe.As<int[]>(_array)[at];
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            if (_indexBytes == 1)
                Unsafe.As<byte[]>(_array)[at] = (byte)value;
            else if (_indexBytes == 2)
                Unsafe.As<ushort[]>(_array)[at] = (ushort)value;
            else
                Unsafe.As<int[]>(_array)[at] = value;
        }
    }

    /// <summary>A prefetch can't fault, so it does no harm if the collector has moved the memory meanwhile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T target)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(ref target));
    }

    /// <summary>Each item's first <see cref="KernelShape.Width"/> tests. A short row repeats its last; an empty one has the extra test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static IndexTable Rows(Incidence testsOf, KernelShape shape)
    {
        if (shape.IndexBytes == 4 && !shape.IsRagged)
            return new(4, testsOf.Entries);

        int width = shape.Width;
        int stride = shape.RoundStride;
        IndexTable rows = new(shape.IndexBytes, shape.Items * width);
        for (int item = 0; item < testsOf.Rows; item++)
        {
            ReadOnlySpan<int> tests = testsOf[item];
            for (int round = 0; round < width; round++)
            {
                rows[(item * width) + round] = tests.IsEmpty
                    ? shape.Tests
                    : tests[Math.Min(round, tests.Length - 1)] - (round * stride);
            }
        }

        return rows;
    }
}
