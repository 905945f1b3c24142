namespace GtDsl.Lab;

/// <summary>The columns of a sample list that say where its tubes stand. None is passed over without a word.</summary>
internal sealed class PositionColumns
{
    public const string None = "none";

    private readonly SampleTable _table;
    private readonly List<WellSource> _sources;
    private readonly int? _plates;

    public PositionColumns(SampleTable table, SampleListOptions options)
    {
        _table = table;
        _sources = WellSource.AllIn(table);

        // Beside a well, "Rack position" is the rack's place on the deck.
        if (_sources.Count > 1)
            _sources.RemoveAll(source => NamesRacks(source) && _sources.Any(other => !NamesRacks(other)));

        Wells = options.WellColumn is { } wells ? Named(wells) : ChooseWells();
        _plates = options.PlateColumn switch
        {
            null => ChoosePlates(),
            string label when Cell.Is(label, None) => null,
            string label => table.Find(SampleListOption.PlateColumn, label),
        };
        if (Wells is null && options.WellColumn is null)
            RefuseHalfAWell();
    }

    /// <summary>Null where the samples fill their plates in order.</summary>
    public WellSource? Wells { get; }

    public bool NamesPlates => _plates is not null || _table.HasRackLines;

    /// <summary>Null where the list names no plates.</summary>
    public string? PlateOf(Row row)
    {
        if (Wells is not null && WellSource.Split(Wells.Text(row)) is { Plate: { } inWell })
            return _plates is int beside && !Cell.Is(row[beside], inWell) ? $"{row[beside]} {inWell}" : inWell;
        if (_plates is int column)
            return row[column];
        return _table.HasRackLines ? _table.RackAbove(row) : null;
    }

    /// <summary>Which columns were used, and which were not though they might have been.</summary>
    public IEnumerable<Sentence> Describe()
    {
        if (Wells is not null)
            yield return $"Wells are from column {_table.Labels(Wells.Columns)} of the sample list.";
        if (_plates is int plates)
            yield return $"Plates are from column {_table.Labels([plates])}.";

        IEnumerable<int> agreeing = _sources.Where(Agrees).SelectMany(source => source.Columns);
        IEnumerable<int> headed = _table.OtherColumns.Where(column =>
            Headings.OfPlaces(_table.Heading(column)) || Headings.OfPlates(_table.Heading(column))
        );
        int[] unused =
        [
            .. _sources
                .SelectMany(source => source.Columns)
                .Union(headed)
                .Except(agreeing)
                .Where(column => column != _plates),
        ];
        if (unused.Length > 0)
            yield return $"Not taken for where the tubes stand: column {_table.Labels(unused)}.";
    }

    private bool NamesRacks(WellSource source) =>
        source.Columns is [int column]
        && Headings.OfPlates(_table.Heading(column))
        && !SampleTable.Mostly(_table.Cells(column), cell => WellSource.Split(cell) is not null);

    private bool IsDestination(int column) => Headings.OfDestinations(_table.Heading(column));

    private WellSource? Named(string label)
    {
        if (Cell.Is(label, None))
            return null;
        int column = _table.Find(SampleListOption.WellColumn, label);
        return _sources.Find(source => source.Columns.Contains(column)) ?? WellSource.Of(_table, column, true);
    }

    private WellSource? ChooseWells()
    {
        if (_sources.Count == 0)
            return null;

        // "B7" says more than 13, and a heading more than the look of the values.
        WellSource[] candidates =
        [
            .. _sources
                .Where(source => !source.Columns.Any(IsDestination))
                .OrderBy(source => source.IsNumbered)
                .ThenByDescending(source => source.IsHeaded),
        ];
        if (candidates.Length == 0)
            throw AskForWells("speaks of a destination, so it is ambiguous whether the tubes stand there", _sources);

        WellSource best = candidates[0];
        foreach (WellSource other in candidates.Skip(1))
        {
            // A ward or a diagnosis may look like a well, but it repeats where wells don't.
            bool isLookalike = !other.IsHeaded && best.IsHeaded && Variety(other) < Variety(best);
            if (!isLookalike && !Agree(best, other))
                throw AskForWells("give different wells, so it is ambiguous where the tubes stand", candidates);
        }

        return best;
    }

