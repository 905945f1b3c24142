namespace GtDsl.Lab;

/// <summary>A report for a person: what was understood, the calls, then any reason to doubt them.</summary>
internal sealed class TextReport(DecodeReport report, TextWriter writer, Action<string>? showAlarm)
{
    public void Write()
    {
        foreach (string note in report.Readout.Notes)
            Line(note);
        Line();

        List("Positive", report.Positive);
        List("Unresolved, to retest", report.Unresolved);
        Line($"Negative ({Format.Count(report.Negative.Count)}): all the others");
        if (report.PoolsWithoutResult.Count > 0)
            List("Pools without a result", report.PoolsWithoutResult);
        Line();

        if (report.UnexplainedPools.Count == 0)
            Line("Unexplained pools: none. These calls assume error-free tests.");
        foreach (string alarm in report.Alarms)
            Alarm(alarm);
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
