using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Text that is nothing but Cts, in the forms that a table's reader would take for names and their results.</summary>
internal static partial class BareCts
{
    /// <summary>The Cts one a line, with decimal points; null where the text is of no such form.</summary>
    /// <exception cref="FileContentException">Its commas may be decimal ones, or stand between a sample's number and its Ct.</exception>
    public static string? AsColumn(string text)
    {
        string[] lines = [.. text.ReplaceLineEndings("\n").Split('\n').Select(line => line.Trim())];
        string[] filled = [.. lines.Where(line => line.Length > 0)];
        if (filled is [string only])
            return FromRow(only);
        return HasDecimalCommas(filled) ? string.Join('\n', lines).Replace(',', '.') : null;
    }

    private static string? FromRow(string line)
    {
        string[] cells = Gap().Split(line);
        if (cells.Length == 1 || line.Contains('.'))
            cells = [.. cells.SelectMany(cell => cell.Split(','))];
        double?[] cts = [.. cells.Where(cell => cell.Length > 0).Select(Cell.Number)];
        return cts.All(ct => ct is not null) ? string.Join('\n', cts.Select(ct => Format.Exact(ct!.Value))) : null;
    }

    private static bool HasDecimalCommas(string[] lines)
    {
        string[] withComma = [.. lines.Where(line => line.Contains(','))];
        if (withComma.Length == 0 || !withComma.All(TwoDigitsAndDecimals().IsMatch))
            return false;

        // Samples that are numbered stand in order, each with its comma.
        bool mayBeNumbered =
            withComma.Length == lines.Length
            && withComma
                .Zip(withComma.Skip(1), (one, next) => string.CompareOrdinal(one[..2], next[..2]) < 0)
                .All(rises => rises);
        return mayBeNumbered
            ? throw new FileContentException(
                0,
                $"It is ambiguous whether {Format.Quote(withComma[0])} is one Ct, or a sample's number and its Ct; put a heading above it: 'Ct', or 'Sample,Ct'"
            )
            : true;
    }

    [GeneratedRegex(@",?[\s;]+")]
    private static partial Regex Gap();

    [GeneratedRegex("^[1-5][0-9],[0-9]+$")]
    private static partial Regex TwoDigitsAndDecimals();
}