    private QuestionException AskForWells(string reason, IEnumerable<WellSource> sources)
    {
        int[] columns = [.. sources.Select(source => source.Columns[0])];
        string subject = columns.Length == 1 ? "The column" : "The columns";
        return _table.Ask(
            $"{subject} {_table.Labels(columns)} {reason}",
            SampleListOption.WellColumn,
            $"; set {SampleListOption.WellColumn} to the right one, or to {None}",
            columns,
            None
        );
    }

    private int Variety(WellSource source) => _table.Body.Select(source.Text).Distinct().Count();

    private bool Agrees(WellSource source) => Wells is not null && (source == Wells || Agree(Wells, source));

    private bool Agree(WellSource first, WellSource second)
    {
        (int, int)? WellOf(WellSource source, Row row, Plate plate)
        {
            if (!source.IsNumbered)
                return WellSource.Split(source.Text(row)) is { } well ? (well.Row, well.Column) : null;
            Place? counted = WellSource.WholeNumber(source.Text(row)) is int number ? plate.At("", number - 1) : null;
            return counted is { } place ? (place.Row, place.Column) : null;
        }

        // Numbers agree with letters if some way of counting some plate makes them.
        IEnumerable<Plate> countings = PlateSize.All.SelectMany(size =>
            Enum.GetValues<WellOrder>().Select(order => new Plate(size, order))
        );
        return countings.Any(plate =>
            _table.Samples.All(row => WellOf(first, row, plate) == WellOf(second, row, plate))
        );
    }

    private int? ChoosePlates()
    {
        int[] columns = [.. _table.OtherColumns.Except(_sources.SelectMany(source => source.Columns))];
        int[] candidates =
        [
            .. columns.Where(column => _table.Cells(column).Any(cell => cell.Length > 0) && MayNamePlates(column)),
        ];
        if (candidates.Length == 0)
            return null;

        // A rack's name and its barcode part the lines alike, and either will do.
        int Groups(params int[] by) =>
            _table.Samples.Select(row => string.Join('\n', by.Select(column => row[column]))).Distinct().Count();
        int together = Groups(candidates);
        if (candidates.Length == 1 || (_table.HasHeader && candidates.All(column => Groups(column) == together)))
            return candidates[^1];

        throw _table.Ask(
            $"It is ambiguous which of the columns {_table.Labels(candidates)} names the plates",
            SampleListOption.PlateColumn,
            $"; set {SampleListOption.PlateColumn} to one, or to {None}",
            candidates,
            None
        );
    }

    private bool MayNamePlates(int column)
    {
        if (_table.HasHeader)
            return Headings.OfPlates(_table.Heading(column)) && !IsDestination(column);

        static bool IsTimeOrStatus(string cell) =>
            Cell.Is(cell, "OK")
            || EmptyPlaces.Meaning(cell) is not null
            || (cell.Count(c => c is '/' or ':' or '-' or '.') >= 2 && cell.Count(char.IsLetter) <= "AM".Length);
        return !SampleTable.Mostly(_table.Cells(column), IsTimeOrStatus);
    }

    /// <summary>A row's letter with no column beside it says something of where a tube stands, but not enough.</summary>
    private void RefuseHalfAWell()
    {
        foreach (int column in _table.OtherColumns)
        {
            string heading = _table.Heading(column);
            bool hasLetters = SampleTable.Mostly(_table.Cells(column), cell => PlateSize.ParseRow(cell) is not null);
            if (hasLetters && (Headings.OfRows(heading) || Headings.OfColumns(heading)))
            {
                throw _table.Ask(
                    $"The column {Format.Quote(heading)} gives only half of each well",
                    SampleListOption.WellColumn,
                    $"; head the two halves 'Row' and 'Column', or set {SampleListOption.WellColumn.SetTo(None)}",
                    [],
                    None
                );
            }
        }
    }
}
