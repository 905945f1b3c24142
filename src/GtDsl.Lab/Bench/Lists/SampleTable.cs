namespace GtDsl.Lab;

/// <summary>A sample list as a table: its headings, its lines, and which column has the names.</summary>
internal sealed class SampleTable
{
    private const int HeaderRows = 10;
    private const int MostColumns = 1_000;

    private readonly Row? _header;
    private readonly HashSet<string> _controls;
    private readonly Dictionary<int, string> _rackOf;

    public SampleTable(List<Row> rows, SampleListOptions options)
    {
        string? sampleColumn = options.SampleColumn;
        NonSampleLines nonSamples = new(options);
        _rackOf = RackLayouts.TakeRackLines(rows);
        rows = RackLayouts.GridsAsTable(rows) ?? rows;
        if (rows.FindIndex(row => row.Length > MostColumns) is >= 0 and int wide)
            throw rows[wide].Error($"A sample list is past the limit of {Format.Count(MostColumns)} columns");

        (int header, int start) = FindHeader(rows, sampleColumn);
        _header = header < 0 ? null : rows[header];
        Skipped = rows[..(header < 0 ? start : header)];

        // Scans that were joined end to end repeat their header.
        Body = [.. rows.Skip(start).Where(row => !row.Cells.SequenceEqual(_header?.Cells ?? []))];
        Remarks = nonSamples.TakeRemarks(Body);
        if (Body.Count == 0)
            throw new FileContentException(0, "The file lists no samples");

        Width = _header?.Length ?? (WellColumnOf(Body) is null ? 1 : Body.Max(row => row.Length));
        CheckLines(nonSamples);
        Names = FindNames(sampleColumn);
        (_controls, DoubtfulNames) = nonSamples.ControlsAmong([.. Cells(Names)]);
    }

    /// <summary>The lines above the table.</summary>
    public List<Row> Skipped { get; }

    /// <summary>The totals and versions, which are not in the body.</summary>
    public List<Row> Remarks { get; }

    /// <summary>The samples that are named as a control might be.</summary>
    public string[] DoubtfulNames { get; }

    /// <summary>A line for each place, whether or not a sample stands there.</summary>
    public List<Row> Body { get; }

    public int Width { get; }

    /// <summary>The column of names.</summary>
    public int Names { get; }

    public bool HasHeader => _header is not null;

    public bool HasRackLines => _rackOf.Count > 0;

    public IEnumerable<int> OtherColumns => Enumerable.Range(0, Width).Where(column => column != Names);

    public IEnumerable<Row> Samples => Body.Where(HasSample);

    /// <summary>Whether most of the cells that are not blank pass a test.</summary>
    public static bool Mostly(IEnumerable<string> cells, Func<string, bool> test)
    {
        string[] filled = [.. cells.Where(cell => cell.Length > 0)];
        return 2 * filled.Count(test) > filled.Length;
    }

    public static bool IsWell(string cell) => PlateSize.ParseWell(cell) is not null;

    public bool HasSample(Row row) => EmptyPlaces.Meaning(row[Names]) is null && !HasControl(row);

    public bool HasControl(Row row) => _controls.Contains(row[Names]);

    /// <summary>Blank where the file has no headings.</summary>
    public string Heading(int column) => _header?[column] ?? "";

    /// <summary>What an option calls the column: its heading, or its number if no heading tells it apart.</summary>
    public string Label(int column)
    {
        string heading = Heading(column);
        bool isDistinct = heading.Length > 0 && _header?.Cells.Count(cell => Cell.Is(cell, heading)) == 1;
        return isDistinct ? heading : Format.Plain(column + 1);
    }

    public string Labels(IEnumerable<int> columns) => Format.Some([.. columns.Select(Label)]);

    public IEnumerable<string> Cells(int column) => Body.Select(row => row[column]);

    /// <summary>The rack that a line above this one names.</summary>
    public string RackAbove(Row row) => _rackOf.GetValueOrDefault(row.Line, "");

    /// <summary>The column that an option names.</summary>
    public int Find(LabOption option, string label)
    {
        int[] columns = [.. Enumerable.Range(0, Width)];
        int found = Array.FindIndex(columns, column => Cell.Key(Label(column)) == Cell.Key(label));
        return found >= 0
            ? found
            : throw Ask($"No column is called {Format.Quote(label)}", option, advice: null, columns);
    }

    public QuestionException Ask(
        string reason,
        LabOption option,
        Sentence? advice,
        IEnumerable<int> columns,
        params string[] others
    ) =>
        new FileContentException(_header?.Line ?? 0, reason).Asking(
            option,
            advice,
            [.. columns.Select(Label), .. others]
        );

