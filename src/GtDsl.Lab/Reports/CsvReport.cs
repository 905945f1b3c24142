namespace GtDsl.Lab;

/// <summary>A report for a spreadsheet: the controls, pools and retests that need attention, then every sample.</summary>
internal static class CsvReport
{
    public static void Write(DecodeReport report, TextWriter writer)
    {
        void Lines(string kind, IEnumerable<string> names, string call)
        {
            foreach (string name in names)
                writer.WriteLine(Cell.Line([kind, Cell.Protect(name), call]));
        }

        writer.WriteLine("kind,name,call");
        Lines("control", report.FailedControls.Select(control => control.Name), "failed");
        Lines("retest", report.ContradictingRetests, "contradicts-pools");
        Lines("pool", report.UnexplainedPools, "unexplained");
        Lines("pool", report.PoolsWithoutResult, "no-result");
        Lines("sample", report.Positive, "positive");
        Lines("sample", report.Unresolved, "unresolved");
        Lines("sample", report.Negative, "negative");
    }
}
