namespace GtDsl;

/// <summary>Lines that name a pool or a sample and then its partners: one each for pairs, or all of them.</summary>
internal static class ListLayout
{
    private const int HeaderRows = 20;

    public static DesignReading Read(List<Row> rows, DesignReader reader)
    {
        rows = WithoutOtherColumns([.. rows.Select(row => row.Cells.Any(cell => Cell.WithoutPoint(cell) != cell) ? new Row(row.Line, [.. row.Cells.Select(Cell.WithoutPoint)]) : row)]);
        int start = FindBody(rows, out Row? header);
        List<Row> body = rows.GetRange(start, rows.Count - start);
        if (body.Count == 0)
            throw rows[0].Error("The file holds no design: no line has both a pool and a sample");

        bool pairs = reader.Layout is DesignLayout.Auto
            ? 2 * body.Count(row => row.Length == 2) > body.Count && (body.All(row => row.Length <= 2) || HasRepeatedKeys(body))
            : reader.Layout is DesignLayout.PoolSamplePairs or DesignLayout.SamplePoolPairs;
        NameIndex keys = new("name"), partners = new("name");
        List<List<int>> partnersOf = [];
        foreach (Row row in body)
        {
            reader.CancellationToken.ThrowIfCancellationRequested();
            if (pairs && row.Length != 2)
                throw row.Error($"A pair has two cells, but this line has {Format.Count(row.Length)}");
            if (IsHeader(row))
                throw row.Error("A second header stands among the data");
            if (Array.FindIndex(row.Cells, IsLost) is >= 0 and int lost)
                throw row.Error($"Cell {Format.Count(lost + 1)} is {(row[lost].Length == 0 ? "blank" : Format.Quote(row[lost]))}, where a name is expected");
            if (!pairs)
                keys.Define(row[0], row.Line);
            int key = keys.Mention(row[0], row.Line);
            if (key == partnersOf.Count)
                partnersOf.Add([]);
            partnersOf[key].AddRange(row.Cells.Skip(1).Select(cell => partners.Mention(cell, row.Line)));
        }

        (string[] first, int[] keyPlace) = keys.Arrange(0);
        (string[] second, int[] partnerPlace) = partners.Arrange(0);
        int[] keyAt = [.. Enumerable.Repeat(-1, first.Length)];
        for (int key = 0; key < keyPlace.Length; key++)
            keyAt[keyPlace[key]] = key;

        IncidenceBuilder builder = new();
        foreach (int key in keyAt)
        {
            foreach (int partner in key < 0 ? [] : partnersOf[key])
                builder.Add(partnerPlace[partner]);
            if (builder.EndRow() is int repeated && !pairs)
                throw body[key].Error($"{Format.Quote(second[repeated])} stands twice on this line; a matrix would have only 0 and 1");
        }

        return reader.Orient(
            builder.Build(second.Length),
            first,
            second,
            body[0].Line,
            pairs ? (DesignLayout.PoolSamplePairs, DesignLayout.SamplePoolPairs) : (DesignLayout.PoolThenSamples, DesignLayout.SampleThenPools),
            Labels.MeansPools(header?[0] ?? ""),
            !Labels.MeansPools(header?[1] ?? ""));
    }

    /// <summary>What spreadsheets and data frames leave in place of a value.</summary>
    private static bool IsLost(string cell) => cell.Length == 0 || cell is "NaN" or "nan" or "N/A" or "n/a" or "#N/A" or "#REF!" or "#DIV/0!" or "#VALUE!";

    /// <summary>Pairs may have other columns, such as a volume. They are told from lists by both names recurring.</summary>
    private static List<Row> WithoutOtherColumns(List<Row> rows)
    {
        for (int header = 0; header < Math.Min(rows.Count, HeaderRows); header++)
        {
            bool?[] labels = [.. rows[header].Cells.Take(100).Select(cell => cell.Any(char.IsDigit) ? null : Labels.MeansPools(cell))];
            if (labels.Length <= 2 || labels.Count(label => label == true) != 1 || labels.Count(label => label == false) != 1)
                continue;
            int[] columns = [Array.IndexOf(labels, true), Array.IndexOf(labels, false)];
            if (columns.All(column => rows.Skip(header).Select(row => row[column]).Distinct().Count() < rows.Count - header))
                return [.. rows.Skip(header).Select(row => new Row(row.Line, [row[columns[0]], row[columns[1]]]))];
        }

        return rows;
    }

    private static bool HasRepeatedKeys(List<Row> body) => body.Select(row => row[0]).Distinct().Count() < body.Count;

    /// <summary>Skips a title and a header. A line that could be data is never skipped.</summary>
    private static int FindBody(List<Row> rows, out Row? header)
    {
        int labelled = rows.FindIndex(0, Math.Min(rows.Count, HeaderRows), IsHeader);
        header = labelled < 0 ? null : rows[labelled];
        bool numbered = 10 * rows.Count(HasNumberedPartners) >= 9 * (rows.Count - 3);
        int start = labelled + 1;
        for (int above = 0; above < labelled; above++)
        {
            if (HasNumberedPartners(rows[above]) && LooksAlike(rows[above], rows[rows.Count - 1]))
                throw rows[labelled].Error("A header stands among the data");
        }

        while (labelled < 0 && start < rows.Count && IsPreamble(rows[start], rows[rows.Count - 1], numbered))
            start++;
        return start;
    }

    /// <summary>"pool, sample" or "Sample ID, Pool 1, Pool 2": a label without a number, and then no plain number.</summary>
    private static bool IsHeader(Row row) =>
        row.Length > 1 && !row[0].Any(char.IsDigit) && Labels.MeansPools(row[0]) is bool pools && Labels.MeansPools(row[1]) == !pools;

    /// <summary>A title or an unfamiliar header: unlike the last line both in its first cell and in its partners.</summary>
    private static bool IsPreamble(Row row, Row last, bool numbered) => row.Length == 1
        ? last.Length > 1 && !LooksAlike(row, last) && (row[0].IndexOf(' ') >= 0 || Cell.Numbered(last[0]) is not null)
        : numbered && HasNumberedPartners(last) && Cell.Numbered(row[0]) is null && Cell.Numbered(row[1]) is null;

    private static bool HasNumberedPartners(Row row) => row.Length > 1 && Cell.Numbered(row[1]) is not null;

    private static bool LooksAlike(Row row, Row other) =>
        Cell.Numbered(row[0]) is { } name && Cell.Numbered(other[0]) is { } otherName && Cell.Is(name.Prefix, otherName.Prefix);
}
