namespace GtDsl.Lab;

/// <summary>Sample names, one a line or one column of a table, and where they stand if the table says.</summary>
public sealed class SampleList
{
    private const int HeaderRows = 10;

    private readonly LabFile _file;
    private readonly Row? _header;
    private readonly List<Row> _body;

    private SampleList(LabFile file, ReadOptions options, string? column)
    {
        FileReader reader = new(file, options);
        List<Row> rows = reader.ReadRows(spacesDelimit: false);
        bool IsHeading(string cell) =>
            column is null
                ? Labels.IsHeading(cell) && Labels.MeansPools(cell) != true
                : Cell.Key(cell) == Cell.Key(column);
        int header = rows.FindIndex(0, Math.Min(rows.Count, HeaderRows), row => row.Cells.Any(IsHeading));
        if (header < 0 && column is not null)
            throw new FileContentException(0, $"No column is called {Format.Quote(column)}");
        if (header >= 0 && rows[header].Cells.Count(IsHeading) > 1)
        {
            throw rows[header]
                .Error(
                    $"It is ambiguous which of {Format.Some(rows[header].Cells)} holds the names; name one with --sample-column"
                );
        }

        _file = file;
        _header = header < 0 ? null : rows[header];
        _body = rows[(header + 1)..];
        if (_body.Count == 0)
            throw new FileContentException(0, "The file lists no samples");
        if (header < 0 && MayBeHeading(_body))
        {
            throw _body[0]
                .Error(
                    $"It is ambiguous whether {Format.Quote(_body[0][0])} is a sample or a heading; put the heading 'sample' on the line above the first sample"
                );
        }

        int at = header < 0 ? 0 : Array.FindIndex(rows[header].Cells, IsHeading);
        NameIndex names = new("sample");
        foreach (Row row in _body)
        {
            if (row.Length > (_header?.Length ?? 1))
            {
                throw row.Error(
                    $"This line has {Format.Count(row.Length)} cells; head the column of names 'sample', and put a name with a comma in quotes"
                );
            }

            names.Define(row[at], row.Line);
        }

        reader.CheckNames(names.Names);
        Names = [.. names.Names];
        string summary =
            $"Samples: {Format.Count(Names.Count, "name")}, {Spelling.Span(item => Names[item], Names.Count)}.";
        Notes = [.. reader.Notes, summary];
    }

    /// <summary>The samples, in the list's order.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>What was understood or assumed, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The first empty line among the samples, which may have been meant as an empty well.</summary>
    internal int? FirstGap =>
        _body
            .Zip(_body.Skip(1))
            .Where(pair => pair.Second.Line > pair.First.Line + 1)
            .Select(pair => (int?)pair.First.Line + 1)
            .FirstOrDefault();

    /// <summary>Reads a list of samples, from text or a workbook.</summary>
    /// <param name="file">The list.</param>
    /// <param name="options">Its sheet and encoding.</param>
    /// <param name="sampleColumn">The heading of the names, where that is ambiguous.</param>
    /// <exception cref="LabFileException">The file is malformed or ambiguous.</exception>
    public static SampleList Read(LabFile file, ReadOptions? options = null, string? sampleColumn = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        return file.Reading(() => new SampleList(file, options ?? new(), sampleColumn));
    }

    /// <summary>The same matrix, with these names on its samples.</summary>
    /// <exception cref="LabFileException">The design has another number of samples.</exception>
    public PoolingDesign NameSamplesOf(PoolingDesign design)
    {
        ArgumentNullException.ThrowIfNull(design);
        if (Names.Count != design.Items)
        {
            throw new LabFileException(
                _file.Name,
                $"{_file.Name} lists {Format.Count(Names.Count, "name")}, but the design has {Format.Count(design.Items, "sample")}."
            );
        }

        return new(design.Matrix with { ItemNames = [.. Names] }, design.Parameters, design.Seed);
    }

    /// <summary>Where the list's own well and plate columns put the samples; null if it has none.</summary>
    internal Rack? Places(Plate plate) => _file.Reading(() => ReadPlaces(plate));

    private Rack? ReadPlaces(Plate plate)
    {
        int Column(params string[] words) =>
            _header is { } header
                ? Array.FindLastIndex(header.Cells, cell => Labels.Words(cell).Intersect(words).Any())
                : -1;
        int wells = Column("WELL", "POSITION", "POS");
        int plates = Column("PLATE", "RACK");
        if (wells < 0)
            return null;

        NameIndex plateNames = new("plate");
        HashSet<int> taken = [];
        int[] places =
        [
            .. _body.Select(row =>
            {
                int place = plate.Find(
                    plates < 0 || plates == wells ? 1 : plateNames.Mention(row[plates], row.Line) + 1,
                    row[wells]
                )
                    ?? throw row.Error(
                        $"{Format.Quote(row[wells])} is not a well of a plate with {plate.Wells}, such as A1; --source-wells sets the plate's size"
                    );
                return taken.Add(place)
                    ? place
                    : throw row.Error(
                        $"The well {Format.Quote(row[wells])} has two samples; with several plates, add a column headed 'plate'"
                    );
            }),
        ];
        return new(plate, "Samples", Names.Count, places, plateNames.Names);
    }

    /// <summary>A heading taken for a sample would move every real one to the next well.</summary>
    private static bool MayBeHeading(List<Row> rows) =>
        rows.Count > 2
        && (
            rows[0][0] == "0"
                ? Cell.Number(rows[1][0]) != 1
                : rows[0][0].All(c => char.IsLetter(c) || c is ' ' or '_' or '#' or '.')
                    && 10 * rows.Count(row => row[0].Any(char.IsDigit)) >= 9 * (rows.Count - 1)
        );
}
