namespace GtDsl.Lab;

/// <summary>Sample names, one a line or one column of a table or rack scan, with their wells and priors if it has them.</summary>
public sealed class SampleList
{
    private readonly LabFile _file;
    private readonly SampleListOptions _options;
    private readonly SampleTable _table;
    private readonly HashSet<int> _hiddenLines;
    private readonly double?[]? _priors;
    private readonly SampleListText _text;

    /// <summary>Null where the wells are ambiguous, which matters only once they are asked for.</summary>
    private readonly PositionColumns? _positions;

    private SampleList(LabFile file, SampleListOptions options)
    {
        FileReader reader = new(file, options);
        Sheet sheet = reader.ReadSheet(spacesDelimit: false);
        _file = file;
        _options = options;
        _hiddenLines = sheet.HiddenLines;
        _table = new(PastedNames.Arrange(VisibleRows(sheet), file, reader.Findings), options);
        _positions = TryFindPositions();

        Names = ReadNames();
        reader.CheckNames(Names.Concat(_table.Samples.Select(row => _positions?.PlateOf(row)).OfType<string>()));
        Findings = reader.Findings;
        _text = new(sheet, _table, _positions, Names);
        Findings.Warnings.AddRange(_text.Warnings());
        _priors = PriorColumn.Read(_table, Findings);
        Findings.Notes.AddRange(_text.Notes(_priors));
    }

    /// <summary>The samples, in the list's order.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>What was understood or assumed, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes => Voice.CSharp.Say(Findings.Notes);

    /// <summary>Lines that may stand for a sample but are not pooled, and names that may be damaged.</summary>
    public IReadOnlyList<string> Warnings => Voice.CSharp.Say(Findings.Warnings);

    /// <summary>The chance of being positive before any test, for each sample that the list gives one.</summary>
    public IReadOnlyDictionary<string, double> Priors =>
        Names
            .Zip(_priors ?? [])
            .Where(sample => sample.Second is not null)
            .ToDictionary(sample => sample.First, sample => sample.Second!.Value);

    internal Findings Findings { get; }

    internal bool KeepsPlaces => _options.SparePlaces == SparePlaces.Keep;

    internal bool HasWells => _positions is not { Wells: null };

    /// <summary>Reads a list of samples, from text or a workbook.</summary>
    /// <exception cref="LabFileException">The file is malformed or ambiguous.</exception>
    public static SampleList Read(LabFile file, SampleListOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        return file.Reading(() => new SampleList(file, options ?? new()));
    }

    /// <summary>
    /// The same matrix, with these names and priors on its samples, in the list's order. A design that has these very names
    /// keeps its own order. <see cref="BenchLayout"/> adds the wells too.
    /// </summary>
    /// <exception cref="LabFileException">The design has another number of samples.</exception>
    public PoolingDesign NameSamplesOf(PoolingDesign design) =>
        NameSamplesOf(design, new BenchOptions(), new Findings());

    /// <summary>The size of a design for this list. Where places are kept, it has those of a few tubes that the scan has no line for.</summary>
    internal int PlacesOn(BenchOptions bench)
    {
        int lines = _table.Body.Count;
        if (!KeepsPlaces || !HasWells)
            return KeepsPlaces ? lines : Names.Count;

        Place[] tubes = PlaceTubes(bench);
        int wells = tubes.DistinctBy(tube => tube.Plate).Sum(tube => tube.Size.Wells);
        int spanned = wells - KeptPlaces.UnusedWells(tubes).Count(well => well.Plate == tubes[^1].Plate);
        return spanned > lines && spanned - lines <= KeptPlaces.MostMissing ? spanned : lines;
    }

    internal PoolingDesign NameSamplesOf(PoolingDesign design, BenchOptions bench, Findings findings)
    {
        ArgumentNullException.ThrowIfNull(design);
        int places = design.Items;
        bool isCounted = Enumerable.Range(0, places).All(item => design.ItemName(item) == Format.Plain(item + 1));
        List<(string Place, string Reason)> untested = [.. _text.Unread];
        int[] lines = [.. Enumerable.Range(0, Names.Count)];

        if (FindKeptPlaces(design, isCounted, bench) is { } kept)
        {
            string[] gaps = [.. kept.Gaps(places, UnusedWells(bench)).Except(untested.Select(tube => tube.Place))];
            untested.AddRange(gaps.Select(gap => (gap, "no sample")));
            findings.Warnings.AddRange(_text.Unlisted(gaps));
            lines = [.. lines.OrderBy(line => kept.Items[line])];
            design = Names.Count == places ? design : Keep(design, [.. kept.Items.Order()], findings);
        }
        else
        {
            design = Names.Count == places ? design : DropSparePlaces(design, findings);

            // A design that only counts its samples does not name them.
            if (!isCounted && LinesOf(design) is { } known)
            {
                lines = known;
                findings.Note($"The design has the list's names already, so each sample keeps its pools.");
            }
        }

        NamedMatrix matrix = design.Matrix with
        {
            Batch = design.Matrix.Batch with { Untested = untested },
            ItemNames = [.. lines.Select(line => Names[line])],
            ItemPlaces = null,
            Priors = _priors is null ? null : [.. lines.Select(line => _priors[line])],
        };
        return new(matrix, design.Parameters, design.Seed);
    }

