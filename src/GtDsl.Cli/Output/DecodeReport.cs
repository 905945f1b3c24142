namespace GtDsl.Cli;

/// <summary>A decode, by the lab's own names.</summary>
internal sealed class DecodeReport(PoolingDesign design, Classification calls, List<string> notes)
{
    public bool HasUnexplainedPools => calls.UnexplainedPools.Count > 0;

    private string Alarm =>
        $"UNEXPLAINED {(calls.UnexplainedPools.Count == 1 ? "POOL" : "POOLS")}: {string.Join(", ", Pools(calls.UnexplainedPools))}. "
        + "Positive, yet every sample inside is in a negative pool too. Some test is wrong, or this is not the design that was pooled: a positive sample may be listed as negative.";

    public void Print(Terminal terminal, OutputFormat format)
    {
        if (format == OutputFormat.Json)
            PrintJson(terminal);
        else if (format == OutputFormat.Csv)
            PrintCsv(terminal);
        else
            PrintText(terminal);

        // Whoever sends the report to a file or a program still sees this.
        if (HasUnexplainedPools && (format != OutputFormat.Table || !terminal.OutIsTerminal))
            terminal.Warn("warning: " + Alarm);
    }

    private string[] Samples(IReadOnlyList<int> items) => [.. items.Select(design.ItemName)];

    private string[] Pools(IReadOnlyList<int> tests) => [.. tests.Select(design.TestName)];

    private void PrintJson(Terminal terminal) =>
        terminal.Print(
            OutputFormat.Json,
            notes,
            new Facts
            {
                { "positive", Samples(calls.Positive) },
                { "unresolved", Samples(calls.Unresolved) },
                { "unexplainedPools", Pools(calls.UnexplainedPools) },
                { "poolsWithoutResult", Pools(calls.PoolsWithoutResult) },
                { "negativeCount", calls.Negative.Count },
                { "items", design.Items },
                { "tests", design.Tests },
                { "fingerprint", design.Fingerprint },
            }
        );

    private void PrintCsv(Terminal terminal)
    {
        notes.ForEach(terminal.Warn);
        (string Kind, string Call, string[] Names)[] groups =
        [
            ("pool", "unexplained", Pools(calls.UnexplainedPools)),
            ("pool", "no-result", Pools(calls.PoolsWithoutResult)),
            ("sample", "positive", Samples(calls.Positive)),
            ("sample", "unresolved", Samples(calls.Unresolved)),
            ("sample", "negative", Samples(calls.Negative)),
        ];
        terminal.Print(
            OutputFormat.Csv,
            "",
            [
                .. groups.SelectMany(group =>
                    group.Names.Select(name => new Facts
                    {
                        { "kind", group.Kind },
                        { "name", name },
                        { "call", group.Call },
                    })
                ),
            ]
        );
    }

    private void PrintText(Terminal terminal)
    {
        void List(string title, string[] names)
        {
            terminal.Line($"{title} ({Format.Count(names.Length)}){(names.Length == 0 ? ": none" : ":")}");
            Array.ForEach(names, name => terminal.Line("  " + name));
        }

        notes.ForEach(terminal.Line);
        terminal.Line();
        List("Positive", Samples(calls.Positive));
        List("Unresolved, to retest", Samples(calls.Unresolved));
        terminal.Line($"Negative ({Format.Count(calls.Negative.Count)}): all the others");
        if (calls.PoolsWithoutResult.Count > 0)
            List("Pools without a result", Pools(calls.PoolsWithoutResult));
        terminal.Line();
        if (HasUnexplainedPools)
            terminal.Alarm(Alarm);
        else
            terminal.Line("Unexplained pools: none. These calls assume error-free tests.");
    }
}
