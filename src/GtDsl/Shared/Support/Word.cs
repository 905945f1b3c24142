using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>A word as a set of 64 bits. netstandard2.0 has no BitOperations.</summary>
internal static class Word
{
    /// <summary>The number of set bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong bits)
    {
#if NET
        return System.Numerics.BitOperations.PopCount(bits);
#else
        ulong pairs = bits - ((bits >> 1) & 0x5555555555555555);
        ulong nibbles = (pairs & 0x3333333333333333) + ((pairs >> 2) & 0x3333333333333333);
        ulong bytes = (nibbles + (nibbles >> 4)) & 0x0F0F0F0F0F0F0F0F;
        return (int)(unchecked(bytes * 0x0101010101010101) >> 56);
#endif
    }

    /// <summary>The place of the lowest set bit; 64 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lowest(ulong bits)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(bits);
#else
        return Count(~bits & unchecked(bits - 1));
#endif
    }
}
