using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// The terms of belief propagation. An item's odds are its prior odds over one <i>divisor</i>
/// for each of its tests. A divisor is 1 + contrast × the chance that no other item of the pool is defective.
/// </summary>
/// <remarks>
/// A test's <i>contrast</i> is how much likelier its result is from a pool with no defective than from one with some, less 1. So a
/// positive test raises an item's odds unless another item explains it, and a negative test lowers them. An item's <i>message</i> to a
/// test is 1 plus its odds by all its other tests. Each test keeps one number: its contrast over the product of its items' messages.
/// To update an item, multiply its old messages back out of those numbers, work out its odds, and divide its new messages in.
/// </remarks>
internal static class BeliefMath
{
    /// <summary>No divisor or message is above this, and no divisor below its inverse. So a perfect assay gives no 0/0.</summary>
    public const double Certain = 1e12;

    public const double LeastDivisor = 1 / Certain;

    /// <summary>Above this, odds give every test the largest message, whatever its divisor.</summary>
    public const double LargestOdds = Certain * Certain;

    /// <summary>The product of this many divisors can't leave the range of a double.</summary>
    public const int MostFactors = 24;

    /// <summary>A level is the base-2 logarithm of odds, in so many parts to 1.</summary>
    public const int LevelsPerBit = 64;

    /// <summary>How much likelier a positive result is from a pool with no defective than from one with some, less 1.</summary>
    public static double PositiveContrast(double sensitivity, double specificity) =>
        Math.Max((1 - specificity) / sensitivity, LeastDivisor) - 1;

    /// <summary>The same for a negative result. It is <see cref="Certain"/> where the result clears the pool.</summary>
    public static double NegativeContrast(double sensitivity, double specificity) =>
        Math.Min((specificity / (1 - sensitivity)) - 1, Certain);

    public static double OddsOf(double probability) => Math.Min(probability / (1 - probability), Certain);

    public static double ProbabilityOf(double odds) => odds / (1 + odds);

    /// <summary>The level of a factor.</summary>
    public static int LevelOf(double factor) => (int)Math.Round(LevelsPerBit * Math.Log(factor) / Math.Log(2));

    /// <summary>The level of one factor over another, to within a tenth of a bit. A double's leading bits are nearly its logarithm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RoughLevelOf(double factor, double over)
    {
        // Of the mantissa's 52 bits this keeps 6, for the 64 levels.
        const int DroppedBits = 46;
        return (int)(
            (BitConverter.DoubleToInt64Bits(factor) >> DroppedBits)
            - (BitConverter.DoubleToInt64Bits(over) >> DroppedBits)
        );
    }

    /// <summary>Whether the probabilities of two odds differ by more than a tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Moved(double before, double after, double tolerance) =>
        Math.Abs(after - before) > tolerance * (1 + before) * (1 + after);

    /// <summary>The lesser of two numbers. It is faster than <see cref="Math.Min(double, double)"/>, since neither is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lesser(double a, double b) => a < b ? a : b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greater(double a, double b) => a > b ? a : b;

    /// <summary>The prevalence at which about half of a matrix's tests are positive. It stands in where no prior is given.</summary>
    public static double SuitedPrevalence(double entries, double tests)
    {
        const double Most = 0.25;
        return Math.Min(Most, Math.Log(2) * tests / entries);
    }
}
