#if NET
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GtDsl;

// Several draws at once. The state is a counter, so the coming draws don't depend on each other.
internal partial struct SeededRandom
{
    private const int Lanes = 4;

    /// <summary>Measured: a shuffle of more values than this spends most of its time waiting for memory.</summary>
    private const int MostCachedValues = 2_000_000;

    /// <summary>Gives the very order of <see cref="Shuffle"/>. It is faster, once it has been compiled.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void ShuffleInVectors<T>(Span<T> values)
        where T : unmanaged
    {
        for (int last = values.Length - 1; last > 0; last--)
        {
            if (Avx2.IsSupported && last > Lanes)
                last = SwapWhileNoDrawIsRejected(values, last);

            int other = Below(last + 1);
            (values[last], values[other]) = (values[other], values[last]);
        }
    }

    /// <summary>As <see cref="Shuffle"/>, but it draws many places first, so that their memory is fetched together. Returns the stream after it.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private static SeededRandom ShuffleAhead(SeededRandom random, int[] values)
    {
        Span<int> buffer = stackalloc int[512];
        for (int last = values.Length - 1; last > 0; last -= buffer.Length)
        {
            Span<int> others = buffer[..Math.Min(buffer.Length, last)];
            for (int at = 0; at < others.Length; at++)
            {
                others[at] = random.Below(last - at + 1);
                Prefetch.Of(ref values[others[at]]);
            }

            for (int at = 0; at < others.Length; at++)
                (values[last - at], values[others[at]]) = (values[others[at]], values[last - at]);
        }

        return random;
    }

    /// <summary>Swaps from a place down, and stops before a draw that may be rejected. Returns the next place, which is above 0.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private int SwapWhileNoDrawIsRejected<T>(Span<T> values, int from)
        where T : unmanaged
    {
        Debug.Assert(from < values.Length, "Every place is a draw below from + 1.");
        unchecked
        {
            ref T first = ref MemoryMarshal.GetReference(values);
            nuint last = (uint)from;
            Vector256<ulong> states =
                Vector256.Create(_state) + Vector256.Create(Increment, 2 * Increment, 3 * Increment, 4 * Increment);
            Vector256<ulong> bounds = Vector256.Create((ulong)last + 1, last, last - 1, last - 2);
            Vector256<ulong> products = LowTimesLow(HighHalvesOfMix(states), bounds);
            for (; last > Lanes && !MayBeRejected(products, bounds); last -= Lanes)
            {
                // The next draws are begun first, so that they are made while these are used.
                Vector256<uint> others = products.AsUInt32();
                states += Vector256.Create(Lanes * Increment);
                bounds -= Vector256.Create((ulong)Lanes);
                products = LowTimesLow(HighHalvesOfMix(states), bounds);

                Vector128<uint> upper = others.GetUpper();
                Swap(ref first, last, others.GetElement(1));
                Swap(ref first, last - 1, others.GetElement(3));
                Swap(ref first, last - 2, upper.GetElement(1));
                Swap(ref first, last - 3, upper.GetElement(3));
            }

            _state += ((uint)from - last) * Increment;
            return (int)last;
        }
    }

    /// <summary>The high half of <see cref="Mix"/>, in the low half of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> HighHalvesOfMix(Vector256<ulong> states)
    {
        Vector256<ulong> once = states ^ (states >>> 30);
        once = LowTimesLow(once, Vector256.Create(FirstFactor)) + (CrossTerms(once, FirstFactor) << 32);
        Vector256<ulong> twice = once ^ (once >>> 27);
        Vector256<uint> high = (
            (LowTimesLow(twice, Vector256.Create(SecondFactor)) >>> 32) + CrossTerms(twice, SecondFactor)
        ).AsUInt32();
        return (high ^ (high >>> 31)).AsUInt64();
    }

    /// <summary>A vector multiplies 32 bits by 32. This is what the high halves add to the high half of a product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> CrossTerms(Vector256<ulong> values, ulong factor) =>
        LowTimesLow(values >>> 32, Vector256.Create(factor)) + LowTimesLow(values, Vector256.Create(factor >> 32));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> LowTimesLow(Vector256<ulong> a, Vector256<ulong> b) =>
        Avx2.Multiply(a.AsUInt32(), b.AsUInt32());

    /// <summary>Whether a product's low half is below its bound, as <see cref="Below"/> first asks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeRejected(Vector256<ulong> products, Vector256<ulong> bounds) =>
        Avx.MoveMask(((products & Vector256.Create((ulong)uint.MaxValue)) - bounds).AsDouble()) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap<T>(ref T first, nuint place, nuint other)
    {
        T value = Unsafe.Add(ref first, other);
        Unsafe.Add(ref first, other) = Unsafe.Add(ref first, place);
        Unsafe.Add(ref first, place) = value;
    }
}
#endif
