namespace GtDsl;

/// <summary>Lines that name a pool or a sample and then its partners: one each for pairs, or all of them.</summary>
internal static class ListLayout
{
    public static DesignReading Read(List<Row> rows, DesignReader reader) => Read(ListTable.Of(rows), reader);

    public static DesignReading Read(ListTable table, DesignReader reader)
    {
        (Row? header, List<Row> body) = table;
        bool pairs =
            reader.Layout is DesignLayout.Auto
                ? 2 * body.Count(row => row.Length == 2) > body.Count
                    && (body.All(row => row.Length <= 2) || body.Select(row => row[0]).Distinct().Count() < body.Count)
                : reader.Layout is DesignLayout.PoolSamplePairs or DesignLayout.SamplePoolPairs;
        NameIndex keys = new("name"),
            partners = new("name");
        List<List<int>> partnersOf = [];
        foreach (Row row in body)
        {
            reader.CancellationToken.ThrowIfCancellationRequested();
            if (pairs && row.Length != 2)
                throw row.Error($"A pair has two cells, but this line has {Format.Count(row.Length)}");
            if (!pairs)
                Define(keys, row);
            int key = keys.Mention(row[0], row.Line);
            if (key == partnersOf.Count)
                partnersOf.Add([]);
            partnersOf[key].AddRange(row.Cells.Skip(1).Select(cell => partners.Mention(cell, row.Line)));
        }

        (string[] first, int[] keyPlace) = keys.Arrange();
        (string[] second, int[] partnerPlace) = partners.Arrange();
        int[] keyAt = [.. Enumerable.Repeat(-1, first.Length)];
        for (int key = 0; key < keyPlace.Length; key++)
            keyAt[keyPlace[key]] = key;

        IncidenceBuilder builder = new();
        foreach (int key in keyAt)
        {
            foreach (int partner in key < 0 ? [] : partnersOf[key])
                builder.Add(partnerPlace[partner]);
            if (builder.EndRow() is int repeated && !pairs)
            {
                throw body[key]
                    .Error(
                        $"{Format.Quote(second[repeated])} stands twice on this line. Expected a sample and its pools, a pool and its samples, or a matrix of 0 and 1"
                    );
            }
        }

        (DesignLayout PoolsFirst, DesignLayout) layouts = pairs
            ? (DesignLayout.PoolSamplePairs, DesignLayout.SamplePoolPairs)
            : (DesignLayout.PoolThenSamples, DesignLayout.SampleThenPools);
        DesignReading reading = reader.Orient(
            builder.Build(second.Length),
            first,
            second,
            body[0].Line,
            layouts,
            Labels.MeansPools(header?[0] ?? ""),
            !Labels.MeansPools(header?[1] ?? "")
        );
        return reading with
        {
            OrdersPools =
                reading.Layout == DesignLayout.PoolThenSamples
                || (reading.Layout == layouts.PoolsFirst ? keys : partners).AreNumbered,
        };
    }

    /// <summary>Where each line lists only partners, its first is taken for its name, and soon recurs.</summary>
    private static void Define(NameIndex keys, Row row)
    {
        try
        {
            keys.Define(row[0], row.Line);
        }
        catch (FileContentException error) when (row.Length > 1 && ListTable.Alike(row[0], row[1]))
        {
            throw row.Error(
                $"{error.Reason}. If the lines have no names, start each with the name of its sample or pool"
            );
        }
    }
}
