using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Zeroed memory that starts on a cache line, so that no vector straddles two.</summary>
internal readonly struct AlignedBuffer<T>
    where T : unmanaged
{
    private readonly T[] _array;
    private readonly nint _offset;
    private readonly int _length;

    public unsafe AlignedBuffer(int length)
    {
        _array = GC.AllocateArray<T>(length + (Alignment.CacheLine / sizeof(T)), pinned: true);
        _offset = -(nint)Unsafe.AsPointer(ref _array[0]) & (Alignment.CacheLine - 1);
        _length = length;
        Assume.Aligned(ref Start);
        Assume.Room((long)_array.Length * sizeof(T), _offset + ((long)length * sizeof(T)));
    }

    public ref T Start => ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(_array), _offset);

    public Span<T> Span => MemoryMarshal.CreateSpan(ref Start, _length);
}
