namespace GtDsl.Lab;

/// <summary>Mic writes "Excluded" for every tube without a Cq, negative controls too. It does not say why, so the user must.</summary>
internal static class FlatCurves
{
    /// <summary>The table with a blank for each such word. Beside a Cq it stays, and voids the tube.</summary>
    public static ResultsTable AsBlanks(ResultsTable table, ResultsOptions _)
    {
        string[] headings = table.Header!.Value.Cells;
        int cq = Array.FindIndex(headings, ResultHeadings.IsPlainCt);
        bool IsFlat(Row row, int column) =>
            cq >= 0 && row[cq].Length == 0 && Cell.Is(headings[column], "Result") && Cell.Is(row[column], "Excluded");
        Row Blanked(Row row) => new(row.Line, [.. row.Cells.Select((cell, column) => IsFlat(row, column) ? "" : cell)]);
        return table with { Body = [.. table.Body.Select(Blanked)] };
    }
}
