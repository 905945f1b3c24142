using System.Globalization;

namespace GtDsl.Web;

/// <summary>Reads the numbers of the page's forms, which speak in percent where the library takes fractions.</summary>
internal static class Figures
{
    public static long Whole(string label, string? text, long least, long most)
    {
        if (Cell.Number(text ?? "") is double value && double.IsInteger(value) && value >= least && value <= most)
            return (long)value;
        throw new RefusalException(
            $"{label} must be a whole number from {Format.Count(least)} to {Format.Count(most)}."
        );
    }

    /// <summary>A percentage above 0 and below a limit, as a fraction.</summary>
    public static double Share(string label, string? text, double below = 100) =>
        Percentage(text) is double percent && percent > 0 && percent < below
            ? Fraction(percent)
            : throw new RefusalException($"{label} must be a percentage above 0 and below {Format.Exact(below)}.");

    /// <param name="sensitivity">One percentage, or pool sizes with theirs, as in "1:99, 10:95".</param>
    /// <param name="specificity">A percentage.</param>
    public static Noise Assay(string? sensitivity, string? specificity)
    {
        string Measured(string measurement) =>
            measurement.Split(':') is [string size, string percent]
                ? $"{size.Trim()}:{Format.Exact(Accuracy("Sensitivity", percent))}"
                : throw new RefusalException("Write the sensitivity by pool size like this: 1:99, 10:95, 32:88.");

        double clean = Accuracy("Specificity", specificity);
        if (sensitivity?.Contains(':') != true)
            return new(Accuracy("Sensitivity", sensitivity), clean);
        return Noise.Parse(string.Join(",", sensitivity.Split(',').Select(Measured)), clean);
    }

    /// <summary>The way back from a fraction.</summary>
    public static string InPercent(double fraction) =>
        ((decimal)fraction * 100).ToString("0.############", CultureInfo.InvariantCulture);

    /// <summary>The way back from <see cref="Assay"/>.</summary>
    public static string SensitivityInPercent(Noise noise)
    {
        static string Measured(string text) =>
            text.Split(':') is [string size, string fraction]
                ? $"{size}:{InPercent(Cell.Number(fraction)!.Value)}"
                : InPercent(Cell.Number(text)!.Value);
        return string.Join(", ", noise.SensitivityText.Split(',').Select(Measured));
    }

    /// <summary>1 or less is refused: whoever writes 0.95 means 95%, and would get answers for a useless assay.</summary>
    private static double Accuracy(string label, string? text) =>
        Percentage(text) is double percent and > 1 and <= 100
            ? Fraction(percent)
            : throw new RefusalException($"{label} must be a percentage above 1 and at most 100: write 95 for 95%.");

    private static double? Percentage(string? text) => Cell.Number((text ?? "").Trim().TrimEnd('%'));

    /// <summary>By way of decimal digits, so that 99.9 gives the very number that the tool reads from 0.999.</summary>
    private static double Fraction(double percent) =>
        double.Parse(((decimal)percent / 100).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
