#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace GtDsl;

/// <summary>Starts fetching memory that will soon be read, on machines that can.</summary>
internal static class Prefetch
{
    /// <summary>A prefetch can't fault, so it does no harm if the collector has moved the memory meanwhile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Of<T>(ref T target)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(ref target));
    }
}
#endif
