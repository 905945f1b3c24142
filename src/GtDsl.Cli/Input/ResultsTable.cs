namespace GtDsl.Cli;

/// <summary>Finds the results in a file's rows: skips a title, reads a header, and picks the columns.</summary>
/// <param name="Body">The rows of data.</param>
/// <param name="PoolColumn">Null where there is one value a line, in the design's order.</param>
/// <param name="ResultColumn">The column of results.</param>
/// <param name="Label">That column's heading, if it has one.</param>
internal sealed record ResultsTable(List<Row> Body, int? PoolColumn, int ResultColumn, string? Label)
{
    public static ResultsTable Find(List<Row> rows, PoolLookup pools, bool wantsCt, string? poolColumn, string? resultColumn)
    {
        if (rows.Count == 0)
            throw new FileContentException(0, "The file holds no results: it is empty");
        if (rows.All(row => row.Length == 1) && rows.Count(row => SplitAtSpace(row, pools) is not null) * 2 > rows.Count)
            rows = [.. rows.Select(row => SplitAtSpace(row, pools) ?? row)];
        rows = JoinDecimalCommas(rows, pools);

        int firstData = rows.FindIndex(row => IsKeyedData(row, pools));
        int lastAbove = firstData < 0 ? rows.Count - 1 : firstData;

        // A header that we know wins, so that a mistyped line below it is not taken for another.
        int header = rows.FindLastIndex(lastAbove, row => IsHeader(row, pools) && NamesPools(row));
        header = header >= 0 ? header : rows.FindLastIndex(lastAbove, row => IsHeader(row, pools));
        if (header >= 0)
            return WithHeader(rows[header], rows[(header + 1)..], pools, wantsCt, poolColumn, resultColumn);
        if ((poolColumn ?? resultColumn) is { } named && rows.Any(row => row.Length > 1))
            throw new FileContentException(0, $"The file has no header in which to find the column {Format.Quote(named)}");

        // Only a line that could not be data is taken for a title.
        int start = rows.FindIndex(row => IsResultPair(row) || (firstData < 0 ? row.Length == 1 && ResultValue.Parse(row[0]) is not null : pools.Find(row[0]) is not null));
        if (start < 0)
            throw rows[0].Error("No results were found; expected a pool and its result on each line, or one result a line");
        List<Row> body = rows[start..];
        if (body.FirstOrDefault(row => row.Length > 2) is { Cells: not null } wide)
            throw wide.Error($"This line has {Format.Count(wide.Length)} cells, and no header says which is the result; add one, or put a decimal comma in quotes");
        return body.Any(row => row.Length == 2) ? new(body, 0, 1, null) : new(body, null, 0, start > 0 && IsLoneCtLabel(rows[start - 1]) ? rows[start - 1][0] : null);
    }

    /// <summary>"29,88" is one number, not pool 29, where it stands under a lone "Ct" and the whole parts are far from being the pools.</summary>
    private static List<Row> JoinDecimalCommas(List<Row> rows, PoolLookup pools)
    {
        int label = rows.FindIndex(IsLoneCtLabel);
        List<Row> below = rows[(label + 1)..];
        return label >= 0
            && below.All(row => row.Length == 1 || (row.Length == 2 && row.Cells.All(cell => cell.All(char.IsAsciiDigit))))
            && 2 * below.DistinctBy(row => row[0]).Count(row => pools.Find(row[0]) is not null) <= below.Count
                ? [.. rows[label..].Select(row => new Row(row.Line, [string.Join(',', row.Cells)]))]
                : rows;
    }

    private static bool IsLoneCtLabel(Row row) => row.Length == 1 && Labels.Words(row[0]).Length <= 2 && ResultValue.IsCtLabel(row[0]) && ResultValue.Parse(row[0]) is null;

    private static bool IsResultPair(Row row) => row.Length == 2 && ResultValue.Parse(row[1]) is not null;

    private static bool IsKeyedData(Row row, PoolLookup pools) => row.Length > 1 && Enumerable.Range(0, Math.Min(row.Length, 100)).Any(column =>
        pools.Find(row[column]) is not null && row.Cells.Where((_, other) => other != column).Any(cell => ResultValue.Parse(cell) is { IsBlank: false }));

    /// <summary>Two or more labels, none of which is a pool, a result or a number.</summary>
    private static bool IsHeader(Row row, PoolLookup pools) =>
        row.Cells.Count(cell => cell.Length > 0) > 1
        && row.Cells.All(cell => pools.Find(cell) is null && (ResultValue.Parse(cell) is null or { IsBlank: true } || (Cell.Key(cell) is "DETECTED" or "POSITIVE" && NamesPools(row))))
        && Cell.Number(row[1]) is null;

    private static bool NamesPools(Row row) => row.Cells.Any(cell => Labels.MeansPools(cell) == true && !cell.Any(char.IsDigit));

    private static Row? SplitAtSpace(Row row, PoolLookup pools) => Enumerable.Range(1, row[0].Length - 1)
        .Where(at => row[0][at] == ' ' && pools.Find(row[0][..at]) is not null && ResultValue.Parse(row[0][at..].Trim()) is not null)
        .Select(at => (Row?)new Row(row.Line, [row[0][..at].Trim(), row[0][at..].Trim()]))
        .FirstOrDefault();

    private static ResultsTable WithHeader(Row header, List<Row> body, PoolLookup pools, bool wantsCt, string? poolColumn, string? resultColumn)
    {
        if (body.FirstOrDefault(row => row.Length > header.Length) is { Cells: not null } wide)
            throw wide.Error($"This line has {Format.Count(wide.Length)} cells, but the header has {Format.Count(header.Length)}; is a decimal comma not in quotes?");

        int[] columns = [.. Enumerable.Range(0, header.Length)];
        int[] Where(Func<string, bool> test) => [.. columns.Where(column => test(header[column]))];
        int Pick(string? named, string option, string what, params int[][] tiers) =>
            (named is null ? tiers.FirstOrDefault(tier => tier.Length > 0) : Where(label => Cell.Key(label) == Cell.Key(named))) is [int only]
                ? only
                : throw header.Error((named is null ? $"It is ambiguous which column holds the {what}" : $"No single column is called {Format.Quote(named)}")
                    + $"; the columns are {Format.Some(header.Cells)}. Name one with {option}");

        bool IsResult(string label) => ResultValue.IsCtLabel(label) || ResultValue.IsCallLabel(label);
        int[] others = Where(label => !IsResult(label));
        int pool = Pick(
            poolColumn,
            "--pool-column",
            "pools",
            [.. others.Where(column => Labels.MeansPools(header[column]) == true)],
            header.Length == 2 ? [others.FirstOrDefault()] : [.. others.Where(column => 2 * body.Count(row => pools.Find(row[column]) is not null) > body.Count)]);
        columns = [.. columns.Where(column => column != pool)];
        int[] cts = Where(ResultValue.IsCtLabel), calls = Where(label => ResultValue.IsCallLabel(label) && !ResultValue.IsCtLabel(label));
        int result = Pick(resultColumn, "--result-column", "results", wantsCt ? cts : calls, wantsCt ? calls : cts, columns);
        return new(body, pool, result, header[result]);
    }
}
