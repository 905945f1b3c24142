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
    /// <summary>Whether <see cref="Pairs"/> is quicker than drawing each pair when it is needed.</summary>
    public static bool DrawsInVectors =>
#if NET
        Avx2.IsSupported;
#else
        false;
#endif

    /// <summary>Fills two spans of one length with the very values that so many calls of <see cref="Pair"/> would give.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void Pairs(long firstBound, long secondBound, Span<long> firsts, Span<long> seconds)
    {
        int at = 0;
#if NET
        if (DrawsInVectors && (firstBound | secondBound) <= uint.MaxValue)
            at = PairsInVectors((uint)firstBound, (uint)secondBound, firsts, seconds.Slice(0, firsts.Length));
#endif
        TrialRandom random = this;
        for (; at < firsts.Length; at++)
            firsts[at] = random.Pair(firstBound, secondBound, out seconds[at]);
        this = random;
    }

#if NET
    /// <summary>Draws eight at a time, and returns how many. A vector multiplies 32 bits by 32, so each product is put together from halves.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private int PairsInVectors(uint firstBound, uint secondBound, Span<long> firsts, Span<long> seconds)
    {
        unchecked
        {
            const int Lanes = 8;
            Vector512<ulong> firstBounds = Vector512.Create((ulong)firstBound);
            Vector512<ulong> secondBounds = Vector512.Create((ulong)secondBound);
            Vector512<ulong> states =
                Vector512.Create(_state)
                + Vector512.Create(
                    Increment,
                    2 * Increment,
                    3 * Increment,
                    4 * Increment,
                    5 * Increment,
                    6 * Increment,
                    7 * Increment,
                    8 * Increment
                );
            int count = firsts.Length & -Lanes;
            for (nuint at = 0; at < (uint)count; at += Lanes)
            {
                Vector512<ulong> fractions = Mix(states);
                TakeDigit(ref fractions, firstBounds).StoreUnsafe(ref MemoryMarshal.GetReference(firsts), at);
                TakeDigit(ref fractions, secondBounds).StoreUnsafe(ref MemoryMarshal.GetReference(seconds), at);
                states += Vector512.Create(Lanes * Increment);
            }

            _state += (ulong)count * Increment;
            return count;
        }
    }

    /// <summary>What <see cref="Next"/> makes of each state: the high half of a product, XOR the low half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Mix(Vector512<ulong> states)
    {
        Vector512<ulong> others = states ^ Vector512.Create(Secret);
        Vector512<ulong> lowest = LowTimesLow(states, others);
        Vector512<ulong> middle = LowTimesLow(states >>> 32, others) + (lowest >>> 32);
        Vector512<ulong> crossed =
            LowTimesLow(states, others >>> 32) + (middle & Vector512.Create((ulong)uint.MaxValue));
        Vector512<ulong> high = LowTimesLow(states >>> 32, others >>> 32) + (middle >>> 32) + (crossed >>> 32);
        return high ^ Join(crossed, lowest);
    }

    /// <summary>Multiplies each fraction by a bound of 32 bits. Returns the whole part, and leaves the rest as the fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> TakeDigit(ref Vector512<ulong> fractions, Vector512<ulong> bounds)
    {
        Vector512<ulong> lowest = LowTimesLow(fractions, bounds);
        Vector512<ulong> middle = LowTimesLow(fractions >>> 32, bounds) + (lowest >>> 32);
        fractions = Join(middle, lowest);
        return (middle >>> 32).AsInt64();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> LowTimesLow(Vector512<ulong> a, Vector512<ulong> b) =>
        Avx512F.IsSupported
            ? Avx512F.Multiply(a.AsUInt32(), b.AsUInt32())
            : Vector512.Create(
                Avx2.Multiply(a.GetLower().AsUInt32(), b.GetLower().AsUInt32()),
                Avx2.Multiply(a.GetUpper().AsUInt32(), b.GetUpper().AsUInt32())
            );

    /// <summary>Words made of two others' low halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Join(Vector512<ulong> high, Vector512<ulong> low) =>
        (high << 32) | (low & Vector512.Create((ulong)uint.MaxValue));
#endif
}
