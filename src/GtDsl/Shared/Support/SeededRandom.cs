using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// SplitMix64 with unbiased bounded draws. Every seed's matrix rests on it, so its output is frozen:
/// docs/designs.md is its specification.
/// </summary>
internal partial struct SeededRandom(ulong state)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const ulong FirstFactor = 0xBF58476D1CE4E5B9;
    private const ulong SecondFactor = 0x94D049BB133111EB;

    private ulong _state = state;

    /// <summary>The stream named by a seed and two numbers.</summary>
    public static SeededRandom For(long seed, ulong purpose, long index) =>
        new(Absorb(Absorb(Absorb(0, unchecked((ulong)seed)), purpose), unchecked((ulong)index)));

    /// <summary>Folds one value into a running hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Absorb(ulong hash, ulong value) => Mix(unchecked((hash ^ value) + Increment));

    public static ulong Absorb(ulong hash, string text) => text.Aggregate(hash, (sum, c) => Absorb(sum, c));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next() => Mix(_state = unchecked(_state + Increment));

    /// <summary>Uniform on [0, 1), from the 53 bits that a double holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextFraction() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>Uniform on 0 to <paramref name="bound"/> − 1, by Lemire's multiplication with rejection.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int bound)
    {
        uint range = (uint)bound;
        while (true)
        {
            ulong product = (Next() >> 32) * range;
            uint low = unchecked((uint)product);
            if (low >= range || low >= unchecked(0u - range) % range)
                return (int)(product >> 32);
        }
    }

    /// <summary>Fisher–Yates, from the last place down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Shuffle(int[] values)
    {
#if NET
        if (values.Length > MostCachedValues)
        {
            _state = ShuffleAhead(this, values)._state;
            return;
        }
#endif
        for (int i = values.Length - 1; i > 0; i--)
        {
            int j = Below(i + 1);
            (values[i], values[j]) = (values[j], values[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        unchecked
        {
            z = (z ^ (z >> 30)) * FirstFactor;
            z = (z ^ (z >> 27)) * SecondFactor;
            return z ^ (z >> 31);
        }
    }
}
