namespace GtDsl.Cli;

/// <summary>Reads sample names: one a line, or one column of a table.</summary>
internal static class SampleList
{
    private const int HeaderRows = 10;

    public static string[] Read(List<Row> rows, string? column)
    {
        bool IsHeading(string cell) => column is null ? IsLabel(cell) : Cell.Key(cell) == Cell.Key(column);
        int header = rows.FindIndex(0, Math.Min(rows.Count, HeaderRows), row => row.Cells.Any(IsHeading));
        if (header < 0 && column is not null)
            throw new FileContentException(0, $"No column is called {Format.Quote(column)}");
        if (header >= 0 && rows[header].Cells.Count(IsHeading) > 1)
            throw rows[header].Error($"It is ambiguous which of {Format.Some(rows[header].Cells)} holds the names; name one with --sample-column");

        List<Row> body = rows[(header + 1)..];
        if (body.Count == 0)
            throw new FileContentException(0, "The file lists no samples");
        if (header < 0 && body.Count > 2 && Cell.Numbered(body[1][0]) is var (prefix, _) && body.Count(row => Cell.Numbered(row[0])?.Prefix != prefix) == 1 && Cell.Numbered(body[0][0])?.Prefix != prefix)
            throw body[0].Error($"It is ambiguous whether {Format.Quote(body[0][0])} is a sample or a heading; put the heading 'sample' on the line above the first sample");

        int at = header < 0 ? 0 : Array.FindIndex(rows[header].Cells, IsHeading), width = header < 0 ? 1 : rows[header].Length;
        NameIndex names = new("sample");
        foreach (Row row in body)
        {
            if (row.Length > width)
                throw row.Error($"This line has {Format.Count(row.Length)} cells; head the column of names 'sample', and put a name with a comma in quotes");
            names.Define(row[at], row.Line);
        }

        return [.. names.Names];
    }

    /// <summary>"Sample", "Sample ID", "Name" and the like, but not "Sample 1", "Patient A" or "Sample type".</summary>
    private static bool IsLabel(string cell) => !cell.Any(char.IsDigit) && Labels.Words(cell) is { Length: > 0 } words
        && words.All(word => word is "ID" or "IDS" or "NAME" or "NAMES" or "BARCODE" || Labels.MeansPools(word) == false);
}
