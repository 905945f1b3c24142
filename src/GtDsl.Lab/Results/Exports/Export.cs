namespace GtDsl.Lab;

/// <summary>A results file as a list of measurements, whatever its form, and what kind of file it was.</summary>
internal sealed record Export
{
    public Export(Sheet sheet, List<ResultsTable> tables, ReadingContext context)
    {
        tables = [.. tables.Where(table => table.Body.Count > 0).DefaultIfEmpty(tables[0])];
        TableReader[] readers = [.. tables.Select(table => new TableReader(table, sheet, context))];
        ResultsColumns columns = readers[0].Columns;
        Measurements = WithRunsOfJoinedExports(tables, [.. readers.Select(reader => reader.Read().ToList())]);

        Kind = KindOf(tables[0], sheet);
        IsGrid = tables[0].IsGrid;
        Instrument = tables[0].Instrument;
        SheetName = sheet.Name;
        HasNames = columns.Name is not null;
        HasWells = columns.Well is not null;
        NameHeading = columns.Heading(columns.Name);
        ResultHeading = columns.Heading(columns.Result);
        CallHeadings = [.. columns.Calls.Select(column => columns.Heading(column))];
        UncheckedControl = columns.UncheckedControl;
        WasResultAskedFor = columns.WasResultAskedFor;

        // With one result a line, a merged cell leaves a line empty, which would pass for a blank result.
        int firstLine = Measurements.FirstOrDefault()?.Line ?? 0;
        int[] merged = [.. sheet.Flaws.Where(cell => cell.Value.Flaw == CellFlaw.Merged).Select(cell => cell.Key.Line)];
        if (!HasNames && !HasWells && Array.Find(merged, line => line > firstLine) is > 0 and int covered)
        {
            throw new FileContentException(
                covered,
                "The result is part of a merged cell; give each pool a cell of its own"
            );
        }
    }

    public string FileName { get; init; } = "";

    public List<Measurement> Measurements { get; init; }

    /// <summary>The runs of the file that were left out of the measurements.</summary>
    public string[] UnreadRuns { get; init; } = [];

    /// <summary>The instrument or the format; null for a lab's own table.</summary>
    public string? Kind { get; }

    public bool IsGrid { get; }

    public Instrument? Instrument { get; }

    public string? SheetName { get; init; }

    public bool HasNames { get; }

    public bool HasWells { get; }

    public string NameHeading { get; }

    public string ResultHeading { get; }

    public string[] CallHeadings { get; }

    /// <inheritdoc cref="ResultsColumns.UncheckedControl"/>
    public string? UncheckedControl { get; }

    public bool WasResultAskedFor { get; }

    /// <summary>Reads a sheet of any kind.</summary>
    public static Export Of(Sheet sheet, ReadingContext context) =>
        OfInstrument(sheet, context)
        ?? new(sheet, [new PlateGrid(sheet, context).Find() ?? new PlainTable(context).Find(sheet.Rows)], context);

    /// <summary>Null unless the sheet is a known instrument's.</summary>
    public static Export? OfInstrument(Sheet sheet, ReadingContext context)
    {
        sheet.Rows.ForEach(ResultLimits.CheckWidth);
        return InstrumentTables.Find(sheet.Rows, context) is { Count: > 0 } tables ? new(sheet, tables, context) : null;
    }

    /// <summary>One run measures a target in a well once. Like tables that do it again are exports that were joined end to end.</summary>
    private static List<Measurement> WithRunsOfJoinedExports(List<ResultsTable> tables, List<Measurement>[] read)
    {
        IEnumerable<int[]> alike = Enumerable
            .Range(0, tables.Count)
            .GroupBy(at => (string.Join('\n', tables[at].Header?.Cells ?? []), tables[at].Title))
            .Select(group => group.ToArray());
        foreach (int[] group in alike.Where(group => group.Length > 1))
        {
            (string, string, string, string)[] places =
            [
                .. group.SelectMany(at =>
                    read[at].Select(well => (well.Run, well.Well, well.Target, well.Dye)).Distinct()
                ),
            ];
            if (places.Distinct().Count() == places.Length)
                continue;
            for (int number = 1; number <= group.Length; number++)
            {
                read[group[number - 1]] =
                [
                    .. read[group[number - 1]].Select(well => well with { Run = Format.Plain(number) }),
                ];
            }
        }

        return [.. read.SelectMany(wells => wells)];
    }

    private static string? KindOf(ResultsTable table, Sheet sheet)
    {
        if (table.Instrument is null)
            return table.IsGrid ? "a plate grid" : null;

        string? model = InstrumentTables.Model(sheet.Rows, table.Header!.Value);
        return model is null ? table.Instrument.Name : $"{table.Instrument.Name} ({model})";
    }
}
