using System.Runtime.CompilerServices;

namespace GtDsl.CompilerServices;

/// <summary>Places vectors so that none straddles two cache lines, which would slow every load of it.</summary>
internal static class Alignment
{
    public const int CacheLine = 64;

    /// <summary>The first multiple of <paramref name="bytes"/>, a power of two, at or after an address. The memory must not move, and needs that many bytes to spare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void* RoundUp(void* address, nuint bytes = CacheLine) =>
        (void*)(((nuint)address + bytes - 1) & ~(bytes - 1));
}
