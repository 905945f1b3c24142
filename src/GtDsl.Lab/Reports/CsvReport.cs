using System.Globalization;

namespace GtDsl.Lab;

/// <summary>A report for a spreadsheet: the controls, pools and retests that need attention, then every sample, then each doubted negative, retest and untested tube.</summary>
internal static class CsvReport
{
    public static void Write(DecodeReport report, TextWriter writer)
    {
        Posterior? posterior = report.Posterior;
        void Line(string kind, string name, string call, Chance? chance)
        {
            string[] cells = [kind, Cell.Protect(name), call];
            string probability = chance?.Probability.ToString("0.######", CultureInfo.InvariantCulture) ?? "";
            if (posterior is not null)
                cells = [.. cells, probability];
            if (posterior?.Fit is not null)
                cells = [.. cells, .. CtCells(call == "positive" ? posterior.SampleCts.GetValueOrDefault(name) : null)];
            writer.WriteLine(Cell.Line(cells));
        }

        void Lines(string kind, IEnumerable<string> names, string call)
        {
            foreach (string name in names)
                Line(kind, name, call, kind == "sample" ? posterior?[name] : null);
        }

        string ctHeadings = posterior?.Fit is null ? "" : ",ct,ct_low,ct_high";
        writer.WriteLine(posterior is null ? "kind,name,call" : "kind,name,call,probability" + ctHeadings);
        Lines("control", report.FailedControls.Select(control => control.Name), "failed");
        Lines("retest", report.ContradictingRetests, "contradicts-pools");
        Lines("pool", report.UnexplainedPools, "unexplained");
        Lines("pool", report.PoolsWithoutResult, "no-result");
        foreach (Chance pool in posterior?.SuspectPools ?? [])
            Line("pool", pool.Name, "suspect", pool);
        Lines("sample", report.Positive, "positive");
        Lines("sample", report.Unresolved, "unresolved");
        Lines("sample", report.Negative, "negative");

        // A script for release 1.1 meets no line that it doesn't know, since its batches have no names.
        if (report.Readout.Design.Matrix.Batch.Name is not null)
            Lines("to-retest", report.ToRetest.Except(report.Unresolved), "in-unexplained-pool");
        foreach ((int item, PoolResult result) in report.Retests?.Tests ?? [])
            Line("retested", report.Readout.Design.ItemName(item), "alone-" + Spelling.Of(result), null);
        Lines("tube", report.Readout.Design.Matrix.Batch.Untested.Select(tube => tube.Place), "not-tested");
    }

    private static string[] CtCells(SampleCt? ct) =>
        ct is null ? ["", "", ""] : [Format.Exact(ct.Value), Format.Exact(ct.Low), Format.Exact(ct.High)];
}
