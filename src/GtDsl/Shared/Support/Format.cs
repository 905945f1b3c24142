using System.Globalization;

namespace GtDsl;

/// <summary>Numbers and users' text in messages, the same in every culture.</summary>
internal static class Format
{
    public static string Count(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long value, string noun) => $"{Count(value)} {noun}{(value == 1 ? "" : "s")}";

    public static string Plain(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The argument that goes with a property: its name in camel case.</summary>
    public static string Argument(string property) => char.ToLowerInvariant(property[0]) + property.Substring(1);

    /// <summary>Rows as aligned columns; the first row is the header.</summary>
    public static string Table(IReadOnlyList<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return string.Join(
            "\n",
            rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd())
        );
    }

    /// <summary>Text that parses back to the same double.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>About three significant digits.</summary>
    public static string Real(double value) =>
        value
            .ToString(Math.Abs(value) is >= 100 and < 1e15 ? "N0" : "G3", CultureInfo.InvariantCulture)
            .Replace('E', 'e');

    public static string Percent(double fraction) =>
        fraction is > 0 and < 1e-6
            ? Real(100 * fraction) + "%"
            : (100 * fraction).ToString("0.########", CultureInfo.InvariantCulture) + "%";

    /// <summary>A predicted share of runs, with no more digits than a prediction deserves.</summary>
    public static string Chance(double fraction) =>
        fraction switch
        {
            < 0.01 => "under 1%",
            > 0.999 => "over 99.9%",
            _ => Percent(Math.Floor(fraction * 1000) / 1000),
        };

    /// <summary>A user's text, quoted, shortened and on one line.</summary>
    public static string Quote(string text) =>
        "'"
        + Printable(text.Length > 60 ? text.Substring(0, char.IsHighSurrogate(text[56]) ? 56 : 57) + "..." : text)
        + "'";

    /// <summary>Replaces whatever could end a line or steer a terminal.</summary>
    public static string Printable(string text) =>
        text.Any(IsUnprintable) ? new string([.. text.Select(c => IsUnprintable(c) ? '?' : c)]) : text;

    /// <summary>The first few of many names.</summary>
    public static string Some(IReadOnlyCollection<string> names, int most = 10) => FirstFew(names, most, Quote);

    /// <summary>The first few of many texts, and how many more there are. They are shown as they are, unless told how.</summary>
    public static string FirstFew(IReadOnlyCollection<string> texts, int most, Func<string, string>? show = null) =>
        string.Join(", ", texts.Take(most).Select(text => show?.Invoke(text) ?? text))
        + (texts.Count > most ? $" and {Count(texts.Count - most)} more" : "");

    private static bool IsUnprintable(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE';
}
