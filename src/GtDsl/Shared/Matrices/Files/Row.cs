namespace GtDsl;

/// <summary>A row that is not empty: trimmed cells, without the blank ones at its end.</summary>
internal readonly record struct Row(int Line, string[] Cells)
{
    public int Length => Cells.Length;

    /// <summary>Whether this is the line that Markdown puts above or below a table, which is left when one is pasted.</summary>
    public bool IsCodeFence => Length == 1 && Cells[0].StartsWith("```", StringComparison.Ordinal);

    /// <summary>Blank past the end.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>Adds the cells to a table as a row, unless they are all blank.</summary>
    public static void Append(List<Row> table, int line, List<string> cells)
    {
        while (cells.Count > 0 && cells[cells.Count - 1].Length == 0)
            cells.RemoveAt(cells.Count - 1);
        if (cells.Count == 0)
            return;
        if (table.Count == Limits.FileRows)
            throw new FileContentException(line, $"The file is past the limit of {Format.Count(Limits.FileRows)} rows");
        table.Add(new(line, [.. cells]));
    }

    /// <summary>The table without the blank columns on its left.</summary>
    public static List<Row> WithoutMargin(List<Row> table)
    {
        int margin = table.Count == 0 ? 0 : table.Min(row => Array.FindIndex(row.Cells, cell => cell.Length > 0));
        return margin == 0 ? table : [.. table.Select(row => new Row(row.Line, [.. row.Cells.Skip(margin)]))];
    }

    public FileContentException Error(string reason) => new(Line, reason);
}
