namespace GtDsl;

/// <summary>A column for each pool: its name at the top, and its samples below.</summary>
internal static class ColumnLayout
{
    /// <summary>The top line names nothing but pools, and the lines below name none.</summary>
    public static bool Recognises(List<Row> rows)
    {
        List<Row> table = WithoutTitleAndIndex(rows);
        if (table.Count < 2 || table.Any(row => row.Length > table[0].Length))
            return false;

        string[] pools = table[0].Cells;
        return pools.Length > 1
            && pools.All(NamesAPool)
            && !table.Skip(1).Any(row => row.Cells.Any(cell => NamesAPool(cell) && ListTable.Alike(cell, pools[0])))
            && !table.Skip(1).Any(row => row.Cells.Any(cell => Labels.MeansPools(cell) == true));
    }

    public static DesignReading Read(List<Row> rows, DesignReader reader)
    {
        List<Row> table = WithoutTitleAndIndex(rows);
        Row header = table[0];
        List<List<string>> pools = [.. header.Cells.Select(name => new List<string> { name })];
        HashSet<(int Column, string Sample)> listed = [];
        foreach (Row row in table.Skip(1))
        {
            reader.CancellationToken.ThrowIfCancellationRequested();
            if (row.Length > header.Length)
                throw row.Error($"{Format.Quote(row[row.Length - 1])} stands in a column with no pool at its top");
            for (int column = 0; column < row.Length; column++)
            {
                string sample = Cell.WithoutPoint(row[column]);
                if (sample.Length == 0 || sample is "NA" or "NaN" or "nan")
                    continue;
                if (ListTable.IsLost(sample))
                    throw row.Error($"Cell {Format.Count(column + 1)} is {Format.Quote(sample)}, not a name");
                if (!listed.Add((column, Cell.Key(sample))))
                {
                    throw row.Error(
                        $"{Format.Quote(sample)} stands twice below {Format.Quote(header[column])}. Expected a column of samples for each pool; if each line is a sample, put its name first"
                    );
                }

                pools[column].Add(sample);
            }
        }

        ListTable lists = new(null, [.. pools.Select(cells => new Row(header.Line, [.. cells]))]);
        DesignReading reading = ListLayout.Read(lists, reader with { Layout = DesignLayout.PoolThenSamples });
        return reading with { Layout = DesignLayout.PoolColumns };
    }

    /// <summary>"Pool 3", "Pool A" or "P3", but not the heading "Pool".</summary>
    private static bool NamesAPool(string cell) =>
        (Labels.MeansPools(cell) == true && !Labels.IsHeading(cell)) || Cell.Numbered(cell) is ("P" or "p", _);

    private static List<Row> WithoutTitleAndIndex(List<Row> rows)
    {
        int header = Math.Max(0, rows.FindIndex(row => row.Length > 1));
        List<Row> table = rows.GetRange(header, rows.Count - header);
        bool hasIndex = table[0][0].Length == 0 && MatrixMargins.IsIndex(table.Skip(1));
        return hasIndex ? [.. table.Select(row => new Row(row.Line, [.. row.Cells.Skip(1)]))] : table;
    }
}
