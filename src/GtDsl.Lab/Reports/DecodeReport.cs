namespace GtDsl.Lab;

/// <summary>What a readout says of each sample, by the lab's own names. Every list is in the design's order.</summary>
public sealed class DecodeReport
{
    private readonly Findings _findings;
    private readonly IReadOnlyDictionary<int, PoolResult> _retests;

    /// <summary>Decodes a readout, assuming that its tests are right.</summary>
    /// <param name="readout">The pools' results.</param>
    /// <param name="retests">The results of any samples that were then tested alone.</param>
    /// <param name="cancellationToken">Ends the search for the most likely explanation.</param>
    public DecodeReport(Readout readout, Retests? retests = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(readout);
        PoolingDesign design = readout.Design;
        _retests = retests?.Results ?? new Dictionary<int, PoolResult>();
        foreach (int item in _retests.Keys)
            Require.Index(item, design.Items, nameof(retests));
        _findings = new(readout, _retests, cancellationToken);

        Readout = readout;
        Retests = retests;
        Notes = [.. readout.Notes, .. retests?.Notes ?? []];
        Warnings = [.. readout.Warnings, .. retests?.Warnings ?? []];

        Positive = [.. _findings.Positive.Select(design.ItemName)];
        Unresolved = [.. _findings.Unresolved.Select(design.ItemName)];
        Negative = [.. _findings.Negative.Select(design.ItemName)];
        MostLikely = new(_findings.Smallest, design);

        PositivePools =
        [
            .. Enumerable
                .Range(0, design.Tests)
                .Where(test => readout.Results[test] == PoolResult.Positive)
                .Select(design.TestName),
        ];
        UnexplainedPools = [.. _findings.UnexplainedPools.Select(design.TestName)];
        PoolsWithoutResult = [.. _findings.PoolsWithoutResult.Select(design.TestName)];

        int[] contradicted =
        [
            .. _findings.PositiveThoughCleared,
            .. _findings.NegativeThoughConvicted,
            .. _findings.NegativeThoughSuspected,
        ];
        ContradictingRetests = [.. contradicted.Order().Select(design.ItemName)];
        FailedControls =
        [
            .. readout.Controls.Concat(retests?.Controls ?? []).Where(control => control.Passed == false),
        ];
        Alarms = [.. AlarmText.Of(_findings, FailedControls, design)];
    }

    /// <summary>The pools' results, with what was understood of their file.</summary>
    public Readout Readout { get; }

    /// <summary>Null where no sample was retested.</summary>
    public Retests? Retests { get; }

    /// <summary>What was understood or assumed of all the files, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>What may have been misunderstood, in sentences.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Samples that alone can explain some positive pool, or whose retest is positive.</summary>
    public IReadOnlyList<string> Positive { get; }

    /// <summary>Samples that no pool clears and none convicts. Retest these.</summary>
    public IReadOnlyList<string> Unresolved { get; }

    /// <summary>Samples that are in a negative pool, or whose retest is negative.</summary>
    public IReadOnlyList<string> Negative { get; }

    /// <summary>Which of the unresolved samples are most likely positive.</summary>
    public LikelyExplanation MostLikely { get; }

    /// <summary>The pools that were read as positive.</summary>
    public IReadOnlyList<string> PositivePools { get; }

    /// <summary>Positive pools whose samples are all negative. Each proves that some test is wrong.</summary>
    public IReadOnlyList<string> UnexplainedPools { get; }

    /// <summary>Pools that tell nothing either way.</summary>
    public IReadOnlyList<string> PoolsWithoutResult { get; }

    /// <summary>Samples whose retests can't be squared with the pools.</summary>
    public IReadOnlyList<string> ContradictingRetests { get; }

    /// <summary>Control wells that did not show what they should, in the pools' run or the retests'.</summary>
    public IReadOnlyList<ControlWell> FailedControls { get; }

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

    /// <summary>
    /// Writes the samples to test alone as CSV, each with the plate and well that <see cref="DesignWells"/> gives it:
    /// the unresolved ones, then those in an unexplained pool.
    /// </summary>
    public void WriteRetestList(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        RetestList.Write(Readout.Design, _findings, _retests, writer);
    }
}
