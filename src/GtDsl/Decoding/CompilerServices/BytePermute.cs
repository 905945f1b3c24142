using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GtDsl.CompilerServices;

/// <summary>For generated code only: looks up 64 pools at once, in 512-bit tables of the negative pools, on AVX-512 with VBMI.</summary>
/// <remarks>Other processors get a slow stand-in for the instruction, so that the logic can be tested anywhere.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BytePermute
{
    private const int Bytes = KernelShape.PermuteBytes;

    internal static bool IsSupported => Avx512Vbmi.IsSupported;

    /// <summary>A table of 64 pools: byte p is 1 where pool p is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<byte> ByteTable(ref byte outcomes) =>
        Vector512.LoadUnsafe(ref outcomes) ^ Vector512<byte>.One;

    /// <summary>A table of up to 512 pools: bit p / 64 of byte p % 64 is set where pool p is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector512<byte> BitTable(ref byte outcomes, int pools)
    {
        // Bytes past the last pool may hold anything, so each is masked before it joins the others.
        Vector512<byte> bits = Vector512<byte>.Zero;
        for (int offset = (pools - 1) & -Bytes; offset >= 0; offset -= Bytes)
        {
            Vector512<byte> positive = Vector512.LoadUnsafe(ref outcomes, (nuint)offset);
            bits = bits + bits + Vector512.AndNot(Vector512<byte>.One, positive);
        }

        return bits;
    }

    /// <summary>The table's byte for each index's low six bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<byte> Permute(Vector512<byte> table, Vector512<byte> indices) =>
        Avx512Vbmi.IsSupported ? Avx512Vbmi.PermuteVar64x8(table, indices) : StandIn(table, table, indices);

    /// <summary>The two tables' byte for each index's low seven bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<byte> Permute(Vector512<byte> low, Vector512<byte> high, Vector512<byte> indices) =>
        Avx512Vbmi.IsSupported ? Avx512Vbmi.PermuteVar64x8x2(low, indices, high) : StandIn(low, high, indices);

    /// <summary>Not zero for each negative pool, of up to 256.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<byte> Bit(Vector512<byte> table, Vector512<byte> pools)
    {
        // The shift brings a pool's top two bits within a permute's reach, where they choose among 1, 2, 4 and 8.
        const ulong EachByte = 0x0101010101010101;
        Vector512<byte> masks = Vector512
            .Create(
                EachByte,
                EachByte,
                2 * EachByte,
                2 * EachByte,
                4 * EachByte,
                4 * EachByte,
                8 * EachByte,
                8 * EachByte
            )
            .AsByte();
        return Permute(table, pools) & Permute(masks, (pools.AsUInt16() >>> 2).AsByte());
    }

    /// <summary>A bit for each zero byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Zeros(Vector512<byte> bytes) =>
        Vector512.Equals(bytes, Vector512<byte>.Zero).ExtractMostSignificantBits();

    private static Vector512<byte> StandIn(Vector512<byte> low, Vector512<byte> high, Vector512<byte> indices)
    {
        Span<byte> bytes = stackalloc byte[Bytes];
        for (int at = 0; at < Bytes; at++)
            bytes[at] = ((indices[at] & Bytes) == 0 ? low : high)[indices[at] % Bytes];
        return Vector512.Create<byte>(bytes);
    }
}
