using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>
/// Lists the set bits of words. Positions are written four at a time whether or not there are four, since a wasted store
/// costs far less than a mispredicted branch; so a destination needs <see cref="Slack"/> spare elements.
/// </summary>
internal static class BitPositions
{
    public const int Slack = 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Append(ulong word, int first, ref int list, int count)
    {
        ref int next = ref Unsafe.Add(ref list, (nuint)(uint)count);
        count += BitOperations.PopCount(word);
        do
        {
            next = first + BitOperations.TrailingZeroCount(word);
            word &= word - 1;
            Unsafe.Add(ref next, 1) = first + BitOperations.TrailingZeroCount(word);
            word &= word - 1;
            Unsafe.Add(ref next, 2) = first + BitOperations.TrailingZeroCount(word);
            word &= word - 1;
            Unsafe.Add(ref next, 3) = first + BitOperations.TrailingZeroCount(word);
            word &= word - 1;
            next = ref Unsafe.Add(ref next, 4);
        } while (word != 0);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Of(ReadOnlySpan<ulong> words, ref int list)
    {
        int count = 0;
        for (int at = 0; at < words.Length; at++)
            count = Append(words[at], at * 64, ref list, count);
        return count;
    }

    /// <summary>As <see cref="Of"/>, and faster where most words are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int OfSparse(ReadOnlySpan<ulong> words, ref int list)
    {
        int count = 0;
        for (int first = 0; first < words.Length; first += 64)
        {
            ReadOnlySpan<ulong> group = words.Slice(first, Math.Min(64, words.Length - first));
            for (ulong occupied = Occupied(group); occupied != 0; occupied &= occupied - 1)
            {
                int at = BitOperations.TrailingZeroCount(occupied);
                count = Append(group[at], (first + at) * 64, ref list, count);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Occupied(ReadOnlySpan<ulong> group)
    {
        ulong occupied = 0;
        int at = 0;
        for (; Vector256.IsHardwareAccelerated && at + 4 <= group.Length; at += 4)
        {
            Vector256<ulong> words = Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(group), (nuint)at);
            occupied |=
                (ulong)(Vector256.Equals(words, Vector256<ulong>.Zero).ExtractMostSignificantBits() ^ 0xF) << at;
        }

        for (; at < group.Length; at++)
            occupied |= (group[at] != 0 ? 1UL : 0UL) << at;
        return occupied;
    }
}
