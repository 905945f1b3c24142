using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>
/// Lists the set bits of words. Positions are written several at a time whether or not there are so many, since a wasted store
/// costs far less than a mispredicted branch; so a destination needs <see cref="Slack"/> spare elements.
/// </summary>
internal static class BitPositions
{
    public const int Slack = 16;

    /// <summary>The words of a 512-bit vector.</summary>
    public const int VectorWords = 8;

    /// <summary>How many words to list, where the words after these are zero: whole vectors are quicker than their parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Padded(int words) => ByteCompress.IsSupported ? (words + VectorWords - 1) & -VectorWords : words;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Append(ulong word, int first, ref int list, int count)
    {
        ref int next = ref Unsafe.Add(ref list, (nuint)(uint)count);
        count += BitOperations.PopCount(word);
        do
        {
            word = WriteFour(word, first, ref next);
            next = ref Unsafe.Add(ref next, 4);
        } while (word != 0);
        return count;
    }

    /// <summary>Lists the positions, ascending and counted from <paramref name="first"/>, a multiple of 64. Returns how many.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public static int Of(ReadOnlySpan<ulong> words, int first, ref int list)
    {
        Debug.Assert(first % 64 == 0);
        ref ulong start = ref MemoryMarshal.GetReference(words);
        int count = 0;
        int at = 0;
        for (; ByteCompress.IsSupported && at + VectorWords <= words.Length; at += VectorWords)
        {
            Vector512<byte> bits = Vector512.LoadUnsafe(ref start, (uint)at).AsByte();
            count = ByteCompress.AppendPositions(bits, first + (at * 64), ref list, count);
        }

        for (; at < words.Length; at++)
            count = Append(Unsafe.Add(ref start, (uint)at), first + (at * 64), ref list, count);
        return count;
    }

    /// <summary>As <see cref="Of"/>, by the way that is quickest for about this many set bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfAbout(int expected, ReadOnlySpan<ulong> words, int first, ref int list)
    {
        long mostWordsForEach = ByteCompress.IsSupported ? VectorWords : 2;
        return words.Length <= VectorWords + (mostWordsForEach * expected)
            ? Of(words, first, ref list)
            : OfSparse(words, first, ref list);
    }

    /// <summary>As <see cref="Of"/>, and faster where most words are zero.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public static int OfSparse(ReadOnlySpan<ulong> words, int first, ref int list)
    {
        int count = 0;
        for (int start = 0; start < words.Length; start += 64)
        {
            ReadOnlySpan<ulong> group = words.Slice(start, Math.Min(64, words.Length - start));
            for (ulong occupied = Occupied(group); occupied != 0; occupied &= occupied - 1)
            {
                int at = BitOperations.TrailingZeroCount(occupied);
                count = Append(group[at], first + ((start + at) * 64), ref list, count);
            }
        }

        return count;
    }

    /// <summary>Lists the places of the bytes that are not zero, in whole runs of 64 bytes. Returns how many.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public static int OfBytes(ReadOnlySpan<byte> bytes, ref int list)
    {
        Debug.Assert(bytes.Length % 64 == 0);
        ref byte start = ref MemoryMarshal.GetReference(bytes);
        nuint count = 0;
        for (int first = 0; first < bytes.Length; first += 64)
        {
            ref byte run = ref Unsafe.Add(ref start, (uint)first);
            if (!Vector128.IsHardwareAccelerated && AreZero(ref Unsafe.As<byte, ulong>(ref run)))
                continue;

            ulong occupied = OutcomeBits.Pack64(ref run);
            ref int next = ref Unsafe.Add(ref list, count);
            count += (nuint)ulong.PopCount(occupied);
            while (occupied != 0)
            {
                occupied = WriteFour(occupied, first, ref next);
                occupied = WriteFour(occupied, first, ref Unsafe.Add(ref next, 4));
                next = ref Unsafe.Add(ref next, 8);
            }
        }

        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ReadOnlySpan<ulong> words)
    {
        ref ulong start = ref MemoryMarshal.GetReference(words);
        int count = 0;
        nuint at = 0;
        for (; at + 4 <= (uint)words.Length; at += 4)
        {
            count +=
                BitOperations.PopCount(Unsafe.Add(ref start, at))
                + BitOperations.PopCount(Unsafe.Add(ref start, at + 1))
                + BitOperations.PopCount(Unsafe.Add(ref start, at + 2))
                + BitOperations.PopCount(Unsafe.Add(ref start, at + 3));
        }

        for (; at < (uint)words.Length; at++)
            count += BitOperations.PopCount(Unsafe.Add(ref start, at));
        return count;
    }

    /// <summary>Writes the positions of the lowest four set bits, whether or not there are four. Returns the bits that are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WriteFour(ulong word, int first, ref int next)
    {
        next = first + BitOperations.TrailingZeroCount(word);
        word &= word - 1;
        Unsafe.Add(ref next, 1) = first + BitOperations.TrailingZeroCount(word);
        word &= word - 1;
        Unsafe.Add(ref next, 2) = first + BitOperations.TrailingZeroCount(word);
        word &= word - 1;
        Unsafe.Add(ref next, 3) = first + BitOperations.TrailingZeroCount(word);
        return word & (word - 1);
    }

    /// <summary>Whether a vector's worth of words are all zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreZero(ref ulong words)
    {
        ulong any = 0;
        for (nuint at = 0; at < VectorWords; at += 2)
            any |= Unsafe.Add(ref words, at) | Unsafe.Add(ref words, at + 1);
        return any == 0;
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
