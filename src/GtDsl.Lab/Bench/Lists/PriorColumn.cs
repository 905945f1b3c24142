namespace GtDsl.Lab;

/// <summary>The column of a sample list with each sample's chance of being positive before any test.</summary>
internal static class PriorColumn
{
    /// <summary>One for each sample, null where its cell is blank; null for a list without such a column.</summary>
    public static double?[]? Read(SampleTable table, Findings findings)
    {
        // "Prior infection" is no such heading, and neither is "Prior" above yes and no.
        int[] headed = [.. table.OtherColumns.Where(column => Headings.OfPriors(table.Heading(column)))];
        int[] columns =
        [
            .. headed.Where(column => table.Samples.Any(row => Chance(table, row, column) is > 0 and < 1)),
        ];
        if (headed.Except(columns).ToArray() is { Length: > 0 } unused)
        {
            findings.Warn(
                $"The column {table.Labels(unused)} has no chance above 0 and below 1, so it gives no priors."
            );
        }

        if (columns.Length > 1)
            throw new FileContentException(0, $"The columns {table.Labels(columns)} both give priors; keep one");
        return columns is [int only] ? [.. table.Samples.Select(row => Prior(table, row, only))] : null;
    }

    private static double? Prior(SampleTable table, Row row, int column)
    {
        if (row[column] is "" or "NA" or "NaN" or "nan" or "N/A" or "n/a")
            return null;
        return Chance(table, row, column) is double prior and > 0 and < 1
            ? prior
            : throw row.Error($"A prior is above 0 and below 1, such as 0.05 or 5%, not {Format.Quote(row[column])}");
    }

    private static double? Chance(SampleTable table, Row row, int column)
    {
        bool isPercent = row[column].EndsWith('%') || table.Heading(column).Contains('%', StringComparison.Ordinal);
        return Cell.Number(row[column].TrimEnd('%')) / (isPercent ? 100 : 1);
    }
}
