namespace GtDsl;

/// <summary>A 0/1 matrix whose names stand in its last column, or beside an index from R or pandas.</summary>
internal static class MatrixMargins
{
    private const int TitleRows = 20;

    /// <summary>The same table with the names, and nothing else, before the bits; null if it has no such margins.</summary>
    public static List<Row>? WithNamesFirst(List<Row> rows)
    {
        // The shortest of these has an index, a name and two bits, or two bits and a name.
        int width = rows[rows.Count - 1].Length;
        if (width < 3)
            return null;

        return Rewrite(rows, width, names: width - 1, hasIndex: false)
            ?? Rewrite(rows, width, names: 1, hasIndex: true)
            ?? Rewrite(rows, width, names: width - 1, hasIndex: true);
    }

    private static List<Row>? Rewrite(List<Row> rows, int width, int names, bool hasIndex)
    {
        int[] bits = [.. Enumerable.Range(0, width).Skip(hasIndex ? 1 : 0).Where(column => column != names)];
        bool IsData(Row row) =>
            row.Length == width && row[names].Length > 0 && bits.All(column => Cell.Bit(row[column]) is not null);

        int start = rows.FindLastIndex(row => !IsData(row)) + 1;

        // A header that numbers two columns 0 and 1 looks like data, but has no index.
        if (hasIndex && start < rows.Count && rows[start][0].Length == 0)
            start++;
        if (bits.Length < 2 || start > TitleRows || rows.Count - start < 2)
            return null;

        List<Row> body = rows.GetRange(start, rows.Count - start);
        bool hasZero = body.Any(row => bits.Any(column => Cell.Bit(row[column]) == false));
        if (!hasZero || !MatrixLayout.AreNames([.. body.Select(row => row[names])]) || (hasIndex && !IsIndex(body)))
            return null;

        // A column of totals is not one of names, and a faulty row above is not a header: the plain reader reports both.
        bool areTotals = body.All(row => Cell.Number(row[names]) == bits.Count(at => Cell.Bit(row[at]) == true));
        if (areTotals || rows.Take(start).Any(row => row.Cells.Count(cell => Cell.Bit(cell) is not null) > 2))
            return null;

        Row Rearranged(Row row) => new(row.Line, [row[names], .. bits.Select(column => row[column])]);
        List<Row> table = [.. body.Select(Rearranged)];
        if (start > 0 && rows[start - 1].Length >= Math.Max(2, width - 1))
        {
            // R leaves out the heading of its index.
            Row header = rows[start - 1];
            bool lacksFirst = hasIndex && header.Length == width - 1 && header[0].Length > 0;
            table.Insert(0, Rearranged(lacksFirst ? new(header.Line, ["", .. header.Cells]) : header));
        }
        else if (start > 0 && rows[start - 1].Length > 2)
        {
            return null;
        }

        return table;
    }

    /// <summary>Whether the first column counts the rows, from 0 or from 1.</summary>
    public static bool IsIndex(IEnumerable<Row> body) => Cell.CountUp(body.Select(row => row[0]));
}
