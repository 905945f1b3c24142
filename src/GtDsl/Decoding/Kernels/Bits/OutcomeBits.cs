using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>Turns outcomes from a byte each into a bit each, and back. Test t is bit t % 64 of word t / 64, and any byte but zero is positive.</summary>
internal static class OutcomeBits
{
    public static int WordsFor(int bits) => (bits + 63) >> 6;

    /// <summary>The bits of the last word that are in use, when there are this many in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LastWordMask(int bits) => ulong.MaxValue >> -bits;

    /// <summary>Up to 64 outcomes. It reads two runs that overlap, and so nothing past the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Word(ReadOnlySpan<byte> outcomes)
    {
        Debug.Assert(outcomes.Length <= 64);
        ref byte first = ref MemoryMarshal.GetReference(outcomes);
        int length = outcomes.Length;
        if (length >= 32)
            return Pack32(ref first) | (Pack32(ref Unsafe.Add(ref first, (uint)length - 32)) << (length - 32));
        if (length >= 16)
            return Pack16(ref first) | (Pack16(ref Unsafe.Add(ref first, (uint)length - 16)) << (length - 16));
        if (length >= 8)
            return Pack8(Read<ulong>(ref first, 0)) | (Pack8(Read<ulong>(ref first, length - 8)) << (length - 8));
        if (length >= 4)
            return Pack8(Read<uint>(ref first, 0) | ((ulong)Read<uint>(ref first, length - 4) << (8 * (length - 4))));

        ulong word = 0;
        for (int test = 0; test < length; test++)
            word |= (outcomes[test] != 0 ? 1UL : 0UL) << test;
        return word;
    }

    /// <summary>Any number of outcomes. The last word's spare bits are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pack(ReadOnlySpan<byte> outcomes, ref ulong words)
    {
        ref byte first = ref MemoryMarshal.GetReference(outcomes);
        nuint whole = (uint)outcomes.Length / 64;
        PackWords(ref first, whole, ref words);

        int rest = outcomes.Length & 63;
        if (rest == 0)
            return;
        Unsafe.Add(ref words, whole) =
            whole == 0 ? Word(outcomes) : Pack64(ref Unsafe.Add(ref first, outcomes.Length - 64)) >> (64 - rest);
    }

    /// <summary>64 outcomes for each of so many words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PackWords(ref byte outcomes, nuint count, ref ulong words)
    {
        for (nuint word = 0; word < count; word++)
            Unsafe.Add(ref words, word) = Pack64(ref Unsafe.Add(ref outcomes, word * 64));
    }

    /// <summary>Writes 64 bytes, each 0 or 1, for every word.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public static void Unpack(ReadOnlySpan<ulong> words, Span<byte> outcomes)
    {
        ref byte next = ref outcomes[..(words.Length * 64)][0];
        foreach (ulong word in words)
        {
            Unpack32((uint)word, ref next);
            Unpack32((uint)(word >> 32), ref Unsafe.Add(ref next, 32));
            next = ref Unsafe.Add(ref next, 64);
        }
    }

    /// <summary>Copies outcomes without vectors, and makes each positive one a 1.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public static void CopyAsOnes(ReadOnlySpan<byte> outcomes, Span<byte> copy)
    {
        ref byte first = ref MemoryMarshal.GetReference(outcomes);
        Span<ulong> words = MemoryMarshal.Cast<byte, ulong>(copy[..outcomes.Length]);
        for (int word = 0; word < words.Length; word++)
            words[word] = TopsOfPositives(Read<ulong>(ref first, word * sizeof(ulong))) >> 7;
        for (int test = words.Length * sizeof(ulong); test < outcomes.Length; test++)
            copy[test] = outcomes[test] != 0 ? (byte)1 : (byte)0;
    }

    /// <summary>Exactly 64 outcomes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Pack64(ref byte outcomes)
    {
        if (Vector512.IsHardwareAccelerated)
            return ~Vector512.Equals(Vector512.LoadUnsafe(ref outcomes), default).ExtractMostSignificantBits();
        return Pack32(ref outcomes) | (Pack32(ref Unsafe.Add(ref outcomes, 32)) << 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pack32(ref byte outcomes)
    {
        if (Vector256.IsHardwareAccelerated)
            return ~Vector256.Equals(Vector256.LoadUnsafe(ref outcomes), default).ExtractMostSignificantBits();
        return Pack16(ref outcomes) | (Pack16(ref Unsafe.Add(ref outcomes, 16)) << 16);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pack16(ref byte outcomes)
    {
        if (Vector128.IsHardwareAccelerated)
            return (ushort)~Vector128.Equals(Vector128.LoadUnsafe(ref outcomes), default).ExtractMostSignificantBits();

        return Pack8(Read<ulong>(ref outcomes, 0)) | (Pack8(Read<ulong>(ref outcomes, 8)) << 8);
    }

    /// <summary>The eight outcomes that are a word's bytes, the first lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pack8(ulong outcomes)
    {
        if (Vector128.IsHardwareAccelerated)
        {
            Vector128<byte> bytes = Vector128.CreateScalarUnsafe(outcomes).AsByte();
            return (byte)~Vector128.Equals(bytes, default).ExtractMostSignificantBits();
        }

        // The product brings the top bits together.
        const ulong Gather = 0x0002040810204081;
        return (TopsOfPositives(outcomes) * Gather) >> 56;
    }

    /// <summary>The top bit of each byte that is not zero. The sum carries into it from the other seven.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TopsOfPositives(ulong outcomes)
    {
        const ulong LowSevens = 0x7F7F7F7F7F7F7F7F;
        return (((outcomes & LowSevens) + LowSevens) | outcomes) & ~LowSevens;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(ref byte outcomes, int first) =>
        Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref outcomes, (uint)first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Unpack32(uint bits, ref byte outcomes)
    {
        if (!Vector256.IsHardwareAccelerated)
        {
            for (int test = 0; test < 32; test++)
                Unsafe.Add(ref outcomes, test) = (byte)((bits >> test) & 1);
            return;
        }

        // Each half of the vector has all four bytes, so the shuffle stays within its half.
        Vector256<byte> byteOfEach = Vector256.Shuffle(
            Vector256.Create(bits).AsByte(),
            Vector256.Create(0UL, 0x0101010101010101, 0x1212121212121212, 0x1313131313131313).AsByte()
        );
        Vector256<byte> bitOfEach = Vector256.Create(0x8040201008040201).AsByte();
        Vector256.Min(byteOfEach & bitOfEach, Vector256<byte>.One).StoreUnsafe(ref outcomes);
    }
}