    /// <summary>The well of each sample of a design that has the list's names.</summary>
    internal Place[] Place(PoolingDesign named, Plate plate, bool isOrderStated, Findings findings)
    {
        PositionColumns positions = _file.Reading(() => _positions ?? new(_table, _options));
        Place[] places = PlaceTubes(plate, isOrderStated);
        findings.Notes.AddRange(positions.Describe());
        if (positions.Wells is null && FirstGap() is int line)
        {
            findings.Warn(
                $"Line {Format.Plain(line)} of the sample list is empty, but no well is skipped for it. To leave wells empty, add a column headed 'well'."
            );
        }

        return [.. LinesOf(named)!.Select(index => places[index])];
    }

    /// <summary>A merged cell, such as a rack's name, stands for every cell that it covers.</summary>
    private static List<Row> VisibleRows(Sheet sheet)
    {
        ILookup<int, int> flawed = sheet.Flaws.Keys.ToLookup(cell => cell.Line, cell => cell.Column);
        Row AsShown(Row row)
        {
            // A title that is merged across the sheet stays one cell.
            if (
                !flawed.Contains(row.Line)
                || flawed[row.Line].All(column => sheet.Shown(row, column) == row[0]) && row.Length == 1
            )
            {
                return row;
            }

            int length = Math.Max(row.Length, flawed[row.Line].Max() + 1);
            return new(row.Line, [.. Enumerable.Range(0, length).Select(column => sheet.Shown(row, column))]);
        }

        return [.. sheet.Rows.Where(row => !sheet.IsHidden(row) && !row.IsCodeFence).Select(AsShown)];
    }

    /// <summary>Each sample's index in the list; null unless the design has just the list's names.</summary>
    private int[]? LinesOf(PoolingDesign design)
    {
        Dictionary<string, int> indexOf = Enumerable.Range(0, Names.Count).ToDictionary(at => Cell.Key(Names[at]));
        int[] lines = new int[design.Items];
        for (int item = 0; item < lines.Length; item++)
        {
            if (!indexOf.TryGetValue(Cell.Key(design.ItemName(item)), out lines[item]))
                return null;
        }

        return lines;
    }

    private Place[] PlaceTubes(Plate plate, bool isOrderStated) =>
        _file.Reading(() => new TubePlacer(_table, _positions ?? new(_table, _options), plate).PlaceAll(isOrderStated));

    private Place[] PlaceTubes(BenchOptions bench) => PlaceTubes(bench.SourcePlate, bench.WellOrder is not null);

    private IEnumerable<string> UnusedWells(BenchOptions bench) =>
        HasWells
            ? KeptPlaces
                .UnusedWells(PlaceTubes(bench))
                .Select(well => KeptPlaces.LabelOf(well, _positions!.NamesPlates))
            : [];

    /// <summary>Null where the samples take the design's places in order, or those that have their names.</summary>
    private KeptPlaces? FindKeptPlaces(PoolingDesign design, bool isCounted, BenchOptions bench)
    {
        if (Names.Count > design.Items || (!isCounted && ItemsWithTheseNames(design) is not null))
            return null;

        // An array's pools are the plate's own rows and columns, in whatever order the list has its tubes, and its gaps can't close.
        Plate plate = bench.SourcePlate;
        bool mayKeep = _options.SparePlaces != SparePlaces.Refuse || Names.Count == design.Items;
        if (mayKeep && ArrayPlates.WellsOf(design, plate.Size) is { } wells)
        {
            Place[] standing = PlaceTubes(bench);
            if (KeptPlaces.ByWells(standing, wells, _positions!.NamesPlates) is { } inArray)
                return inArray;
        }

        if (!KeepsPlaces)
            return null;

        KeptPlaces byLines = KeptPlaces.ByLines(_table, _text.PlaceOf);
        KeptPlaces? kept = byLines.Items[^1] < design.Items ? byLines : null;
        if (HasWells)
        {
            Place[] tubes = PlaceTubes(bench);
            bool namesPlates = _positions!.NamesPlates;
            kept = design.Matrix.ItemPlaces is { } stored ? KeptPlaces.ByWells(tubes, stored, namesPlates) : null;
            kept ??=
                _table.Body.Count == design.Items
                    ? byLines
                    : KeptPlaces.ByFullRacks(tubes, design.Items, plate, namesPlates);
        }

        if (kept is not null || Names.Count == design.Items)
            return kept;
        throw new FileContentException(0, $"Some tubes stand past the design's {Format.Count(design.Items, "place")}")
            .Suggesting(
                "; use a larger design, or close the gaps with",
                SampleListOption.SparePlaces.SetTo(SparePlaces.Drop)
            )
            .In(_file.Name);
    }

