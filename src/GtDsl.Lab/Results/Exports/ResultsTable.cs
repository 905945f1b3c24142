namespace GtDsl.Lab;

/// <summary>A table of results, without what surrounds it in its file.</summary>
/// <param name="Header">Null where there is none. Then a line has a name and a result, or just a result.</param>
/// <param name="Body">The rows of data.</param>
internal sealed record ResultsTable(Row? Header, List<Row> Body)
{
    /// <summary>Null for a lab's own table.</summary>
    public Instrument? Instrument { get; init; }

    /// <summary>The target and the dye, where a title above the table gives them.</summary>
    public (string Target, string Dye) Title { get; init; } = ("", "");

    /// <summary>Whether the file drew it as a plate. Its rows are then made up, one for each well.</summary>
    public bool IsGrid { get; init; }

    /// <summary>A line with more cells than its header has had one split, and those after it moved.</summary>
    public void CheckRowsFitHeader()
    {
        if (Header is { } header && Body.Find(row => row.Length > header.Length) is { Cells: not null } longer)
        {
            throw longer.Error(
                $"This line has {Format.Count(longer.Length)} cells, but the header has {Format.Count(header.Length)}; a decimal comma needs quotes"
            );
        }
    }
}
