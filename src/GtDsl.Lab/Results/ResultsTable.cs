namespace GtDsl.Lab;

/// <summary>Finds the results in a file's rows, between any title, header and footer.</summary>
/// <param name="Body">The rows of data.</param>
/// <param name="Header">Null where there is none.</param>
/// <param name="Columns">Which column holds what.</param>
internal sealed record ResultsTable(List<Row> Body, Row? Header, ResultsColumns Columns)
{
    /// <summary>The heading of the results, if they have one.</summary>
    public string? Label => Header?[Columns.Result];

    public static ResultsTable Find(
        List<Row> rows,
        PoolLookup pools,
        bool wantsCt,
        string? poolColumn,
        string? resultColumn
    )
    {
        if (rows.Count == 0)
            throw new FileContentException(0, "The file holds no results: it is empty");
        if (
            rows.All(row => row.Length == 1)
            && rows.Count(row => SplitAtSpace(row, pools) is not null) * 2 > rows.Count
        )
        {
            rows = [.. rows.Select(row => SplitAtSpace(row, pools) ?? row)];
        }

        rows = JoinDecimalCommas(rows, pools);

        int firstData = rows.FindIndex(row => IsKeyedData(row, pools)),
            header = FindHeader(rows, pools, firstData, poolColumn ?? resultColumn);
        if (header >= 0)
        {
            List<Row> below = WithoutFooter(rows[(header + 1)..], pools);
            if (below.FirstOrDefault(row => row.Length > rows[header].Length) is { Cells: not null } longer)
            {
                throw longer.Error(
                    $"This line has {Format.Count(longer.Length)} cells, but the header has {Format.Count(rows[header].Length)}; a decimal comma needs quotes"
                );
            }

            return new(
                below,
                rows[header],
                ResultsColumns.Choose(rows[header], below, pools, wantsCt, poolColumn, resultColumn)
            );
        }

        if ((poolColumn ?? resultColumn) is { } named && rows.Any(row => row.Length > 1))
            throw new FileContentException(0, $"The file has no header with the column {Format.Quote(named)}");

        // Only a line that could not be data is taken for a title, and none below a heading.
        int start = rows.FindIndex(row =>
            IsResultPair(row)
            || (
                firstData < 0
                    ? row.Length == 1 && ResultValue.Parse(row[0]) is not null
                    : pools.Find(row[0]) is not null
            )
        );
        if (start < 0)
        {
            throw rows[0]
                .Error("No results were found; expected a pool and its result on each line, or one result a line");
        }

        int heading = rows.FindLastIndex(start, row =>
            row.Length == 1 && (ResultsColumns.IsCtHeading(row[0]) || ResultsColumns.IsCallHeading(row[0]))
        );
        start = firstData < 0 && heading >= 0 ? heading + 1 : start;
        List<Row> body = rows[start..];
        if (body.FirstOrDefault(row => row.Length > 2) is { Cells: not null } wide)
        {
            throw wide.Error(
                $"This line has {Format.Count(wide.Length)} cells, and no header says which is the result; add one, or put a decimal comma in quotes"
            );
        }

        return body.Any(row => row.Length == 2)
            ? new(body, null, new(0, 1))
            : new(body, start > 0 && IsLoneCtLabel(rows[start - 1]) ? rows[start - 1] : null, new(null, 0));
    }

    /// <summary>A header that we know wins, so that neither a preamble above it nor a mistyped line below it is taken for one.</summary>
    private static int FindHeader(List<Row> rows, PoolLookup pools, int firstData, string? named)
    {
        bool IsKnown(Row row) =>
            named is null
                ? ResultsColumns.NamesPools(row) || row.Cells.Any(ResultsColumns.IsCtHeading)
                : row.Cells.Any(cell => Cell.Key(cell) == Cell.Key(named));
        int lastAbove = firstData < 0 ? rows.Count - 1 : firstData;
        int known = rows.FindLastIndex(lastAbove, row => IsHeader(row, pools) && IsKnown(row));

        // What looked like data may be a preamble, such as "Plate, 1, Cycles, 45", if no line of it starts with a pool.
        if (
            known < 0
            && rows.FindIndex(row => IsHeader(row, pools) && IsKnown(row)) is >= 0 and int later
            && !rows.Take(later)
                .Any(row =>
                    pools.Find(row[0]) is not null
                    || (row.Length == rows[later].Length && IsKeyedData(row, pools) && rows[later].Length > 2)
                )
        )
        {
            known = later;
        }

        return known >= 0 ? known : rows.FindLastIndex(lastAbove, row => IsHeader(row, pools));
    }

    /// <summary>Drops the lines after the last gap, if none of them has a pool or a result.</summary>
    private static List<Row> WithoutFooter(List<Row> body, PoolLookup pools)
    {
        int end =
            1
            + body.FindLastIndex(row =>
                row.Cells.Any(cell => pools.Find(cell) is not null || ResultValue.Parse(cell) is { IsBlank: false })
            );
        return end > 0 && end < body.Count && body[end].Line > body[end - 1].Line + 1 ? body[..end] : body;
    }

    /// <summary>"29,88" is one number, not pool 29, where it stands under a lone "Ct" and the whole parts are far from being the pools.</summary>
    private static List<Row> JoinDecimalCommas(List<Row> rows, PoolLookup pools)
    {
        int label = rows.FindIndex(IsLoneCtLabel);
        List<Row> below = rows[(label + 1)..];
        return
            label >= 0
            && below.All(row =>
                row.Length == 1 || (row.Length == 2 && row.Cells.All(cell => cell.All(char.IsAsciiDigit)))
            )
            && 2 * below.DistinctBy(row => row[0]).Count(row => pools.Find(row[0]) is not null) <= below.Count
            ? [.. rows[label..].Select(row => new Row(row.Line, [string.Join(',', row.Cells)]))]
            : rows;
    }

    private static bool IsLoneCtLabel(Row row) =>
        row.Length == 1
        && Labels.Words(row[0]).Length <= 2
        && ResultsColumns.MentionsCt(row[0])
        && ResultValue.Parse(row[0]) is null;

    private static bool IsResultPair(Row row) => row.Length == 2 && ResultValue.Parse(row[1]) is not null;

    private static bool IsKeyedData(Row row, PoolLookup pools) =>
        row.Length > 1
        && Enumerable
            .Range(0, Math.Min(row.Length, 100))
            .Any(column =>
                pools.Find(row[column]) is not null
                && row.Cells.Where((_, other) => other != column)
                    .Any(cell => ResultValue.Parse(cell) is { IsBlank: false })
            );

    /// <summary>Two or more labels, none a pool or a number. "Pos" or "Detected" is a label only beside one that we know.</summary>
    private static bool IsHeader(Row row, PoolLookup pools) =>
        row.Cells.Count(cell => cell.Length > 0) > 1
        && row.Cells.All(cell => pools.Find(cell) is null && Cell.Number(cell) is null)
        && (
            row.Cells.All(cell => ResultValue.Parse(cell) is null or { IsBlank: true })
            || row.Cells.Any(cell => Labels.IsHeading(cell) || ResultsColumns.IsCtHeading(cell))
        );

    private static Row? SplitAtSpace(Row row, PoolLookup pools) =>
        Enumerable
            .Range(1, row[0].Length - 1)
            .Where(at =>
                row[0][at] == ' '
                && pools.Find(row[0][..at]) is not null
                && ResultValue.Parse(row[0][at..].Trim()) is not null
            )
            .Select(at => (Row?)new Row(row.Line, [row[0][..at].Trim(), row[0][at..].Trim()]))
            .FirstOrDefault();
}