    /// <summary>Null unless the design has every name of the list.</summary>
    private int[]? ItemsWithTheseNames(PoolingDesign design)
    {
        HashSet<string> listed = [.. Names.Select(Cell.Key)];
        int[] items =
        [
            .. Enumerable.Range(0, design.Items).Where(at => listed.Contains(Cell.Key(design.ItemName(at)))),
        ];
        return items.Length == Names.Count ? items : null;
    }

    private PoolingDesign DropSparePlaces(PoolingDesign design, Findings findings)
    {
        string counts =
            $"The file lists {Format.Count(Names.Count, "name")}, but the design has {Format.Count(design.Items, "sample")}";
        if (Names.Count > design.Items)
            throw new LabFileException(_file.Name, new FileContentException(0, counts));
        if (_options.SparePlaces == SparePlaces.Refuse)
        {
            Mention keep = SampleListOption.SparePlaces.SetTo(SparePlaces.Keep);
            Mention drop = SampleListOption.SparePlaces.SetTo(SparePlaces.Drop);
            throw new FileContentException(0, counts)
                .Asking(
                    drop.Option,
                    $"; {keep} leaves each missing tube's place empty, and {drop} leaves the rest of the design unused",
                    [.. keep.Values, .. drop.Values]
                )
                .In(_file.Name);
        }

        return Keep(design, ItemsWithTheseNames(design) ?? [.. Enumerable.Range(0, Names.Count)], findings);
    }

    private static PoolingDesign Keep(PoolingDesign design, int[] items, Findings findings)
    {
        PoolingDesign smaller = DesignSubset.Keep(design, items);
        if (smaller.Tests >= smaller.Items && design.Tests < design.Items)
        {
            findings.Warn(
                $"These {Format.Count(smaller.Items, "sample")} go into {Format.Count(smaller.Tests, "pool")}. Testing each alone is cheaper."
            );
        }

        int emptied = design.Tests - smaller.Tests;
        string pools = emptied == 0 ? "" : $", and {Format.Count(emptied, "pool")} with no sample left";
        findings.Note(
            $"Left unused: {Format.Count(design.Items - smaller.Items, "spare place")} of the design{pools}."
        );
        return smaller;
    }

    private PositionColumns? TryFindPositions()
    {
        try
        {
            return new(_table, _options);
        }
        catch (Exception error) when (error is FileContentException or QuestionException)
        {
            // Place raises it again.
            return null;
        }
    }

    private string[] ReadNames()
    {
        // A robot's log may have a column for each tube's name that it leaves blank, beside one that it fills.
        int[] filled = [.. _table.OtherColumns.Where(column => _table.Cells(column).Any(cell => cell.Length > 0))];
        if (filled.Length > 0 && _table.Cells(_table.Names).All(cell => cell.Length == 0))
        {
            LabOption option = SampleListOption.SampleColumn;
            throw _table.Ask(
                $"The file lists no samples in the column {_table.Labels([_table.Names])}",
                option,
                $"; name another with {option}",
                filled
            );
        }

        // Without wells, nothing shows that a blank name is an empty place and not a slip.
        NameIndex names = new("sample");
        foreach (Row row in _table.Body)
        {
            if (_table.HasSample(row) || (row[_table.Names].Length == 0 && !HasWells))
                names.Define(row[_table.Names], row.Line);
        }

        return names.Names.Count > 0
            ? [.. names.Names]
            : throw new FileContentException(0, "The file lists no samples: every place is empty, unread or a control");
    }

    /// <summary>The first empty line among the samples, which may have been meant as an empty well.</summary>
    private int? FirstGap()
    {
        foreach ((Row above, Row below) in _table.Body.Zip(_table.Body.Skip(1)))
        {
            bool isSameRack = _table.RackAbove(above) == _table.RackAbove(below);
            if (isSameRack && below.Line > above.Line + 1 && !_hiddenLines.Contains(above.Line + 1))
                return above.Line + 1;
        }

        return null;
    }
}
