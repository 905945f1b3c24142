using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace GtDsl.CompilerServices;

/// <summary>For generated code only: looks up a vector of pools at once, in 16-byte tables of the negative pools, on AVX2, SSSE3 and Arm.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ByteLookup
{
    internal static bool IsSupported =>
        IsWide ? Avx2.IsSupported : Vector<byte>.Count == 16 && (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported);

    private static bool IsWide
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector<byte>.Count == 32;
    }

    /// <summary>A table of 16 pools: byte p is 1 where pool p is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<byte> ByteTable(ref byte outcomes) =>
        Repeat(Vector128.LoadUnsafe(ref outcomes) ^ Vector128<byte>.One);

    /// <summary>A table of 128 pools: bit p / 16 of byte p % 16 is set where pool p is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector<byte> BitTable(ref byte outcomes)
    {
        // Bytes past the last pool may hold anything, so each is masked before it joins the others.
        Vector128<byte> bits = Vector128<byte>.Zero;
        for (int offset = KernelShape.PoolsPerTable - 16; offset >= 0; offset -= 16)
        {
            bits =
                bits + bits + Vector128.AndNot(Vector128<byte>.One, Vector128.LoadUnsafe(ref outcomes, (nuint)offset));
        }

        return Repeat(bits);
    }

    /// <summary>The first of some tables in stack memory that has room for one more.</summary>
    /// <remarks>The stack is aligned to 16 bytes only, so at one depth in two, wider tables would straddle cache lines.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe ref Vector<byte> Aligned(Span<Vector<byte>> room) =>
        ref *(Vector<byte>*)Alignment.RoundUp(Unsafe.AsPointer(ref room[0]), (nuint)Vector<byte>.Count);

    /// <summary>The table's byte for each index's low four bits, or zero where the index's top bit is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<byte> Shuffle(Vector<byte> table, Vector<byte> indices) =>
        IsWide ? Avx2.Shuffle(table.AsVector256(), indices.AsVector256()).AsVector()
        : Ssse3.IsSupported ? Ssse3.Shuffle(table.AsVector128(), indices.AsVector128()).AsVector()
        : AdvSimd
            .Arm64.VectorTableLookup(table.AsVector128(), indices.AsVector128() & Vector128.Create((byte)0x8F))
            .AsVector();

    /// <summary>Not zero for each negative pool, of up to 128.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<byte> Bit(Vector<byte> table, Vector<byte> pools) => Shuffle(table, pools) & MaskOf(pools);

    /// <summary>Not zero for each negative pool, of up to 256.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<byte> Bit(Vector<byte> low, Vector<byte> high, Vector<byte> pools) =>
        (Shuffle(low, pools) | Shuffle(high, pools ^ new Vector<byte>(0x80))) & MaskOf(pools);

    /// <summary>Writes a bit for each zero byte, as one block of a bitmap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreZeros(Vector<byte> bytes, ref byte bitmap, nuint block)
    {
        Vector<byte> zeros = Vector.Equals(bytes, Vector<byte>.Zero);
        if (IsWide)
        {
            Unsafe.Add(ref Unsafe.As<byte, uint>(ref bitmap), block) = zeros.AsVector256().ExtractMostSignificantBits();
        }
        else
        {
            Unsafe.Add(ref Unsafe.As<byte, ushort>(ref bitmap), block) = (ushort)
                zeros.AsVector128().ExtractMostSignificantBits();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> MaskOf(Vector<byte> pools) =>
        Shuffle(
            Vector.AsVectorByte(new Vector<ulong>(0x8040201008040201)),
            Vector.AsVectorByte(Vector.AsVectorUInt16(pools) >>> 4) & new Vector<byte>(7)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Repeat(Vector128<byte> table) =>
        IsWide ? Vector256.Create(table, table).AsVector() : table.AsVector();
}
