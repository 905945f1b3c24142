using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Exact sums of one count over trials. Whole numbers add up the same in any order, which doubles would not.</summary>
internal struct Moments
{
    public long NonZero;
    public long Max;

    /// <summary>The least value that is not zero; 0 where there is none.</summary>
    public long LeastNonZero;

    public UInt128 Sum;
    public UInt128 SumOfSquares;

    /// <summary>The sum of the count times the trial's k, for rates whose denominator varies.</summary>
    public UInt128 SumTimesDefectives;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long value, int defectives)
    {
        // No branch on zero, which would be mispredicted in every other trial.
        NonZero += -value >>> 63;
        Max = Math.Max(Max, value);
        LeastNonZero = LesserNonZero(LeastNonZero, value);
        Sum += (ulong)value;
        SumOfSquares += Product(value, value);
        SumTimesDefectives += Product(value, defectives);
    }

    /// <summary>Adds a few trials of one k, whose counts have at most 16 bits.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void Add(ReadOnlySpan<long> values, int defectives)
    {
        long nonZero = 0;
        long max = 0;
        long sum = 0;
        long sumOfSquares = 0;
        ulong leastBelow = ulong.MaxValue;
        foreach (long value in values)
        {
            nonZero += -value >>> 63;
            max = Math.Max(max, value);
            leastBelow = Math.Min(leastBelow, unchecked((ulong)(value - 1)));
            sum += value;
            sumOfSquares += value * value;
        }

        Add(
            new Moments
            {
                NonZero = nonZero,
                Max = max,
                LeastNonZero = unchecked((long)(leastBelow + 1)),
                Sum = (ulong)sum,
                SumOfSquares = (ulong)sumOfSquares,
                SumTimesDefectives = Product(sum, defectives),
            }
        );
    }

    public void Add(in Moments other)
    {
        NonZero += other.NonZero;
        Max = Math.Max(Max, other.Max);
        LeastNonZero = LesserNonZero(LeastNonZero, other.LeastNonZero);
        Sum += other.Sum;
        SumOfSquares += other.SumOfSquares;
        SumTimesDefectives += other.SumTimesDefectives;
    }

    public readonly long Min(long trials) => NonZero < trials ? 0 : LeastNonZero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long LesserNonZero(long a, long b) =>
        unchecked((long)(Math.Min((ulong)(a - 1), (ulong)(b - 1)) + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static UInt128 Product(long a, long b) =>
        (a | b) <= uint.MaxValue ? (ulong)a * (ulong)b : (UInt128)(ulong)a * (ulong)b;
}
