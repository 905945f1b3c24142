namespace GtDsl;

/// <summary>A design as read.</summary>
/// <param name="Matrix">The design.</param>
/// <param name="Layout">Null for a design file of our own.</param>
/// <param name="OrdersPools">False where the pools are merely in the order in which the file first mentions them.</param>
internal sealed record DesignReading(NamedMatrix Matrix, DesignLayout? Layout, bool OrdersPools = true);

/// <summary>Reads a design in any layout. The generator, the library and the tool all come through here.</summary>
/// <param name="Layout">The layout that the user asked for.</param>
/// <param name="SpellOption">How this user would ask for a layout, for messages.</param>
/// <param name="CancellationToken">Checked at each row.</param>
internal sealed record DesignReader(
    DesignLayout Layout,
    Func<DesignLayout, string> SpellOption,
    CancellationToken CancellationToken
)
{
    public DesignReading Read(string text) => Read(DelimitedText.Parse(text, spacesDelimit: true, CancellationToken));

    public DesignReading Read(List<Row> rows)
    {
        rows = [.. rows.Where(row => !row.IsCodeFence)];
        if (DesignFileFormat.Recognises(rows))
            return new(DesignFileReader.Read(rows, CancellationToken), null);

        rows =
        [
            .. rows.SkipWhile(row =>
                row[0] == "#" ? row.Length == 1 : row[0].StartsWith("# ", StringComparison.Ordinal)
            ),
        ];
        if (rows.Count == 0)
            throw new FileContentException(0, "The file holds no design: it is empty");

        DesignReading reading = ReadLayout(rows);
        return reading.Matrix.TestsOf.Entries.Length > 0
            ? reading
            : throw rows[0].Error("The file holds no design: no sample is in any pool");
    }

    /// <summary>Turns a table with a row for each of its first side into a design.</summary>
    public DesignReading Orient(
        Incidence table,
        string[]? first,
        string[]? second,
        int line,
        (DesignLayout PoolsFirst, DesignLayout SamplesFirst) layouts,
        params bool?[] evidence
    )
    {
        bool poolsFirst = Layout == layouts.PoolsFirst;
        if (Layout is DesignLayout.Auto)
        {
            bool?[] labels = [.. evidence, Labels.AllMeanPools(first), !Labels.AllMeanPools(second)];
            poolsFirst = Labels.FirstIsPools(table.Rows, table.Columns, labels)
                ?? throw AmbiguousOrientation(line, table, labels, [layouts.PoolsFirst, layouts.SamplesFirst]);
        }

        return poolsFirst
            ? new(new NamedMatrix(table.Transpose(), second, first), layouts.PoolsFirst)
            : new(new NamedMatrix(table, first, second), layouts.SamplesFirst);
    }

    private DesignReading ReadLayout(List<Row> rows)
    {
        bool isAuto = Layout is DesignLayout.Auto;
        if (isAuto || Layout is DesignLayout.PoolsAsRows or DesignLayout.SamplesAsRows)
        {
            List<Row>? rewritten = MarkedMatrix.AsBits(rows) ?? MatrixMargins.WithNamesFirst(rows);
            if (rewritten is not null || !isAuto || MatrixLayout.Recognises(rows))
                return MatrixLayout.Read(rewritten ?? rows, this);
        }

        bool hasPoolColumns = isAuto ? ColumnLayout.Recognises(rows) : Layout is DesignLayout.PoolColumns;
        return hasPoolColumns ? ColumnLayout.Read(rows, this) : ListLayout.Read(rows, this);
    }

    private FileContentException AmbiguousOrientation(int line, Incidence table, bool?[] labels, DesignLayout[] choices)
    {
        string cause = labels.Contains(true)
            ? "the labels disagree, with each other or with the shape, on which are pools and which are samples"
            : $"there are {Format.Count(table.Rows)} each way, and no label says which are pools";
        string advice = $". Set {string.Join(" or ", choices.Select(SpellOption))}";
        return new(line, $"The orientation is ambiguous: {cause}", advice: advice) { Layouts = choices };
    }
}
