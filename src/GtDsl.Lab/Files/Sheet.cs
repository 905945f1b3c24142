namespace GtDsl.Lab;

/// <summary>Why a cell of a workbook holds no value of its own.</summary>
internal enum CellFlaw
{
    /// <summary>Its text is the error, such as #REF!.</summary>
    Error,

    /// <summary>The program that saved it did not calculate it. Its text is <see cref="Sheet.NoValue"/>.</summary>
    FormulaWithoutValue,

    /// <summary>It is covered by a merged cell that starts above it or to its left. Its text is blank.</summary>
    Merged,
}

/// <summary>The rows of a text file or of one sheet, with what a workbook knows beyond their text.</summary>
/// <param name="Rows">The rows that are not empty, hidden ones too.</param>
internal sealed record Sheet(List<Row> Rows)
{
    /// <summary>The text of a formula that has no value, which would otherwise pass for a blank.</summary>
    public const string NoValue = "#NO VALUE!";

    /// <summary>Null for a text file.</summary>
    public string? Name { get; init; }

    /// <summary>The <see cref="Row.Line"/> of each row that is hidden or filtered out.</summary>
    public HashSet<int> HiddenLines { get; init; } = [];

    /// <summary>Each cell without a value of its own, and what the sheet shows in its place.</summary>
    public Dictionary<(int Line, int Column), (CellFlaw Flaw, string Shown)> Flaws { get; init; } = [];

    public bool IsHidden(Row row) => HiddenLines.Contains(row.Line);

    public CellFlaw? FlawAt(Row row, int column) =>
        Flaws.TryGetValue((row.Line, column), out (CellFlaw Flaw, string) cell) ? cell.Flaw : null;

    /// <summary>A cell's text, or that of the merged cell that covers it.</summary>
    public string Shown(Row row, int column) =>
        Flaws.TryGetValue((row.Line, column), out (CellFlaw, string Shown) cell) ? cell.Shown : row[column];

    /// <summary>A flaw in words that follow "is", for a message.</summary>
    public static string Describe(CellFlaw flaw, string shown) =>
        flaw switch
        {
            CellFlaw.Error => $"the error {Format.Quote(shown)}",
            CellFlaw.FormulaWithoutValue => "a formula that was saved without its value",
            CellFlaw.Merged => "part of a merged cell",
            _ => throw new ArgumentOutOfRangeException(nameof(flaw)),
        };
}
