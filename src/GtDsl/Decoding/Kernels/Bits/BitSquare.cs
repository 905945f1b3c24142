using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>
/// Transposes a square of 256 by 256 bits, which turns readouts into a batch's lanes and lanes into results. It swaps the
/// square's two off-diagonal quarters, then those of each quarter, and so on down to single bits.
/// </summary>
internal static class BitSquare
{
    public const int Side = 256;

    /// <summary>The words of one row.</summary>
    public const int Words = Side / 64;

    /// <summary>Transposes one square, or two that lie one above the other into two side by side.</summary>
    /// <typeparam name="TRow">A vector of <see cref="ulong"/> for a row of the target: of 256 bits for one square, or 512 for two.</typeparam>
    /// <remarks>A stride is the number of words from one row to the next. Nothing is checked.</remarks>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    public static unsafe void Transpose<TRow>(
        ref ulong source,
        nuint sourceStride,
        ref ulong target,
        nuint targetStride
    )
        where TRow : unmanaged
    {
        nuint rowWords = (nuint)sizeof(TRow) / sizeof(ulong);
        Debug.Assert(sourceStride >= Words && targetStride >= rowWords);
        byte* memory = stackalloc byte[(Side * sizeof(TRow)) + Alignment.CacheLine];
        ref ulong rows = ref *(ulong*)Alignment.RoundUp(memory);
        for (nuint square = 0; square < rowWords / Words; square++)
        {
            for (nuint row = 0; row < 64; row++)
            {
                SwapWords(
                    ref Unsafe.Add(ref source, ((square * Side) + row) * sourceStride),
                    64 * sourceStride,
                    ref Unsafe.Add(ref rows, (row * rowWords) + (square * Words)),
                    64 * rowWords
                );
            }
        }

        for (nuint row = 0; row < Side; row += 64)
        {
            ref TRow first = ref Unsafe.As<ulong, TRow>(ref Unsafe.Add(ref rows, row * rowWords));
            TransposeWords(ref first, ref Unsafe.Add(ref target, row * targetStride), targetStride);
        }
    }

    /// <summary>Transposes each column of words in 64 rows, as a square of 64 by 64 bits. It overwrites the rows, which may be the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void TransposeWords<TRow>(ref TRow rows, ref ulong target, nuint targetStride)
        where TRow : unmanaged
    {
        nuint rowWords = (nuint)Unsafe.SizeOf<TRow>() / sizeof(ulong);
        SwapAmongEights<TRow, OfBytes>(ref rows, ref Unsafe.As<TRow, ulong>(ref rows), rowWords);
        SwapAmongEights<TRow, OfBits>(ref rows, ref target, targetStride);
    }

    /// <summary>Transposes the four by four words of four rows that are 64 apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SwapWords(ref ulong source, nuint sourceStep, ref ulong target, nuint targetStep)
    {
        if (!Avx2.IsSupported)
        {
            for (nuint row = 0; row < Words; row++)
            {
                for (nuint word = 0; word < Words; word++)
                {
                    Unsafe.Add(ref target, (word * targetStep) + row) = Unsafe.Add(
                        ref source,
                        (row * sourceStep) + word
                    );
                }
            }

            return;
        }

        const byte LowHalves = 0x20;
        const byte HighHalves = 0x31;
        Vector256<ulong> a = Vector256.LoadUnsafe(ref source);
        Vector256<ulong> b = Vector256.LoadUnsafe(ref source, sourceStep);
        Vector256<ulong> c = Vector256.LoadUnsafe(ref source, 2 * sourceStep);
        Vector256<ulong> d = Vector256.LoadUnsafe(ref source, 3 * sourceStep);
        Vector256<ulong> evenOfAB = Avx2.UnpackLow(a, b);
        Vector256<ulong> evenOfCD = Avx2.UnpackLow(c, d);
        Vector256<ulong> oddOfAB = Avx2.UnpackHigh(a, b);
        Vector256<ulong> oddOfCD = Avx2.UnpackHigh(c, d);
        Avx2.Permute2x128(evenOfAB, evenOfCD, LowHalves).StoreUnsafe(ref target);
        Avx2.Permute2x128(oddOfAB, oddOfCD, LowHalves).StoreUnsafe(ref target, targetStep);
        Avx2.Permute2x128(evenOfAB, evenOfCD, HighHalves).StoreUnsafe(ref target, 2 * targetStep);
        Avx2.Permute2x128(oddOfAB, oddOfCD, HighHalves).StoreUnsafe(ref target, 3 * targetStep);
    }

    /// <summary>Three levels at once, on eight rows at a time in registers: rows 8 apart swap bytes, and neighbours swap bits.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private static void SwapAmongEights<TRow, TLevels>(ref TRow first, ref ulong firstTarget, nuint targetStride)
        where TRow : unmanaged
        where TLevels : struct
    {
        int apart = typeof(TLevels) == typeof(OfBytes) ? 8 : 1;
        nuint targetStep = (nuint)apart * targetStride;
        for (nuint group = 0; group < 8; group++)
        {
            nuint row = group * (nuint)(8 / apart);
            ref TRow rows = ref Unsafe.Add(ref first, row);
            ref ulong target = ref Unsafe.Add(ref firstTarget, row * targetStride);
            TRow row0 = rows;
            TRow row1 = Unsafe.Add(ref rows, apart);
            TRow row2 = Unsafe.Add(ref rows, 2 * apart);
            TRow row3 = Unsafe.Add(ref rows, 3 * apart);
            TRow row4 = Unsafe.Add(ref rows, 4 * apart);
            TRow row5 = Unsafe.Add(ref rows, 5 * apart);
            TRow row6 = Unsafe.Add(ref rows, 6 * apart);
            TRow row7 = Unsafe.Add(ref rows, 7 * apart);

            Swap(ref row0, ref row4, 4 * apart);
            Swap(ref row1, ref row5, 4 * apart);
            Swap(ref row2, ref row6, 4 * apart);
            Swap(ref row3, ref row7, 4 * apart);

            Swap(ref row0, ref row2, 2 * apart);
            Swap(ref row1, ref row3, 2 * apart);
            Swap(ref row4, ref row6, 2 * apart);
            Swap(ref row5, ref row7, 2 * apart);

            Swap(ref row0, ref row1, apart);
            Swap(ref row2, ref row3, apart);
            Swap(ref row4, ref row5, apart);
            Swap(ref row6, ref row7, apart);

            Unsafe.As<ulong, TRow>(ref target) = row0;
            Unsafe.As<ulong, TRow>(ref Unsafe.Add(ref target, targetStep)) = row1;
            Unsafe.As<ulong, TRow>(ref Unsafe.Add(ref target, 2 * targetStep)) = row2;
            Unsafe.As<ulong, TRow>(ref Unsafe.Add(ref target, 3 * targetStep)) = row3;
            Unsafe.As<ulong, TRow>(ref Unsafe.Add(ref target, 4 * targetStep)) = row4;
            Unsafe.As<ulong, TRow>(ref Unsafe.Add(ref target, 5 * targetStep)) = row5;
            Unsafe.As<ulong, TRow>(ref Unsafe.Add(ref target, 6 * targetStep)) = row6;
            Unsafe.As<ulong, TRow>(ref Unsafe.Add(ref target, 7 * targetStep)) = row7;
        }
    }

    /// <summary>In each pair of runs of this many bits, swaps the upper row's high run with the lower row's low one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap<TRow>(ref TRow upper, ref TRow lower, int bits)
        where TRow : unmanaged
    {
        ulong lowRuns = ulong.MaxValue / ((1UL << bits) + 1);
        if (typeof(TRow) == typeof(Vector256<ulong>))
        {
            Vector256<ulong> a = (Vector256<ulong>)(object)upper;
            Vector256<ulong> b = (Vector256<ulong>)(object)lower;
            Vector256<ulong> difference = ((a >>> bits) ^ b) & Vector256.Create(lowRuns);
            upper = (TRow)(object)(a ^ (difference << bits));
            lower = (TRow)(object)(b ^ difference);
        }
        else
        {
            Vector512<ulong> a = (Vector512<ulong>)(object)upper;
            Vector512<ulong> b = (Vector512<ulong>)(object)lower;
            upper = (TRow)(object)Vector512.ConditionalSelect(Vector512.Create(lowRuns), a, b << bits);
            lower = (TRow)(object)Vector512.ConditionalSelect(Vector512.Create(lowRuns), a >>> bits, b);
        }
    }

    // As type arguments these give each case a method of its own, whose shifts and masks are constants.
    private struct OfBytes;

    private struct OfBits;
}
