namespace GtDsl.Lab;

/// <summary>What a readout says of each sample, by the lab's own names. Every list is in the design's order.</summary>
public sealed class DecodeReport
{
    /// <summary>Decodes a readout, assuming that its tests are right.</summary>
    public DecodeReport(Readout readout)
    {
        ArgumentNullException.ThrowIfNull(readout);
        PoolingDesign design = readout.Design;
        Classification calls = design.Classify(readout.Results.ToArray());

        Readout = readout;
        Positive = [.. calls.Positive.Select(design.ItemName)];
        Unresolved = [.. calls.Unresolved.Select(design.ItemName)];
        Negative = [.. calls.Negative.Select(design.ItemName)];
        UnexplainedPools = [.. calls.UnexplainedPools.Select(design.TestName)];
        PoolsWithoutResult = [.. calls.PoolsWithoutResult.Select(design.TestName)];
        Alarms = UnexplainedPools.Count > 0 ? [UnexplainedAlarm(UnexplainedPools)] : [];
    }

    /// <summary>The results that were decoded, with what was understood of their file.</summary>
    public Readout Readout { get; }

    /// <summary>Samples that alone can explain some positive pool.</summary>
    public IReadOnlyList<string> Positive { get; }

    /// <summary>Samples that no pool clears and none convicts. Retest these.</summary>
    public IReadOnlyList<string> Unresolved { get; }

    /// <summary>Samples that are in a negative pool.</summary>
    public IReadOnlyList<string> Negative { get; }

    /// <summary>Positive pools whose samples are all in negative pools too. Each proves that some test is wrong.</summary>
    public IReadOnlyList<string> UnexplainedPools { get; }

    /// <summary>Pools that tell nothing either way.</summary>
    public IReadOnlyList<string> PoolsWithoutResult { get; }

    /// <summary>Reasons to doubt the calls, in sentences that the user must not overlook.</summary>
    public IReadOnlyList<string> Alarms { get; }

    /// <summary>Writes the report as <c>gtdsl decode</c> prints it.</summary>
    /// <param name="writer">Where the report goes.</param>
    /// <param name="format">Its form.</param>
    /// <param name="showAlarm">In text, shows each alarm in place of the line that starts with "!!!".</param>
    public void Write(TextWriter writer, ReportFormat format, Action<string>? showAlarm = null)
    {
        ArgumentNullException.ThrowIfNull(writer);
        switch (format)
        {
            case ReportFormat.Text:
                new TextReport(this, writer, showAlarm).Write();
                break;
            case ReportFormat.Json:
                JsonReport.Write(this, writer);
                break;
            case ReportFormat.Csv:
                CsvReport.Write(this, writer);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    private static string UnexplainedAlarm(IReadOnlyList<string> pools) =>
        $"UNEXPLAINED {(pools.Count == 1 ? "POOL" : "POOLS")}: {string.Join(", ", pools)}. "
        + "Positive, yet every sample inside is in a negative pool too. Some test is wrong, or this is not the design that was pooled: a positive sample may be listed as negative.";
}
