using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>A report as the page shows it. Samples and pools are counted from 0, in the design's order.</summary>
internal sealed class ReportView
{
    public ReportView(DecodeReport report, ResultsOptions options, ReportRecord record, string[] assayNotes)
    {
        Readout readout = report.Readout;
        PoolingDesign design = readout.Design;
        Dictionary<string, int> itemOf = Enumerable.Range(0, design.Items).ToDictionary(design.ItemName);
        int[] Items(IEnumerable<string> names) => [.. names.Select(name => itemOf[name])];

        Design = DesignView.Of(design);
        ByCall = new()
        {
            [Call.Positive] = Items(report.Positive),
            [Call.Unresolved] = Items(report.Unresolved),
            [Call.Negative] = Items(report.Negative),
        };
        ToRetest = Items(report.ToRetest);
        NotTested = [.. report.NotTested];
        Retested = [.. ReportRecord.RetestsOf(report).Select(sample => $"{sample.Name}: {sample.Results}")];
        Record = [.. record.Facts.Select(fact => new Fact(fact.Label, fact.Value))];
        Batch = design.Matrix.Batch.Name;
        SavedAssay = design.RemembersMoreThan(report.Posterior?.Options)
            ? AssayForm.Of(design.RememberedAssay())
            : null;
        HasUnexplainedPools = report.UnexplainedPools.Count > 0;
        Samples = SamplesOf(report, ByCall);
        Pools = PoolsOf(report);
        HasProbabilities = report.Posterior is not null;
        WeakPositives = report.Posterior?.Fit is null ? null : Format.Real(report.PositivesAmongNegatives);
        Alarms = [.. report.Alarms];
        Warnings = PageWords.Voice.Say(report.Findings.Warnings);
        DesignWells wells = new(design);
        Notes =
        [
            PageWords.Describe(design),
            .. SampleWellNotes(wells),
            .. PageWords.Notes(report.Findings),
            .. assayNotes,
        ];
        Method = [.. PageWords.Method(report.Findings), PoolWellNote(wells)];
        NeedsRetests = report.NeedsRetests;
        PageFile Written(string name, Action<TextWriter> write) =>
            PageFile.Written(BatchNames.FileName(design, name), write);
        Files = new(
            Written("report.txt", writer => report.Write(writer, ReportFormat.Text, PageWords.Voice, record: record)),
            Written("calls.csv", writer => report.Write(writer, ReportFormat.Csv)),
            Written("retest-list.csv", report.WriteRetestList),
            Written("calls.json", writer => report.Write(writer, ReportFormat.Json, PageWords.Voice, record: record))
        );
        if (options.ControlTarget is null && readout.OtherTargets.Count > 0)
            Question = new Setting(ResultsOption.ControlTarget).Ask(Subject.Results, readout.OtherTargets);
    }

    public DesignView Design { get; }

    /// <summary>The samples with each call, in the report's order.</summary>
    public Dictionary<Call, int[]> ByCall { get; }

    /// <summary>The retest list, which may have negative samples too.</summary>
    public int[] ToRetest { get; }

    public string[] NotTested { get; }

    public string[] Retested { get; }

    /// <summary>What the report needs to be filed.</summary>
    public Fact[] Record { get; }

    public string? Batch { get; }

    /// <summary>The assay that the design file remembers, if it has more than was used.</summary>
    public AssayForm? SavedAssay { get; }

    public bool HasUnexplainedPools { get; }

    public SampleView[] Samples { get; }

    public PoolResultView[] Pools { get; }

    public bool HasProbabilities { get; }

    /// <summary>How many to expect among the negatives, under the Ct model.</summary>
    public string? WeakPositives { get; }

    public string Basis =>
        HasProbabilities ? "These calls allow for the assay's errors." : "These calls assume error-free tests.";

    public string[] Alarms { get; }

    public string[] Warnings { get; }

    public string[] Notes { get; }

    /// <summary>The notes that few need, for a heading that can be opened.</summary>
    public string[] Method { get; }

    public bool NeedsRetests { get; }

    public ReportFiles Files { get; }

    /// <summary>A question that need not be answered, though the answer may change the calls.</summary>
    public QuestionView? Question { get; }

    private static SampleView[] SamplesOf(DecodeReport report, Dictionary<Call, int[]> byCall)
    {
        SampleView[] samples = new SampleView[report.Readout.Design.Items];
        foreach ((Call call, int[] items) in byCall)
        {
            foreach (int item in items)
            {
                PoolResult? retest =
                    report.Retests?.Results.TryGetValue(item, out PoolResult result) == true ? result : null;
                Chance? chance = report.Posterior?.Samples[item];
                samples[item] = new(call, chance?.Percent, retest)
                {
                    Ct =
                        call == Call.Positive
                            ? report.Posterior?.SampleCts.GetValueOrDefault(chance!.Name)?.ToString()
                            : null,
                };
            }
        }

        return samples;
    }

    private static PoolResultView[] PoolsOf(DecodeReport report)
    {
        Dictionary<string, string> doubts = report.UnexplainedPools.ToDictionary(
            name => name,
            _ => "but no sample explains it"
        );
        foreach (Chance suspect in report.Posterior?.SuspectPools ?? [])
            doubts[suspect.Name] = $"but its chance of being wrong is {suspect.Percent}";

        PoolingDesign design = report.Readout.Design;
        string[] values = ReportRecord.ValuesOf(report.Readout);
        return
        [
            .. report.Readout.Results.Select(
                (result, test) =>
                    new PoolResultView(result, doubts.GetValueOrDefault(design.TestName(test)), values[test])
                    {
                        Ct = report.Posterior?.Fit?.MeasuredCt(test),
                    }
            ),
        ];
    }

    private static string[] SampleWellNotes(DesignWells wells) =>
        wells.SampleWellsAreAssumed
            ? ["The samples are taken to fill plates of 96 down the columns: A1, B1 and so on."]
            : [];

    private static string PoolWellNote(DesignWells wells) =>
        wells.PoolWellsAreAssumed
            ? "The pools are drawn in the design's order, down the columns, wherever they stood in the instrument."
            : "The pools are drawn in the wells that the design gives them.";
}

internal enum Call
{
    Positive,
    Unresolved,
    Negative,
}

/// <param name="Call">What the report says of it.</param>
/// <param name="Percent">Its probability, if there are any.</param>
/// <param name="Retest">Its result alone, if it has one.</param>
internal sealed record SampleView(Call Call, string? Percent, PoolResult? Retest)
{
    /// <summary>A positive sample's own Ct with its interval, under the Ct model.</summary>
    public string? Ct { get; init; }
}

/// <param name="Result">What was read.</param>
/// <param name="Doubt">Why that may be wrong, in words that follow it.</param>
/// <param name="Value">Its Ct or its amount; blank if it has none.</param>
internal sealed record PoolResultView(PoolResult Result, string? Doubt, string Value)
{
    /// <summary>The mean of its Cts, under the Ct model.</summary>
    public double? Ct { get; init; }
}

internal sealed record Fact(string Label, string Value);

internal sealed record ReportFiles(PageFile Text, PageFile Csv, PageFile RetestList, PageFile Json);
