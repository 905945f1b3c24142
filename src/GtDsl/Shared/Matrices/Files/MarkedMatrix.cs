namespace GtDsl;

/// <summary>A matrix as people type one: a mark where a sample is in a pool, and nothing elsewhere.</summary>
internal static class MarkedMatrix
{
    /// <summary>An index and a name.</summary>
    private const int MostLabelColumns = 2;

    private const int TitleRows = 20;

    /// <summary>The same table in 0 and 1; null if it is not such a matrix.</summary>
    public static List<Row>? AsBits(List<Row> rows)
    {
        Row last = rows[rows.Count - 1];
        bool hasNamesLast = last.Length > MostLabelColumns && last.Cells.Take(last.Length - 1).All(IsMarkOrBlank);
        if (!hasNamesLast || IsMark(last[last.Length - 1]))
            return WithNamesFirstAsBits(rows);

        int names = last.Length - 1;
        Row Turned(Row row) => row.Length < names ? row : new(row.Line, [row[names], .. row.Cells.Take(names)]);
        return rows.Any(row => row.Length > last.Length) ? null : WithNamesFirstAsBits([.. rows.Select(Turned)]);
    }

    private static List<Row>? WithNamesFirstAsBits(List<Row> rows)
    {
        for (int labels = 0; labels <= MostLabelColumns; labels++)
        {
            int start = rows.FindLastIndex(row => !row.Cells.Skip(labels).All(IsMarkOrBlank)) + 1;
            Row? header = start > 0 && rows[start - 1].Length > MostLabelColumns ? rows[start - 1] : null;

            // A title has no marks, like a row for an empty pool. With no header between them, it is taken for a title.
            while (header is null && start < rows.Count && rows[start].Length == 1 && !IsMark(rows[start][0]))
                start++;
            if (start > TitleRows || !HasGaps(rows.Skip(start), labels))
                continue;

            List<Row> body = rows.GetRange(start, rows.Count - start);
            int width = body.Max(row => row.Length);
            if (header is { } top && (top.Length < width || top.Cells.Skip(labels).Count(IsMarkOrBlank) > 1))
                continue;

            // Anything above but a header and titles is a faulty row, which the other readers report.
            if (rows.Take(header is null ? start : start - 1).Any(row => row.Cells.Skip(1).Any(IsMark)))
                continue;
            if (labels == 0)
                CheckNoRowIsLost(header, body);

            List<Row> bits = [.. body.Select(row => Fill(row, labels, header?.Length ?? width))];
            if (header is { } names)
                bits.Insert(0, names);
            return MatrixMargins.WithNamesFirst(bits) ?? bits;
        }

        return null;
    }

    private static bool IsMark(string cell) => cell is "x" or "X" or "1" or "×" or "✓" or "✔" or "•" or "*" or "+";

    private static bool IsMarkOrBlank(string cell) => cell.Length == 0 || IsMark(cell);

    /// <summary>Two rows with marks, and a blank before some mark: no list or 0/1 matrix has that and nothing else.</summary>
    private static bool HasGaps(IEnumerable<Row> body, int labels) =>
        body.Where(row => row.Length > labels).Skip(1).Any()
        && body.Any(row => row.Cells.Skip(labels).Any(cell => cell.Length == 0));

    /// <summary>A row or column with no name and no mark leaves no trace, and would shift those after it.</summary>
    private static void CheckNoRowIsLost(Row? header, List<Row> body)
    {
        if (header is not { } top || body[body.Count - 1].Line - top.Line != body.Count)
        {
            throw body[0]
                .Error(
                    "It is ambiguous where a matrix of marks and blanks has empty rows or columns; put a name before each row"
                );
        }
    }

    private static Row Fill(Row row, int labels, int width)
    {
        IEnumerable<string> names = Enumerable.Range(0, labels).Select(column => row[column]);
        IEnumerable<string> bits = Enumerable.Range(labels, width - labels).Select(at => IsMark(row[at]) ? "1" : "0");
        return new(row.Line, [.. names, .. bits]);
    }
}
