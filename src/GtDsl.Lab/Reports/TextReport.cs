namespace GtDsl.Lab;

/// <summary>A report for a person: what was understood, the calls, then any reason to doubt them. With a record, it can be signed.</summary>
internal sealed class TextReport(
    DecodeReport report,
    TextWriter writer,
    Voice voice,
    Action<string>? showAlarm,
    ReportRecord? record
)
{
    public void Write()
    {
        if (record is not null)
        {
            foreach ((string label, string value) in record.Facts)
                Line($"{label + ":", -10}{value}");
            Line();
        }

        foreach (string note in voice.Say(report.Findings.Notes))
            Line(note);
        if (report.PositivePools.Count > 0)
            Line($"Positive pools: {string.Join(", ", report.PositivePools)}.");
        foreach (string warning in voice.Say(report.Findings.Warnings))
            Line("Warning: " + warning);
        Line();

        if (report.Posterior is { } posterior)
            WriteProbableCalls(posterior);
        else
            WriteCalls();
        foreach (string alarm in report.Alarms)
            Alarm(alarm);
        if (record is not null)
            WriteForSigning();
    }

    private void WriteForSigning()
    {
        PoolingDesign design = report.Readout.Design;
        DesignWells wells = new(design);
        string[] values = ReportRecord.ValuesOf(report.Readout);
        string Pool(int pool) =>
            $"{design.TestName(pool)}, {wells.Pool(pool)}: {ReportRecord.Word(report.Readout.Results[pool])} {values[pool]}".TrimEnd();

        Line();
        List("Pools", [.. Enumerable.Range(0, design.Tests).Select(Pool)]);
        List("Negative samples", [.. report.Negative.Except(report.ToRetest)]);
        Line();
        Line("Checked by: ____________________   Signature: ____________________   Date: __________");
    }

    private void WriteRetestsAndGaps()
    {
        if (report.NotTested.Count > 0)
            List("NOT TESTED", report.NotTested);
        if (report.Retests is not null)
        {
            List(
                "Retested alone",
                [.. ReportRecord.RetestsOf(report).Select(sample => $"{sample.Name}: {sample.Results}")]
            );
        }
    }

    private void WriteProbableCalls(Posterior posterior)
    {
        string[] WithChances(IEnumerable<string> names) => [.. names.Select(name => posterior[name].ToString())];
        string WithCt(string name) =>
            posterior.SampleCts.TryGetValue(name, out SampleCt? ct) ? $"{posterior[name]}, {ct}" : $"{posterior[name]}";
        string limit = Format.Percent(posterior.Options.MaxCallError);
        double missed = report.PositivesAmongNegatives;

        List("Positive", [.. report.Positive.Select(WithCt)]);
        List("Unresolved, to retest, the likeliest first", WithChances(report.Unresolved));
        Line(
            $"Negative ({Format.Count(report.Negative.Count)}): all the others, each with a chance under {limit} of being positive"
        );
        string which = posterior.Fit is null ? "Positive samples" : "Weak positives";
        Line($"{which} to expect among them: {(missed == 0 ? "under 0.001" : Format.Exact(missed))}");
        WriteRetestsAndGaps();
        if (report.PoolsWithoutResult.Count > 0)
            List("Pools without a result", report.PoolsWithoutResult);
        Line();

        IEnumerable<string> suspects = posterior.SuspectPools.Zip(posterior.SuspectTests, (pool, test) =>
            $"{pool.Name}, read as {posterior.Fit?.Describe(test) ?? Spelling.Of(report.Readout.Results[test])} ({pool.Percent})"
        );
        List("Pools most likely wrong", [.. suspects]);
    }

    private void WriteCalls()
    {
        List("Positive", report.Positive);
        List("Unresolved, to retest", report.Unresolved);
        string[] doubted = [.. report.ToRetest.Except(report.Unresolved)];
        if (doubted.Length > 0)
            List("Negative so far, but in an unexplained pool, to retest, the likeliest first", doubted);
        Line($"Negative ({Format.Count(report.Negative.Count - doubted.Length)}): all the others");
        WriteRetestsAndGaps();
        if (report.PoolsWithoutResult.Count > 0)
            List("Pools without a result", report.PoolsWithoutResult);
        Line();

        if (report.Unresolved.Count > 0 && report.MostLikely.Sets[0].Count > 0)
            WriteMostLikely(report.MostLikely);

        if (report.UnexplainedPools.Count == 0)
            Line("Unexplained pools: none. These calls assume error-free tests.");
    }

    private void WriteMostLikely(LikelyExplanation likely)
    {
        string size = Format.Count(likely.Sets[0].Count, "sample");
        string ties = Format.Count(likely.Sets.Count, "set");
        string standing = likely switch
        {
            { IsProven: false } =>
                $"the positive pools can be explained by {size}. That is NOT PROVEN to be the fewest, since the search reached its limit",
            { IsComplete: false } =>
                $"the positive pools need at least {size}. Here {(likely.Sets.Count == 1 ? "is" : "are")} {ties} of that size, and more may tie",
            { Sets.Count: 1 } => $"the positive pools need at least {size}, and only this set is that small",
            _ => $"the positive pools need at least {size}, and {ties} tie",
        };
        Line($"Most likely explanation, which is not a call: {standing}.");
        foreach (IReadOnlyList<string> set in likely.Sets)
            Line("  " + string.Join(", ", set));
        Line();
    }

    /// <summary>A line may hold users' text, which must not steer a terminal.</summary>
    private void Line(string text = "") => writer.WriteLine(Format.Printable(text));

    private void List(string title, IReadOnlyList<string> names)
    {
        Line($"{title} ({Format.Count(names.Count)}){(names.Count == 0 ? ": none" : ":")}");
        foreach (string name in names)
            Line("  " + name);
    }

    private void Alarm(string text)
    {
        if (showAlarm is null)
            Line("!!! " + text);
        else
            showAlarm(Format.Printable(text));
    }
}
