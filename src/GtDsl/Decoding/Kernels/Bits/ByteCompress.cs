using System.Runtime.Intrinsics;
#if NET10_0_OR_GREATER
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
#endif

namespace GtDsl;

/// <summary>Lists the set bits of a 512-bit vector with the byte compress of AVX-512 VBMI2, which .NET has from version 10.</summary>
internal static class ByteCompress
{
#if NET10_0_OR_GREATER
    /// <summary>The positions that one store writes.</summary>
    private const int Positions = 16;

    public static bool IsSupported => Avx512Vbmi2.IsSupported;

    /// <summary>As <see cref="BitPositions.Append"/>. It gathers the bytes that are not zero, and then lists eight of them at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AppendPositions(Vector512<byte> bits, int first, ref int list, int count)
    {
        Vector512<byte> isOccupied = Avx512BW.CompareNotEqual(bits, Vector512<byte>.Zero);
        Vector512<byte> bytes = Avx512Vbmi2.Compress(Vector512<byte>.Zero, isOccupied, bits);
        Vector512<byte> places = Avx512Vbmi2.Compress(Vector512<byte>.Zero, isOccupied, Vector512<byte>.Indices);
        int left = BitOperations.PopCount(isOccupied.ExtractMostSignificantBits());
        while (true)
        {
            Vector512<int> starts = (Widen(places) << 3) + Vector512.Create(first);
            count = AppendEight(bytes, Vector512<byte>.Indices, starts, ref list, count);
            count = AppendEight(bytes, Vector512.CreateSequence<byte>(64, 1), starts, ref list, count);
            left -= Positions;
            if (left <= 0)
                return count;
            bytes = DropSixteen(bytes);
            places = DropSixteen(places);
        }
    }

    /// <summary>The positions of up to eight set bits, and then 512s. If more are set, the count is only some number past eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ushort> ListEight(Vector512<byte> bits, out int count)
    {
        // 64 stands for "none" both as a byte's place and as a bit's number, which then points at the ninth place.
        Vector512<byte> none = Vector512.Create((byte)64);
        Vector512<byte> isOccupied = Avx512BW.CompareNotEqual(bits, Vector512<byte>.Zero);
        Vector512<byte> bytes = Avx512Vbmi2.Compress(Vector512<byte>.Zero, isOccupied, bits);
        Vector128<byte> places = Avx512Vbmi2.Compress(none, isOccupied, Vector512<byte>.Indices).GetLower().GetLower();
        int occupied = BitOperations.PopCount(isOccupied.ExtractMostSignificantBits());

        Vector512<byte> isSet = AreSet(bytes, Vector512<byte>.Indices);
        Vector128<byte> numbers = Avx512Vbmi2.Compress(none, isSet, Vector512<byte>.Indices).GetLower().GetLower();
        Vector128<ushort> placeOfEach = Vector128.WidenLower(Ssse3.Shuffle(places, numbers >>> 3));
        count = Math.Max(occupied, BitOperations.PopCount(isSet.ExtractMostSignificantBits()));
        return (placeOfEach << 3) | (Vector128.WidenLower(numbers) & Vector128.Create((ushort)7));
    }

    /// <summary>Writes those of eight items that have a bit in <paramref name="kept"/>, which are so many, and nothing after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void StoreKept(Vector128<ushort> items, uint kept, int count, ref int target)
    {
        Vector256<int> bitOfEach = Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128);
        Vector256<int> isKept = Avx512F.VL.CompareNotEqual(
            Vector256.Create((int)kept) & bitOfEach,
            Vector256<int>.Zero
        );
        Vector256<int> packed = Avx512F.VL.Compress(Vector256<int>.Zero, isKept, Avx2.ConvertToVector256Int32(items));
        fixed (int* first = &target)
        {
            Avx512F.VL.MaskStore(
                first,
                Avx512F.VL.CompareLessThan(Vector256<int>.Indices, Vector256.Create(count)),
                packed
            );
        }
    }

    /// <summary>A byte for each of these 64 bits, which is all ones if the bit is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> AreSet(Vector512<byte> bytes, Vector512<byte> bitNumbers) =>
        Avx512BW.CompareNotEqual(
            Avx512Vbmi.PermuteVar64x8(bytes, bitNumbers >>> 3) & Vector512.Create(0x8040201008040201).AsByte(),
            Vector512<byte>.Zero
        );

    /// <summary>Lists the set bits among 64 bits of the first 16 bytes.</summary>
    /// <param name="bytes">The bytes.</param>
    /// <param name="bitNumbers">Which 64 of their bits.</param>
    /// <param name="starts">The position of each byte's lowest bit.</param>
    /// <param name="list">The list.</param>
    /// <param name="count">Its length so far.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AppendEight(
        Vector512<byte> bytes,
        Vector512<byte> bitNumbers,
        Vector512<int> starts,
        ref int list,
        int count
    )
    {
        Vector512<byte> isSet = AreSet(bytes, bitNumbers);
        Vector512<byte> numbers = Avx512Vbmi2.Compress(Vector512<byte>.Zero, isSet, bitNumbers);
        int end = count + BitOperations.PopCount(isSet.ExtractMostSignificantBits());
        while (true)
        {
            Vector512<int> wide = Widen(numbers);
            Vector512<int> positions = Avx512F.PermuteVar16x32(starts, wide >>> 3) | (wide & Vector512.Create(7));
            positions.StoreUnsafe(ref list, (uint)count);
            count += Positions;
            if (count >= end)
                return end;
            numbers = DropSixteen(numbers);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Widen(Vector512<byte> bytes) =>
        Avx512F.ConvertToVector512Int32(bytes.GetLower().GetLower());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> DropSixteen(Vector512<byte> bytes) =>
        Avx512F.AlignRight32(Vector512<int>.Zero, bytes.AsInt32(), 4).AsByte();
#else
    public static bool IsSupported => false;

    public static int AppendPositions(Vector512<byte> bits, int first, ref int list, int count) =>
        throw new PlatformNotSupportedException();

    public static Vector128<ushort> ListEight(Vector512<byte> bits, out int count) =>
        throw new PlatformNotSupportedException();

    public static void StoreKept(Vector128<ushort> items, uint kept, int count, ref int target) =>
        throw new PlatformNotSupportedException();
#endif
}
