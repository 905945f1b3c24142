using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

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

    /// <summary>A stride is the number of words from one row to the next. Nothing is checked.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    public static void Transpose(ref ulong source, nuint sourceStride, ref ulong target, nuint targetStride)
    {
        ref ulong square = ref MemoryMarshal.GetReference(stackalloc ulong[Side * Words]);
        for (nuint row = 0; row < 64; row++)
        {
            SwapWords(
                ref Unsafe.Add(ref source, row * sourceStride),
                64 * sourceStride,
                ref Unsafe.Add(ref square, row * Words)
            );
        }

        for (nuint first = 0; first < Side; first += 64)
        {
            for (nuint row = first; row < first + 8; row++)
            {
                ref ulong rows = ref Unsafe.Add(ref square, row * Words);
                SwapAmongEight(ref rows, 8, ref rows, 8 * Words);
            }
        }

        for (nuint row = 0; row < Side; row += 8)
        {
            ref ulong rows = ref Unsafe.Add(ref square, row * Words);
            SwapAmongEight(ref rows, 1, ref Unsafe.Add(ref target, row * targetStride), targetStride);
        }
    }

    /// <summary>Transposes the four by four words of four rows that are 64 apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SwapWords(ref ulong source, nuint sourceStep, ref ulong target)
    {
        const int TargetStep = 64 * Words;
        if (!Avx2.IsSupported)
        {
            for (nuint row = 0; row < Words; row++)
            {
                for (nuint word = 0; word < Words; word++)
                    Unsafe.Add(ref target, (word * TargetStep) + row) = Unsafe.Add(
                        ref source,
                        (row * sourceStep) + word
                    );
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
        Avx2.Permute2x128(oddOfAB, oddOfCD, LowHalves).StoreUnsafe(ref target, TargetStep);
        Avx2.Permute2x128(evenOfAB, evenOfCD, HighHalves).StoreUnsafe(ref target, 2 * TargetStep);
        Avx2.Permute2x128(oddOfAB, oddOfCD, HighHalves).StoreUnsafe(ref target, 3 * TargetStep);
    }

    /// <summary>Three levels at once, in registers: for eight rows <paramref name="apart"/> rows apart, which is 8 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SwapAmongEight(ref ulong rows, int apart, ref ulong target, nuint targetStep)
    {
        nuint step = (nuint)apart * Words;
        Vector256<ulong> row0 = Vector256.LoadUnsafe(ref rows);
        Vector256<ulong> row1 = Vector256.LoadUnsafe(ref rows, step);
        Vector256<ulong> row2 = Vector256.LoadUnsafe(ref rows, 2 * step);
        Vector256<ulong> row3 = Vector256.LoadUnsafe(ref rows, 3 * step);
        Vector256<ulong> row4 = Vector256.LoadUnsafe(ref rows, 4 * step);
        Vector256<ulong> row5 = Vector256.LoadUnsafe(ref rows, 5 * step);
        Vector256<ulong> row6 = Vector256.LoadUnsafe(ref rows, 6 * step);
        Vector256<ulong> row7 = Vector256.LoadUnsafe(ref rows, 7 * step);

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

        row0.StoreUnsafe(ref target);
        row1.StoreUnsafe(ref target, targetStep);
        row2.StoreUnsafe(ref target, 2 * targetStep);
        row3.StoreUnsafe(ref target, 3 * targetStep);
        row4.StoreUnsafe(ref target, 4 * targetStep);
        row5.StoreUnsafe(ref target, 5 * targetStep);
        row6.StoreUnsafe(ref target, 6 * targetStep);
        row7.StoreUnsafe(ref target, 7 * targetStep);
    }

    /// <summary>In each pair of runs of this many bits, swaps the upper row's high run with the lower row's low one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap(ref Vector256<ulong> upper, ref Vector256<ulong> lower, int bits)
    {
        Vector256<ulong> lowRuns = Vector256.Create(ulong.MaxValue / ((1UL << bits) + 1));
        Vector256<ulong> difference = ((upper >>> bits) ^ lower) & lowRuns;
        lower ^= difference;
        upper ^= difference << bits;
    }
}
