using System.Globalization;
using System.Text;

namespace GtDsl;

/// <summary>What the text of one cell means.</summary>
internal static class Cell
{
    /// <summary>A finite number with a decimal point or a decimal comma, and no grouping.</summary>
    public static double? Number(string cell) =>
        double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && Math.Abs(value) <= double.MaxValue
            ? value
            : null;

    /// <summary>0 or 1, however it is spelt.</summary>
    public static bool? Bit(string cell) =>
        cell switch
        {
            "0" => false,
            "1" => true,
            _ when Is(cell, "true") => true,
            _ when Is(cell, "false") => false,
            _ => Number(cell) switch
            {
                0 => false,
                1 => true,
                _ => null,
            },
        };

    /// <summary>Whether the cells count up from 0 or from 1.</summary>
    public static bool CountUp(IEnumerable<string> cells) =>
        cells.Select((cell, index) => Number(cell) - index).Distinct().ToArray() is [0 or 1];

    public static bool Is(string cell, string word) => string.Equals(cell, word, StringComparison.OrdinalIgnoreCase);

    /// <summary>The form in which names are compared: letter case, Unicode form and the kind of space don't count.</summary>
    public static string Key(string name)
    {
        if (name.All(c => c is > ' ' and < '\u007F'))
            return name.ToUpperInvariant();
        string spaced = string.Join(" ", name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return (
            spaced.Any(c => char.IsSurrogate(c) || c >= '\uFDD0') ? spaced : spaced.Normalize(NormalizationForm.FormC)
        ).ToUpperInvariant();
    }

    /// <summary>"3" for "3.0" and "3.00e+00", as NumPy and pandas write whole numbers; any other name as it is.</summary>
    public static string WithoutPoint(string name) =>
        name.Length > 2
        && char.IsDigit(name[0])
        && (name.TrimEnd('0') is [.., '.' or ','] || name.IndexOf("e+", StringComparison.OrdinalIgnoreCase) > 0)
        && Number(name) is double number and < 1e15
        && number == Math.Floor(number)
            ? Format.Plain((long)number)
            : name;

    /// <summary>Splits "sample_12" into "sample_" and 12; null where the name does not end in a number.</summary>
    public static (string Prefix, long Number)? Numbered(string name)
    {
        int start = name.Length;
        while (start > 0 && name[start - 1] is >= '0' and <= '9')
            start--;
        return name.Length - start is > 0 and <= 18
            ? (name.Substring(0, start), long.Parse(name.Substring(start), CultureInfo.InvariantCulture))
            : null;
    }

    /// <summary>
    /// A name for a CSV file. A spreadsheet would run "=1+1" and shorten "007", so those get a leading apostrophe,
    /// as does a name that has one already.
    /// </summary>
    public static string Protect(string name)
    {
        bool wholeNumber =
            name.Length <= 11 && name.All(c => c is >= '0' and <= '9') && (name.Length <= 1 || name[0] != '0');
        bool converted =
            !wholeNumber
            && (
                Bit(name) is not null
                || Number(name) is not null
                || name.All(c => char.IsDigit(c) || "-/:.,%$() ".IndexOf(c) >= 0)
            );
        return converted || (name.Length > 0 && "=+-@'\t\r\n".IndexOf(name[0]) >= 0) ? "'" + name : name;
    }

    public static string Unprotect(string cell) => cell.Length > 1 && cell[0] == '\'' ? cell.Substring(1) : cell;

    /// <summary>One line of CSV, without its ending.</summary>
    public static string Line(IEnumerable<string> cells) =>
        string.Join(
            ",",
            cells.Select(cell =>
                cell.Any(c => c is ',' or ';' or '|' or '"' or < ' ') ? "\"" + cell.Replace("\"", "\"\"") + "\"" : cell
            )
        );
}
