using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>One readout's bit in a batch's vector.</summary>
internal static class BitLanes
{
    public static void Set(ref Vector256<ulong> lanes, int lane) => ByteOf(ref lanes, lane) |= (byte)(1 << (lane & 7));

    private static ref byte ByteOf(ref Vector256<ulong> lanes, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<ulong>, byte>(ref lanes), (byte)lane >> 3);
}
