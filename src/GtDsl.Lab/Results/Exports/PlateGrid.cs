namespace GtDsl.Lab;

/// <summary>
/// Turns results that are drawn as a plate, with lettered rows and numbered columns, into a table with a row for each well.
/// Names and results may be on labelled lines of one grid, as in CFX's plate view, or in a grid each.
/// </summary>
internal sealed class PlateGrid(Sheet sheet, ReadingContext context)
{
    private const string DefaultField = "Result";

    private readonly List<string> _fields = [];
    private readonly Dictionary<string, Dictionary<string, (int Line, string Text)>> _wells = [];

    /// <summary>Null where the sheet has no grid.</summary>
    public ResultsTable? Find()
    {
        List<Row> rows = sheet.Rows;
        int[] starts = [.. Enumerable.Range(0, rows.Count).Where(StartsGrid)];
        if (starts.Length == 0)
            return null;

        foreach ((int start, int end) in starts.Zip([.. starts.Skip(1), rows.Count]))
            Read(rows[start], start > 0 ? rows[start - 1][0] : "", rows[(start + 1)..end]);
        return new(new Row(rows[starts[0]].Line, ["Well", .. _fields]), [.. _wells.Keys.Select(RowOfWell)])
        {
            IsGrid = true,
        };
    }

    private static int? RowOf(string cell) => PlateSize.ParseRow(cell);

    private static int? ColumnOf(string cell) =>
        WellName.Number(cell) is int number && number <= PlateSize.Largest.Columns ? number - 1 : null;

    private static int FirstNumbered(Row header) => Array.FindIndex(header.Cells, cell => ColumnOf(cell) is not null);

    private static int FirstFilled(Row row) => Array.FindIndex(row.Cells, cell => cell.Length > 0);

    /// <summary>A row of different column numbers, above a row that starts with a letter.</summary>
    private bool StartsGrid(int at)
    {
        const int FewestBesideALabel = 3;
        if (at + 1 == sheet.Rows.Count)
            return false;

        Row header = sheet.Rows[at];
        Row below = sheet.Rows[at + 1];
        int letters = FirstFilled(below);
        if (RowOf(below[letters]) is null || RowOf(header[letters]) is not null || FirstNumbered(header) <= letters)
            return false;

        // "Pool, 1, 2, 3" above "A, 30, 31, 29" is a table of replicates, if A is a pool.
        bool hasLabel = header[letters].Length > 0;
        if (hasLabel && context.Names.Has(below[letters]))
            return false;

        int?[] columns = [.. header.Cells.Skip(FirstNumbered(header)).Select(ColumnOf)];
        int odd = Array.IndexOf(columns, null);
        if (odd >= 0 && !hasLabel && columns.Count(column => column is not null) >= FewestBesideALabel)
        {
            throw header.Error(
                $"Above the plate, {Format.Quote(header[FirstNumbered(header) + odd])} is not the number of a column"
            );
        }

        return odd < 0
            && columns.Distinct().Count() == columns.Length
            && (!hasLabel || columns.Length >= FewestBesideALabel);
    }

    private void Read(Row header, string title, List<Row> rows)
    {
        int letters = FirstFilled(rows[0]);
        int first = FirstNumbered(header);
        bool hasLabels = first > letters + 1 && rows[0][first - 1].Length > 0;
        string gridField = FieldOf([header[letters], title], rows, first);
        int plateRow = 0;
        foreach (Row row in rows)
        {
            bool continuesRow = hasLabels && row[letters].Length == 0 && row[first - 1].Length > 0;
            if (RowOf(row[letters]) is null && !continuesRow)
            {
                if (row.Cells.Skip(first).Any(context.IsResult) && row[letters].Length == 0)
                    throw row.Error("This line of the plate has results, but no letter for its row");
                continue;
            }

            if (row.Length > header.Length)
                throw row.Error("This line is wider than the plate; a decimal comma needs quotes");

            plateRow = RowOf(row[letters]) ?? plateRow;
            for (int column = first; column < header.Length; column++)
            {
                Add(
                    WellName.Of(plateRow, ColumnOf(header[column])!.Value),
                    hasLabels ? row[first - 1] : gridField,
                    row,
                    column
                );
            }
        }
    }

    /// <summary>What a grid with one value for each well holds, by its corner, its title or its values.</summary>
    private string FieldOf(string[] labels, List<Row> rows, int first)
    {
        if (
            Array.Find(labels, label =>
                ResultHeadings.IsPlainCt(label) || ResultHeadings.IsCall(label) || Labels.IsHeading(label)
            ) is
            { } known
        )
        {
            return known;
        }

        string[] cells = [.. rows.SelectMany(row => row.Cells.Skip(first)).Where(cell => cell.Length > 0)];
        return 2 * cells.Count(cell => context.Names.Has(cell) && !context.IsResult(cell)) > cells.Length
            ? "Sample"
            : DefaultField;
    }

    private void Add(string well, string field, Row row, int column)
    {
        const int MostFields = 20;
        if (sheet.FlawAt(row, column) == CellFlaw.Merged)
            throw row.Error($"The well {well} is part of a merged cell; give each well a cell of its own");
        if (!_fields.Contains(field))
            _fields.Add(field);
        if (_fields.Count > MostFields)
            throw row.Error($"The plate is past the limit of {MostFields} lines for a well");

        _wells.TryAdd(well, []);
        if (!_wells[well].TryAdd(field, (row.Line, row[column])))
            throw row.Error($"The well {well} is drawn twice; keep one plate and one target in a file");
    }

    /// <summary>The row has the line of the well's result, for messages.</summary>
    private Row RowOfWell(string well)
    {
        Dictionary<string, (int Line, string Text)> cells = _wells[well];
        string result = cells.Keys.FirstOrDefault(ResultHeadings.IsPlainCt) ?? cells.Keys.Last();
        return new(cells[result].Line, [well, .. _fields.Select(field => cells.GetValueOrDefault(field).Text ?? "")]);
    }
}
