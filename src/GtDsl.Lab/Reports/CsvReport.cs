using System.Globalization;

namespace GtDsl.Lab;

/// <summary>A report for a spreadsheet: the controls, pools and retests that need attention, then every sample.</summary>
internal static class CsvReport
{
    public static void Write(DecodeReport report, TextWriter writer)
    {
        Posterior? posterior = report.Posterior;
        void Line(string kind, string name, string call, Chance? chance)
        {
            string[] cells = [kind, Cell.Protect(name), call];
            string probability = chance?.Probability.ToString("0.######", CultureInfo.InvariantCulture) ?? "";
            writer.WriteLine(Cell.Line(posterior is null ? cells : [.. cells, probability]));
        }

        void Lines(string kind, IEnumerable<string> names, string call)
        {
            foreach (string name in names)
                Line(kind, name, call, kind == "sample" ? posterior?[name] : null);
        }

        writer.WriteLine(posterior is null ? "kind,name,call" : "kind,name,call,probability");
        Lines("control", report.FailedControls.Select(control => control.Name), "failed");
        Lines("retest", report.ContradictingRetests, "contradicts-pools");
        Lines("pool", report.UnexplainedPools, "unexplained");
        Lines("pool", report.PoolsWithoutResult, "no-result");
        foreach (Chance pool in posterior?.SuspectPools ?? [])
            Line("pool", pool.Name, "suspect", pool);
        Lines("sample", report.Positive, "positive");
        Lines("sample", report.Unresolved, "unresolved");
        Lines("sample", report.Negative, "negative");
    }
}
