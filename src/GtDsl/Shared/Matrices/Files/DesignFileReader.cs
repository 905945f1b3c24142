namespace GtDsl;

/// <summary>Reads every version of what <see cref="DesignFileFormat"/> writes.</summary>
internal sealed class DesignFileReader
{
    private readonly NameIndex _pools = new("pool");
    private readonly NameIndex _samples = new("sample");
    private readonly IncidenceBuilder _matrix = new();
    private readonly List<Place?> _poolPlaces = [];
    private readonly List<Place?> _samplePlaces = [];
    private readonly List<double?> _priors = [];
    private readonly List<(string, bool)> _controls = [];
    private readonly List<(string, string)> _untested = [];
    private readonly AssayLines _assay = new();
    private BatchFacts _batch = BatchFacts.None;
    private Row? _fingerprint;

    /// <summary>The list whose last entry a "well" line fills: that of the pool or sample above it.</summary>
    private List<Place?> _latestPlaces = [];

    public static NamedMatrix Read(List<Row> rows, CancellationToken cancellationToken)
    {
        int marker = DesignFileFormat.FindMarker(rows);
        double? version = Cell.Number(rows[marker][1]);
        if (
            version
            is not (DesignFileFormat.PlainVersion or DesignFileFormat.BenchVersion or DesignFileFormat.BatchVersion)
        )
        {
            throw rows[marker]
                .Error(
                    $"This design file has format version {Format.Quote(rows[marker][1])}, but this release reads up to version {Format.Plain(DesignFileFormat.BatchVersion)}; upgrade GtDsl"
                );
        }

        DesignFileReader reader = new();
        foreach (Row row in rows.Skip(marker + 1))
        {
            cancellationToken.ThrowIfCancellationRequested();
            reader.ReadLine(row);
        }

        NamedMatrix matrix = reader.Finish(rows[marker]);

        // The fingerprint does not cover the wells and priors that follow the last sample.
        Row last = rows[rows.Count - 1];
        if (version != DesignFileFormat.PlainVersion && !Cell.Is(last[0], "end"))
            throw last.Error("The design file does not finish with the line 'end': it was cut short, sorted or edited");
        return matrix;
    }

    private void ReadLine(Row row)
    {
        switch (row[0].ToUpperInvariant())
        {
            case "SAMPLE":
                ReadSample(row);
                break;
            case "POOL":
                _pools.Define(Cell.Unprotect(row[1]), row.Line);
                _poolPlaces.Add(null);
                _latestPlaces = _poolPlaces;
                break;
            case "WELL":
                ReadWell(row);
                break;
            case "PRIOR":
                ReadPrior(row);
                break;
            case "BATCH":
                _batch = _batch with
                {
                    Name = row[1].Length > 0 ? Cell.Unprotect(row[1]) : throw row.Error("The batch has lost its name"),
                };
                break;
            case "CONTROL":
                _controls.Add(ReadControl(row));
                break;
            case "UNTESTED":
                _untested.Add((Cell.Unprotect(row[1]), Cell.Unprotect(row[2])));
                break;
            case "FINGERPRINT":
                _fingerprint = row;
                break;
            case "ORIGIN" or "END":
                break;
            default:
                if (!_assay.TryAdd(row))
                    throw UnknownLine(row);
                break;
        }
    }

    private static FileContentException UnknownLine(Row row) =>
        row.Error(
            $"A line of a design file starts with pool, sample, well, prior, batch, {string.Join(", ", AssayLines.Kinds)}, "
                + $"control, untested, fingerprint, origin or end, not {Format.Quote(row[0])}"
        );

    private static (string, bool) ReadControl(Row row) =>
        PlateSize.ParseWell(row[1]) is (int wellRow, int column)
        && (Cell.Is(row[2], "positive") || Cell.Is(row[2], "negative"))
            ? (new Place("", wellRow, column, PlateSize.Largest).Well, Cell.Is(row[2], "positive"))
            : throw row.Error("A control's line has its well and its kind, as in control,H12,negative");

    private void ReadSample(Row row)
    {
        _samples.Define(Cell.Unprotect(row[1]), row.Line);
        foreach (string cell in row.Cells.Skip(2))
            _matrix.Add(PoolNumber(cell, row) - 1);
        _matrix.EndRow();
        _samplePlaces.Add(null);
        _priors.Add(null);
        _latestPlaces = _samplePlaces;
    }

    private void ReadWell(Row row)
    {
        if (_latestPlaces.Count == 0 || _latestPlaces[_latestPlaces.Count - 1] is not null)
            throw row.Error("A well must follow the line of its own pool or sample");
        if (
            row[1].Length == 0
            || PlateSize.WithWells(Cell.Number(row[3])) is not { } size
            || PlateSize.ParseWell(row[2]) is not (int wellRow, int column)
            || !size.Has(wellRow, column)
        )
        {
            throw row.Error("A well's line has a plate's name, a well of it and its size, as in well,Rack1,B7,96");
        }

        _latestPlaces[_latestPlaces.Count - 1] = new Place(Cell.Unprotect(row[1]), wellRow, column, size);
    }

    private void ReadPrior(Row row)
    {
        if (_latestPlaces != _samplePlaces || _priors[_priors.Count - 1] is not null)
            throw row.Error("A prior must follow the line of its own sample");
        _priors[_priors.Count - 1] = Cell.Number(row[1]) is double prior and > 0 and < 1
            ? prior
            : throw row.Error($"A prior is above 0 and below 1, not {Format.Quote(row[1])}");
    }

    private int PoolNumber(string cell, Row row)
    {
        int pools = _pools.Names.Count;
        return Cell.Number(cell) is double number && number >= 1 && number <= pools && number == Math.Floor(number)
            ? (int)number
            : throw row.Error($"{Format.Quote(cell)} is not a pool's number from 1 to {Format.Count(pools)}");
    }

    private NamedMatrix Finish(Row marker)
    {
        Incidence testsOf = _matrix.Build(_pools.Names.Count);
        Row stated = _fingerprint ?? throw marker.Error("The design file has lost its fingerprint");
        if (testsOf.Rows == 0 || testsOf.Columns == 0 || !Cell.Is(stated[1], testsOf.Fingerprint()))
            throw stated.Error("The matrix does not match its fingerprint: the file was cut short, sorted or edited");

        return new(testsOf, [.. _samples.Names], [.. _pools.Names])
        {
            Batch = _batch with { Assay = _assay.Read(), Controls = _controls, Untested = _untested },
            ItemPlaces = AllOrNone(_samplePlaces, _samples),
            TestPlaces = AllOrNone(_poolPlaces, _pools),
            Priors = _priors.Any(prior => prior is not null) ? [.. _priors] : null,
        };
    }

    private static Place[]? AllOrNone(List<Place?> places, NameIndex names)
    {
        if (places.All(place => place is null))
            return null;

        HashSet<Place> taken = [];
        for (int index = 0; index < places.Count; index++)
        {
            string name = Format.Quote(names.Names[index]);
            Place place = places[index] ?? throw new FileContentException(0, $"{name} has no well, but others have");
            if (!taken.Add(place))
                throw new FileContentException(0, $"{name} shares the well {place.Well} with another");
        }

        return [.. places.OfType<Place>()];
    }
}
