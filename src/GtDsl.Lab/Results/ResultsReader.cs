namespace GtDsl.Lab;

/// <summary>Gives each pool its result. No pool is ever negative unless the file or the user says so.</summary>
internal sealed record ResultsReader(
    PoolLookup Pools,
    double? Cutoff,
    PoolResult? Missing,
    string? PoolColumn,
    string? ResultColumn
)
{
    private PoolingDesign Design => Pools.Design;

    public PoolResult[] Read(List<Row> rows, List<string> notes)
    {
        ResultsTable table = ResultsTable.Find(rows, Pools, Cutoff is not null, PoolColumn, ResultColumn);
        ResultValue[] values = [.. table.Body.Select(row => Parse(row, row[table.Columns.Result]))];
        bool isCt = CheckCutoff(table, values);
        int[] pools = table.Columns.Pool is int column
            ? [.. table.Body.Select(row => Pools.Find(row[column]) ?? throw Pools.Unknown(row, row[column]))]
            : InOrder(table.Body);

        PoolResult?[] calls = new PoolResult?[Design.Tests];
        int[] lineOf = new int[Design.Tests];
        for (int at = 0; at < pools.Length; at++)
        {
            (int pool, Row row) = (pools[at], table.Body[at]);

            // A dash among Ct values, like "Undetermined" among calls, may mean that nothing was measured.
            bool isOutOfPlace = isCt
                ? row[table.Columns.Result].Length == 1 && values[at].Call == PoolResult.Negative
                : values[at].IsCt;
            PoolResult? call = isOutOfPlace ? null : Call(values[at]);
            call =
                table.Columns.Call is int beside && ResultValue.Parse(row[beside])?.Call is { } stated
                    ? Reconcile(row, call, stated)
                    : call;
            if (lineOf[pool] > 0 && calls[pool] != call)
            {
                throw row.Error(
                    $"Pool {Format.Quote(Design.TestName(pool))} is {Word(call)} here, but {Word(calls[pool])} on line {Format.Plain(lineOf[pool])}"
                );
            }

            (calls[pool], lineOf[pool]) = (call, row.Line);
        }

        PoolResult[] results = FillMissing(calls, lineOf, notes);
        notes.Add(
            $"Results: {Format.Count(results.Count(result => result == PoolResult.Positive))} positive and {Format.Count(results.Count(result => result == PoolResult.Negative))} negative pools, "
                + (
                    table.Columns.Pool is null ? "one a line in the design's order"
                    : table.Header?[table.Columns.Pool.Value] is { Length: > 0 } heading
                        ? $"named in the column {Format.Quote(heading)}"
                    : "by name"
                )
                + (table.Label is null ? "" : $", from the column {Format.Quote(table.Label)}")
                + (isCt ? $"; a Ct above 0 and below {Format.Exact(Cutoff!.Value)} is positive." : ".")
        );
        return results;
    }

    private static ResultValue Parse(Row row, string cell) =>
        ResultValue.Parse(cell)
        ?? throw row.Error(
            $"{Format.Quote(cell)} is not a result; expected 0/1, +/-, pos/neg, positive/negative, detected/not detected, or a Ct from 0 to {ResultValue.MostCycles}"
        );

    private static string Word(PoolResult? call) =>
        call is null ? "blank"
        : call == PoolResult.NoResult ? "without a result"
        : Spelling.Of(call);

    /// <summary>The instrument's call may void a Ct, but not contradict it.</summary>
    private static PoolResult? Reconcile(Row row, PoolResult? byCt, PoolResult stated) =>
        byCt is null || byCt == stated || stated == PoolResult.NoResult
            ? stated
            : throw row.Error(
                $"The Ct makes this pool {Word(byCt)}, but the call beside it is {Word(stated)}; choose one with --result-column"
            );

    private PoolResult? Call(ResultValue value) =>
        value.Ct is not double ct ? value.Call
        : ct > 0 && ct < (Cutoff ?? 2) ? PoolResult.Positive
        : PoolResult.Negative;

    private bool CheckCutoff(ResultsTable table, ResultValue[] values)
    {
        bool hasCalls = values.Any(value => value is { Call: PoolResult.Positive } or { Ct: 1 });
        int firstCt = Array.FindIndex(values, value => value.IsCt && (value.Ct > 0 || !hasCalls));
        bool isCt =
            firstCt >= 0 || (ResultsColumns.MentionsCt(table.Label ?? "") && values.Any(value => value.Ct is not null));
        if (firstCt >= 0 && ResultsColumns.IsOtherQuantity(table.Label ?? ""))
        {
            throw table
                .Body[firstCt]
                .Error($"The column {Format.Quote(table.Label!)} holds neither calls nor Ct values");
        }

        return isCt && Cutoff is null
            ? throw table
                .Body[Math.Max(firstCt, 0)]
                .Error(
                    "These are Ct values, and where positive ends differs from assay to assay; give yours with --ct-cutoff"
                )
            : isCt;
    }

    /// <summary>The pool of each line, where there are no names. Empty lines count only if that is the one way to get a line for each pool.</summary>
    private int[] InOrder(List<Row> body)
    {
        if (2 * body.Where((row, at) => Pools.Find(row[0]) == at).Count() > Math.Max(body.Count, 2))
            throw body[0].Error("These look like the pools' names, without their results");
        if (!Pools.AreInOrder)
        {
            throw body[0]
                .Error(
                    "The design file gives its pools no order, so results without names are ambiguous; put each pool's name before its result"
                );
        }

        if (body.Count == Design.Tests)
            return [.. Enumerable.Range(0, body.Count)];
        return body[^1].Line - body[0].Line + 1 == Design.Tests
            ? [.. body.Select(row => row.Line - body[0].Line)]
            : throw new FileContentException(
                0,
                $"The file has {Format.Count(body.Count, "result")}, from line {Format.Plain(body[0].Line)} on, but the design has {Format.Count(Design.Tests, "pool")}; put each pool's name before its result"
            );
    }

    private PoolResult[] FillMissing(PoolResult?[] calls, int[] lineOf, List<string> notes)
    {
        int[] missing = [.. Enumerable.Range(0, calls.Length).Where(pool => calls[pool] is null)];
        if (missing.Length > 0)
        {
            string named =
                $"{Format.Count(missing.Length, "pool")}: {Format.Some([.. missing.Select(Design.TestName)])}";
            notes.Add(
                Missing is { } meaning
                    ? $"Blank or missing, and taken as {Spelling.Of(meaning)}, {named}."
                    : throw new FileContentException(
                        lineOf[missing[0]],
                        $"The result is blank or missing for {named}. Say what that means with --missing no-result (tells nothing), negative or positive"
                    )
            );
        }

        return [.. calls.Select(call => call ?? Missing!.Value)];
    }
}
