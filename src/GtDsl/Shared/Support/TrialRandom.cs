using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// The wyrand generator, for the inner loops of trials: it takes one multiplication where <see cref="SeededRandom"/> takes two
/// and three shifts. No matrix depends on it, but stored results do.
/// </summary>
internal partial struct TrialRandom(ulong state)
{
    private const ulong Increment = 0x2D358DCCAA6C78A5;
    private const ulong Secret = 0x8BB84B93962EACC9;

    private ulong _state = state;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        unchecked
        {
            ulong state = _state += Increment,
                other = state ^ Secret;
            return HighHalf(state, other) ^ (state * other);
        }
    }

    /// <summary>Uniform on the open interval (0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => ((long)(Next() >> 12) + 0.5) * (1.0 / (1L << 52));

    /// <summary>Uniform on 0 to <paramref name="bound"/> − 1. No value's chance is off by more than 2^-64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Below(long bound) => (long)HighHalf(Next(), (ulong)bound);

    /// <summary>Two such values, as the leading digits of one 64-bit fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Pair(long firstBound, long secondBound, out long second)
    {
        ulong fraction = Next();
        second = (long)HighHalf(unchecked(fraction * (ulong)firstBound), (ulong)secondBound);
        return (long)HighHalf(fraction, (ulong)firstBound);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong HighHalf(ulong a, ulong b)
    {
#if NET
        // Math.BigMul writes the low half to memory on x64, even when it is not wanted. With neither instruction it is a slow call.
        if (System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported)
            return System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b);
        if (System.Runtime.Intrinsics.Arm.ArmBase.Arm64.IsSupported)
            return System.Runtime.Intrinsics.Arm.ArmBase.Arm64.MultiplyHigh(a, b);
#endif
        return HighHalfByParts(a, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong HighHalfByParts(ulong a, ulong b)
    {
        ulong aLow = (uint)a;
        ulong aHigh = a >> 32;
        ulong bLow = (uint)b;
        ulong bHigh = b >> 32;
        ulong middle = (aHigh * bLow) + ((aLow * bLow) >> 32);
        return (aHigh * bHigh) + (middle >> 32) + (((aLow * bHigh) + (uint)middle) >> 32);
    }
}
