using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl.CompilerServices;

/// <summary>For generated code only: counts a test's possible defectives as none, one or more, in a way that can't wrap.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Tally
{
    /// <summary>Shifts in a 1: a positive test goes from 0b1 to 0b11 for one item, and has bit 2 set for any more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ref byte test) => test = PlainDecoding.WithOneMore(test);

    /// <summary>From the AND of an item's tallies: 1 if it is alone in one of those tests, else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AnyAlone(int tallies) => PlainDecoding.AnyAlone(tallies);

    /// <summary>The same for tallies that count down from 1: an item's own makes 0, and another makes the byte negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AnyAtZero(int tallies) => (tallies >> 7) ^ 1;

    /// <summary>With tests as bits: 1 if one of an item's is not among those that hold two or more, else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint AnyAlone(ulong tests, ulong twice) => (tests & ~twice) != 0 ? 1u : 0u;

    /// <summary>For a batch, where a test is two vectors: the lanes with two or more, and then the lanes with any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ref Vector256<ulong> test, Vector256<ulong> possible)
    {
        Vector256<ulong> once = Unsafe.Add(ref test, 1);
        test |= once & possible;
        Unsafe.Add(ref test, 1) = once | possible;
    }
}
