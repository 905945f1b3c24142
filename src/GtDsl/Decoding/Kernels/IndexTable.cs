using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Indices of one, two or four bytes.</summary>
internal sealed class IndexTable
{
    private readonly int[] _array;
    private readonly int _length;

    /// <summary>The bytes from the array's start to the table's.</summary>
    private readonly nint _offset;

    /// <summary>A table of zeros that starts on a cache line, so that a row as long as a line misses the cache only once.</summary>
    public unsafe IndexTable(int indexBytes, int length)
    {
        IndexBytes = indexBytes;
        _length = length;
        _array = GC.AllocateArray<int>(
            (int)((((long)length * indexBytes) + Alignment.CacheLine) / sizeof(int)),
            pinned: true
        );
        _offset = -(nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_array)) & (Alignment.CacheLine - 1);
        Assume.Aligned(ref Start);
        Assume.Room((long)_array.Length * sizeof(int), _offset + ((long)length * indexBytes));
    }

    private IndexTable(int[] indices)
    {
        IndexBytes = sizeof(int);
        _length = indices.Length;
        _array = indices;
    }

    public int IndexBytes { get; }

    public ref byte Start =>
        ref Unsafe.Add(ref Unsafe.As<int, byte>(ref MemoryMarshal.GetArrayDataReference(_array)), _offset);

    public int this[int at]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            IndexBytes switch
            {
                1 => As<byte>()[at],
                2 => As<ushort>()[at],
                _ => As<int>()[at],
            };
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            if (IndexBytes == 1)
                As<byte>()[at] = (byte)value;
            else if (IndexBytes == 2)
                As<ushort>()[at] = (ushort)value;
            else
                As<int>()[at] = value;
        }
    }

    /// <summary>The index at a place in a table of <see cref="byte"/>, <see cref="ushort"/> or <see cref="uint"/>, unchecked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint Read<TIndex>(ref TIndex table, nuint at)
    {
        if (typeof(TIndex) == typeof(byte))
            return Unsafe.Add(ref Unsafe.As<TIndex, byte>(ref table), at);
        if (typeof(TIndex) == typeof(ushort))
            return Unsafe.Add(ref Unsafe.As<TIndex, ushort>(ref table), at);
        return Unsafe.Add(ref Unsafe.As<TIndex, uint>(ref table), at);
    }

    /// <summary>Each item's first <see cref="KernelShape.Width"/> tests. A short row repeats its last; an empty one has the extra test.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public static IndexTable Rows(Incidence testsOf, KernelShape shape)
    {
        if (shape.IndexBytes == 4 && !shape.IsRagged)
        {
            IndexTable own = new(testsOf.Entries);
            Assume.RowsFit(own, shape);
            return own;
        }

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

        Assume.RowsFit(rows, shape);
        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<TIndex> As<TIndex>() => MemoryMarshal.CreateSpan(ref Unsafe.As<byte, TIndex>(ref Start), _length);
}
