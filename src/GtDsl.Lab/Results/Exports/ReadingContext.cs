namespace GtDsl.Lab;

/// <summary>What is known before a file is read, and helps to find its table and columns.</summary>
internal sealed record ReadingContext(NameLookup Names, ResultsOptions Options)
{
    public ControlNames Controls { get; } = new(Options);

    /// <summary>Whether a cell could be a result, or is blank. Only an amount may be any number.</summary>
    public bool MayBeResult(string cell) =>
        ResultValue.Parse(cell) is { } value
        && (Options.PositiveAbove is not null || value.Number is >= 0 and <= ResultsOptions.MostCycles);

    /// <summary>Whether a cell is a result, and not blank.</summary>
    public bool IsResult(string cell) =>
        cell.Length > 0 && MayBeResult(cell) && ResultValue.Parse(cell)?.Kind != ValueKind.Blank;
}
