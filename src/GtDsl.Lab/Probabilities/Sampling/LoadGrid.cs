using System.Runtime.CompilerServices;

namespace GtDsl.Lab;

/// <summary>
/// The loads that the sampler tells apart. A sample has a level: 0 for negative, then one for each step of the assay's grid of Cts.
/// Loads are whole numbers, so a pool's sum is exact, and the leading bits of that sum name its bin.
/// </summary>
internal static class LoadGrid
{
    /// <summary>The levels, padded to whole vectors with some that have no weight.</summary>
    public const int Levels = (CtAssay.Steps + 4) / 4 * 4;

    /// <summary>Bin 0 is an empty pool's. The last takes in every load past 32 of the strongest samples.</summary>
    public const int Bins = 1 + (33 << BinBits);

    /// <summary>There are 32 bins to a cycle.</summary>
    private const int BinBits = 5;

    private const int Shift = 52 - BinBits;

    /// <summary>The weakest sample's load is 2 to this power.</summary>
    private const int WeakestBits = 10;

    private const long BelowFirstBin = ((1023L + WeakestBits) << BinBits) - 1;

    /// <summary>Each level's load.</summary>
    public static readonly long[] Loads =
    [
        .. Enumerable.Range(0, Levels).Select(level => IsPositive(level) ? LoadAt(CtAt(level)) : 0),
    ];

    public static bool IsPositive(int level) => level is > 0 and <= CtAssay.Steps;

    public static double CtAt(int level) => CtAssay.CtAt(level - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BinOf(long load) =>
        (int)Math.Clamp((BitConverter.DoubleToInt64Bits(load) >> Shift) - BelowFirstBin, 0, Bins - 1);

    /// <summary>The middle of a bin, as a multiple of the weakest sample's load.</summary>
    public static double MiddleOf(int bin)
    {
        long bits = ((bin + BelowFirstBin) << Shift) | (1L << (Shift - 1));
        return bin == 0 ? 0 : Math.ScaleB(BitConverter.Int64BitsToDouble(bits), -WeakestBits);
    }

    private static long LoadAt(double ct) => (long)Math.Round(Math.Pow(2, WeakestBits + CtAssay.HighestCt - ct));
}
