using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace GtDsl;

// Many draws at once. The state is a counter, so the coming draws don't depend on each other.
internal partial struct TrialRandom
{
    /// <summary>Fills two spans of one length with the very values that so many calls of <see cref="Pair"/> would give.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void Pairs(long firstBound, long secondBound, Span<long> firsts, Span<long> seconds)
    {
        int at = 0;
#if NET
        if (Avx2.IsSupported && (firstBound | secondBound) <= uint.MaxValue)
            at = PairsInVectors((uint)firstBound, (uint)secondBound, firsts, seconds.Slice(0, firsts.Length));
#endif
        TrialRandom random = this;
        for (; at < firsts.Length; at++)
            firsts[at] = random.Pair(firstBound, secondBound, out seconds[at]);
        this = random;
    }

#if NET
    /// <summary>Draws four at a time, and returns how many. AVX2 multiplies 32 bits by 32, so each product is put together from halves.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private int PairsInVectors(uint firstBound, uint secondBound, Span<long> firsts, Span<long> seconds)
    {
        unchecked
        {
            const int Lanes = 4;
            Vector256<ulong> firstBounds = Vector256.Create((ulong)firstBound);
            Vector256<ulong> secondBounds = Vector256.Create((ulong)secondBound);
            Vector256<ulong> states =
                Vector256.Create(_state) + Vector256.Create(Increment, 2 * Increment, 3 * Increment, 4 * Increment);
            int count = firsts.Length & -Lanes;
            for (nuint at = 0; at < (uint)count; at += Lanes)
            {
                Vector256<ulong> fractions = Mix(states);
                TakeDigit(ref fractions, firstBounds).StoreUnsafe(ref MemoryMarshal.GetReference(firsts), at);
                TakeDigit(ref fractions, secondBounds).StoreUnsafe(ref MemoryMarshal.GetReference(seconds), at);
                states += Vector256.Create(Lanes * Increment);
            }

            _state += (ulong)count * Increment;
            return count;
        }
    }

    /// <summary>What <see cref="Next"/> makes of each state: the high half of a product, XOR the low half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Mix(Vector256<ulong> states)
    {
        Vector256<ulong> others = states ^ Vector256.Create(Secret);
        Vector256<ulong> lowest = LowTimesLow(states, others);
        Vector256<ulong> middle = LowTimesLow(states >>> 32, others) + (lowest >>> 32);
        Vector256<ulong> crossed =
            LowTimesLow(states, others >>> 32) + (middle & Vector256.Create((ulong)uint.MaxValue));
        Vector256<ulong> high = LowTimesLow(states >>> 32, others >>> 32) + (middle >>> 32) + (crossed >>> 32);
        return high ^ Join(crossed, lowest);
    }

    /// <summary>Multiplies each fraction by a bound of 32 bits. Returns the whole part, and leaves the rest as the fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> TakeDigit(ref Vector256<ulong> fractions, Vector256<ulong> bounds)
    {
        Vector256<ulong> lowest = LowTimesLow(fractions, bounds);
        Vector256<ulong> middle = LowTimesLow(fractions >>> 32, bounds) + (lowest >>> 32);
        fractions = Join(middle, lowest);
        return (middle >>> 32).AsInt64();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> LowTimesLow(Vector256<ulong> a, Vector256<ulong> b) =>
        Avx2.Multiply(a.AsUInt32(), b.AsUInt32());

    /// <summary>Words made of two others' low halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Join(Vector256<ulong> high, Vector256<ulong> low) =>
        Avx2.Blend(low.AsUInt32(), (high << 32).AsUInt32(), 0b10101010).AsUInt64();
#endif
}
