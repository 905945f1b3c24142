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
        if (DesignFileFormat.Recognises(rows))
            return new(DesignFileFormat.Read(rows, CancellationToken), null);

        rows =
        [
            .. rows.SkipWhile(row =>
                row[0] == "#" ? row.Length == 1 : row[0].StartsWith("# ", StringComparison.Ordinal)
            ),
        ];
        if (rows.Count == 0)
            throw new FileContentException(0, "The file holds no design: it is empty");

        bool isMatrix =
            Layout is DesignLayout.Auto
                ? MatrixLayout.Recognises(rows)
                : Layout is DesignLayout.PoolsAsRows or DesignLayout.SamplesAsRows;
        DesignReading reading = isMatrix ? MatrixLayout.Read(rows, this) : ListLayout.Read(rows, this);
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
        bool poolsFirst = Layout is not DesignLayout.Auto
            ? Layout == layouts.PoolsFirst
            : Labels.FirstIsPools(
                line,
                table.Rows,
                table.Columns,
                $"{SpellOption(layouts.PoolsFirst)} or {SpellOption(layouts.SamplesFirst)}",
                [.. evidence, Labels.AllMeanPools(first), !Labels.AllMeanPools(second)]
            );
        return poolsFirst
            ? new(new(table.Transpose(), second, first), layouts.PoolsFirst)
            : new(new(table, first, second), layouts.SamplesFirst);
    }
}
