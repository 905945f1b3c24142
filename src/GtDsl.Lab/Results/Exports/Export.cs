namespace GtDsl.Lab;

/// <summary>A results file as a list of measurements, whatever its form, and what kind of file it was.</summary>
internal sealed class Export
{
    /// <summary>Where instruments put their results among a workbook's sheets. CFX calls the sheet "0".</summary>
    private static readonly string[] ResultSheets = ["Results", "Primary_result", "0"];

    private Export(Sheet sheet, List<ResultsTable> tables, Clues clues, Workbook? workbook = null)
    {
        TableReader[] readers =
        [
            .. tables
                .Where(table => table.Body.Count > 0)
                .DefaultIfEmpty(tables[0])
                .Select(table => new TableReader(table, sheet, clues)),
        ];
        ResultsColumns columns = readers[0].Columns;
        Measurements = [.. readers.SelectMany(reader => reader.Read())];
        if (workbook is not null && tables[0].Instrument is not null)
            Measurements = CallSheets.AddTo(Measurements, workbook, sheet.Name);

        Kind = KindOf(tables[0], sheet);
        IsGrid = tables[0].IsGrid;
        NumbersTubes = tables[0].Instrument is { NumbersTubes: true };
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

    public string FileName { get; private set; } = "";

    public List<Measurement> Measurements { get; }

    /// <summary>The instrument or the format; null for a lab's own table.</summary>
    public string? Kind { get; }

    public bool IsGrid { get; }

    public bool NumbersTubes { get; }

    public string? SheetName { get; }

    public bool HasNames { get; }

    public bool HasWells { get; }

    public string NameHeading { get; }

    public string ResultHeading { get; }

    public string[] CallHeadings { get; }

    /// <inheritdoc cref="ResultsColumns.UncheckedControl"/>
    public string? UncheckedControl { get; }

    public bool WasResultAskedFor { get; }

    public static Export Read(LabFile file, FileReader reader, Clues clues)
    {
        Export export = ReadAnyForm(file, reader, clues);
        export.FileName = file.Name;
        return export;
    }

    private static Export ReadAnyForm(LabFile file, FileReader reader, Clues clues)
    {
        if (RdmlReader.Find(file.Bytes) is { } rdml)
            return new(new([]), [rdml], clues);
        if (Workbook.Recognises(file.Bytes))
            return Read(new Workbook(file.Bytes), clues);

        string text = reader.ReadText();
        Sheet sheet = new(
            DelimitedText.Parse(
                CurveSections.Without(text),
                spacesDelimit: false,
                HeaderDelimiter.Find(text),
                CancellationToken.None
            )
        );
        return new(sheet, FindTables(sheet, clues), clues);
    }

    /// <summary>An instrument's workbook needs no sheet's name. A lab's own may have a "Rerun" beside its "Results", so it does.</summary>
    private static Export Read(Workbook workbook, Clues clues)
    {
        if (
            clues.Options.Sheet is null
            && ResultSheets.Select(workbook.Visible).OfType<Tab>().FirstOrDefault() is { } usual
        )
        {
            Sheet results = usual.Read();
            ResultsTable.CheckWidths(results.Rows);
            if (InstrumentTables.Find(results.Rows, clues) is { Count: > 0 } tables)
                return new(results, tables, clues, workbook);
        }

        Sheet sheet = workbook.Choose(clues.Options.Sheet);
        return new(sheet, FindTables(sheet, clues), clues, workbook);
    }

    private static List<ResultsTable> FindTables(Sheet sheet, Clues clues)
    {
        ResultsTable.CheckWidths(sheet.Rows);
        List<ResultsTable> tables = InstrumentTables.Find(sheet.Rows, clues);
        return tables.Count > 0
            ? tables
            : [new PlateGrid(sheet, clues).Find() ?? new PlainTable(clues).Find(sheet.Rows)];
    }

    private static string? KindOf(ResultsTable table, Sheet sheet)
    {
        if (table.Instrument is null)
            return table.IsGrid ? "a plate grid" : null;

        string? model = InstrumentTables.Model(sheet.Rows, table.Header!.Value);
        return model is null ? table.Instrument.Name : $"{table.Instrument.Name} ({model})";
    }
}