    /// <summary>The header's index, or −1, and that of the first line of samples.</summary>
    private static (int Header, int Start) FindHeader(List<Row> rows, string? sampleColumn)
    {
        int Search(Func<string, bool> isHeading) =>
            rows.FindIndex(0, Math.Min(rows.Count, HeaderRows), row => row.Cells.Any(isHeading));

        bool isNamed = sampleColumn is not null && Cell.Number(sampleColumn) is null;
        int header = isNamed ? Search(cell => Cell.Key(cell) == Cell.Key(sampleColumn!)) : -1;
        if (header < 0)
            header = Search(Headings.OfNames);
        if (header < 0)
            header = Search(Headings.OfScannedNames);
        if (header < 0)
        {
            header = Search(cell => Headings.OfPlaces(cell) && !cell.Any(char.IsDigit));
            if (header >= 0 && (rows[header].Length == 1 || rows[header].Cells.Any(IsWell)))
                header = -1;
        }

        if (header >= 0)
            return (header, header + 1);
        if (WellColumnOf(rows) is not int wells)
            return (-1, 0);

        // A line with a mistyped or missing well is not a title: it stays, to be refused.
        bool IsTitle(Row row) => row.Length == 1 || (row[wells].Length > 0 && !row[wells].Any(char.IsDigit));
        return (-1, rows.TakeWhile(row => !IsWell(row[wells]) && IsTitle(row)).Count());
    }

    /// <summary>In a file without headings, only a column of wells shows that its commas part columns and not names.</summary>
    private static int? WellColumnOf(List<Row> rows)
    {
        int width = rows.Count == 0 ? 0 : rows.Max(row => row.Length);
        return Enumerable
            .Range(0, width > 1 ? width : 0)
            .Cast<int?>()
            .FirstOrDefault(column => 2 * rows.Count(row => IsWell(row[column!.Value])) > rows.Count);
    }

    /// <summary>A heading taken for a sample would move every real one to the next well.</summary>
    private static bool MayBeHeading(List<Row> rows)
    {
        if (rows.Count <= 2)
            return false;

        // pandas heads a column without a name "0".
        string first = rows[0][0];
        if (first == "0")
            return Cell.Number(rows[1][0]) != 1;

        bool isWords = first.All(c => char.IsLetter(c) || c is ' ' or '_' or '#' or '.');
        bool othersHaveDigits = 10 * rows.Count(row => row[0].Any(char.IsDigit)) >= 9 * (rows.Count - 1);
        return isWords && othersHaveDigits;
    }

    private void CheckLines(NonSampleLines nonSamples)
    {
        HashSet<string> controls = nonSamples.ControlsAmong([.. Cells(0)]).Sure;
        bool IsName(Row row) => EmptyPlaces.Meaning(row[0]) is null && !controls.Contains(row[0]);
        if (!HasHeader && Width == 1 && MayBeHeading([.. Body.Where(IsName)]))
        {
            throw Body[0]
                .Error(
                    $"It is ambiguous whether {Format.Quote(Body[0][0])} is a sample or a heading; put the heading 'sample' on the line above the first sample"
                );
        }

        if (Body.FindIndex(row => row.Length > Width) is >= 0 and int at)
        {
            throw Body[at]
                .Error(
                    $"This line has {Format.Count(Body[at].Length)} cells; head the column of names 'sample', and put a name with a comma in quotes"
                );
        }
    }

    private int FindNames(string? sampleColumn)
    {
        if (sampleColumn is not null)
            return Find(SampleListOption.SampleColumn, sampleColumn);

        int[] columns = [.. Enumerable.Range(0, Width)];
        int[] candidates = [.. columns.Where(column => Headings.OfNames(Heading(column)))];
        if (candidates.Length == 0)
            candidates = [.. columns.Where(column => Headings.OfScannedNames(Heading(column)))];
        if (candidates.Length == 0)
            candidates = Width == 1 ? columns : MostVaried([.. columns.Where(MayHoldNames)]);
        if (candidates is [int only])
            return only;

        int[] choices = candidates.Length == 0 ? columns : candidates;
        throw Ask(
            $"It is ambiguous which of the columns {Labels(choices)} holds the names",
            SampleListOption.SampleColumn,
            $"; name one with {SampleListOption.SampleColumn}",
            choices
        );
    }

    private bool MayHoldNames(int column) =>
        !Mostly(Cells(column), IsWell) && !Headings.OfPlaces(Heading(column)) && !Headings.OfPlates(Heading(column));

    /// <summary>Names differ on every line, where a rack, a date or a status repeats. A few may repeat by mistake.</summary>
    private int[] MostVaried(int[] columns)
    {
        bool Varies(int column)
        {
            string[] names = [.. Cells(column).Where(cell => EmptyPlaces.Meaning(cell) is null)];
            return 2 * names.Distinct().Count() > names.Length;
        }

        return columns.Length == 1 && !HasHeader ? columns : [.. columns.Where(Varies)];
    }
}
