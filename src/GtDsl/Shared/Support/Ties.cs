namespace GtDsl;

/// <summary>
/// Comparisons that treat values within a billionth of each other as equal. Round inputs land exactly on the theorems'
/// boundaries, where doubles give 2.9999999999999996 for 3.
/// </summary>
internal static class Ties
{
    private const double Tolerance = 1e-9;

    /// <summary>The nearest whole number if the value ties with it, else the value.</summary>
    public static double Snap(double value) => Equal(value, Math.Round(value)) ? Math.Round(value) : value;

    public static bool Below(double value, double threshold) => value < threshold && !Equal(value, threshold);

    /// <summary>Whether a value is above a target by more than a tie, however small the two are.</summary>
    public static bool Exceeds(double value, double target) =>
        Below(1, value / target) || double.IsInfinity(value / target);

    public static double LeastAbove(double value) => Math.Floor(Snap(value)) + 1;

    public static double LeastAtOrAbove(double value) => Math.Ceiling(Snap(value));

    private static bool Equal(double a, double b) => Math.Abs(a - b) <= Tolerance * Math.Max(1, Math.Abs(b));
}
