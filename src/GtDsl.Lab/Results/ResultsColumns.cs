namespace GtDsl.Lab;

/// <summary>Which columns of a results file to read. Exports have controls and flags that look just like results, so only a plain heading settles a choice.</summary>
/// <param name="Pool">Null where there is one value a line, in the design's order.</param>
/// <param name="Result">The results.</param>
/// <param name="Call">Beside Ct values, the instrument's own calls, which must agree with them.</param>
internal sealed record ResultsColumns(int? Pool, int Result, int? Call = null)
{
    /// <summary>Some instruments spell the T of "CT" in Cyrillic.</summary>
    private static readonly string[] CtWords = ["CT", "CQ", "CP", "CRT", "C\u0422", "CTVALUE", "CQVALUE"];
    private static readonly string[] CallWords = ["RESULT", "RESULTS", "OUTCOME", "CALL", "INTERPRETATION", "VALUE"];
    private static readonly string[] CounterWords = ["WELL", "POS", "POSITION", "NO", "NR", "INDEX", "ROW", "LINE"];
    private static readonly string[] DerivedWords = ["MEAN", "SD", "STD", "THRESHOLD", "CONFIDENCE", "CONF"];
    private static readonly string[] QuantityWords =
    [
        "COPIES",
        "QUANTITY",
        "CONCENTRATION",
        "CONC",
        "LOAD",
        "RFU",
        "RN",
        "OD",
        "TM",
    ];

    public static bool MentionsCt(string label) => Words(label).Intersect(CtWords).Any();

    /// <summary>"Ct" or "Cq value", but not "IC Ct".</summary>
    public static bool IsCtHeading(string label) =>
        MentionsCt(label)
        && !label.Any(char.IsDigit)
        && Words(label).All(word => word == "VALUE" || CtWords.Contains(word));

    /// <summary>Whether a heading says that its numbers are something other than Ct values.</summary>
    public static bool IsOtherQuantity(string label) =>
        !MentionsCt(label) && Words(label).Intersect(QuantityWords).Any();

    public static bool NamesPools(Row row) =>
        row.Cells.Any(cell => Labels.IsHeading(cell) && Labels.MeansPools(cell) == true);

    public static ResultsColumns Choose(
        Row header,
        List<Row> body,
        PoolLookup pools,
        bool wantsCt,
        string? poolColumn,
        string? resultColumn
    )
    {
        int[] columns = [.. Enumerable.Range(0, header.Length)];
        int[] Headed(Func<string, bool> test) => [.. columns.Where(column => test(header[column]))];
        bool Mostly(int column, Func<string, bool> test) => body.Count(row => test(row[column])) * 2 >= body.Count;
        int Pick(string? named, string option, string what, params int[][] tiers) =>
            (
                named is null
                    ? tiers.FirstOrDefault(tier => tier.Length > 0)
                    : Headed(label => Cell.Key(label) == Cell.Key(named))
            )
                is [int only]
                ? only
                : throw header.Error(
                    (
                        named is null
                            ? $"It is ambiguous which column holds the {what}"
                            : $"No single column is called {Format.Quote(named)}"
                    ) + $"; the columns are {Format.Some(header.Cells, most: 30)}. Name one with {option}"
                );

        // A well's number or a row's counter matches pool numbers by accident, so it is used only where there is nothing else.
        int[] unclaimed = Headed(label => !MentionsCt(label) && !IsCallHeading(label));
        int[] matching = [.. unclaimed.Where(column => Mostly(column, cell => pools.Find(cell) is not null))];
        int[] labelled = [.. unclaimed.Where(column => Labels.MeansPools(header[column]) == true)];
        int pool = Pick(
            poolColumn,
            "--pool-column",
            "pools",
            [.. labelled.Intersect(matching)],
            [.. matching.Where(column => Words(header[column]).Except(CounterWords).Any())],
            labelled,
            header.Length == 2 ? [unclaimed.FirstOrDefault()] : []
        );

        columns = [.. columns.Where(column => column != pool)];
        int[] calls = Headed(IsCallHeading);
        bool HoldsCt(int column) =>
            MentionsCt(header[column])
            || (!calls.Contains(column) && body.Any(row => ResultValue.Parse(row[column]) is { IsCt: true, Ct: 0 }));
        int[] cts =
        [
            .. columns.Where(column => HoldsCt(column) && !Words(header[column]).Intersect(DerivedWords).Any()),
        ];
        int[] plainCts = cts.Any(column => IsCtHeading(header[column])) ? cts : [];
        int[] readable =
        [
            .. columns.Where(column =>
                Mostly(column, cell => ResultValue.Parse(cell) is not null) && body.Any(row => row[column].Length > 0)
            ),
        ];
        int result = Pick(
            resultColumn,
            "--result-column",
            "results",
            wantsCt ? plainCts : calls,
            wantsCt && cts.Length > 0 ? []
                : wantsCt ? calls
                : plainCts,
            readable,
            columns
        );
        return new(pool, result, resultColumn is null && calls is [int call] && call != result ? call : null);
    }

    /// <summary>"Result" or "Test result", but not "NTC result".</summary>
    public static bool IsCallHeading(string label) =>
        Words(label).Intersect(CallWords).Any()
        && !label.Any(char.IsDigit)
        && Words(label).All(word => word is "TEST" or "POOL" or "PCR" or "FINAL" || CallWords.Contains(word));

    private static string[] Words(string label) =>
        Labels.Words(
            label
                .Replace("(t)", "t", StringComparison.OrdinalIgnoreCase)
                .Replace("(q)", "q", StringComparison.OrdinalIgnoreCase)
        );
}
