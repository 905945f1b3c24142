namespace GtDsl.Lab;

/// <summary>What a readout says of each sample, by the lab's own names. Lists are in the design's order unless they say otherwise.</summary>
public sealed class DecodeReport
{
    private readonly ICalls _calls;

    /// <summary>Decodes a readout, assuming that its tests are right.</summary>
    /// <param name="readout">The pools' results.</param>
    /// <param name="retests">The results of any samples that were then tested alone.</param>
    /// <param name="cancellationToken">Ends the search for the most likely explanation.</param>
    public DecodeReport(Readout readout, Retests? retests = null, CancellationToken cancellationToken = default)
        : this(readout, retests, Find(readout, retests, cancellationToken), posterior: null) { }

    /// <summary>Calls each sample by its probability, which allows for tests that are wrong.</summary>
    public DecodeReport(Posterior posterior)
        : this(
            Guard.NotNull(posterior, nameof(posterior)).Readout,
            posterior.Retests,
            new NoisyCalls(posterior),
            posterior
        ) { }

    private DecodeReport(Readout readout, Retests? retests, ICalls calls, Posterior? posterior)
    {
        PoolingDesign design = readout.Design;
        IEnumerable<string> PoolsThatAre(PoolResult result) =>
            Enumerable.Range(0, design.Tests).Where(test => readout.Results[test] == result).Select(design.TestName);

        _calls = calls;
        Readout = readout;
        Retests = retests;
        Posterior = posterior;
        Findings = new(readout.Findings, retests?.Findings, posterior?.Findings);
        WarnOfOtherTargets();
        if (posterior is not null)
            Findings.Notes[^1] = Sentence.AboutMethod($"{Findings.Notes[^1]}");

        Positive = [.. calls.Positive.Select(design.ItemName)];
        Unresolved = [.. calls.Unresolved.Select(design.ItemName)];
        Negative = [.. calls.Negative.Select(design.ItemName)];
        ToRetest = [.. calls.ToRetest.Select(sample => design.ItemName(sample.Item))];
        MostLikely = calls is ExactCalls exact ? new(exact.Smallest, design) : LikelyExplanation.None;

        PositivePools = [.. PoolsThatAre(PoolResult.Positive)];
        UnexplainedPools = [.. calls.UnexplainedPools.Select(design.TestName)];
        PoolsWithoutResult = [.. PoolsThatAre(PoolResult.NoResult)];

        ContradictingRetests = [.. calls.Contradicted.Select(design.ItemName)];
        FailedControls =
        [
            .. readout.Controls.Concat(retests?.Controls ?? []).Where(control => control.Passed == false),
        ];
        Alarms = [.. AlarmText.Of(FailedControls), .. calls.Alarms];
    }

    /// <summary>The pools' results, with what was understood of their file.</summary>
    public Readout Readout { get; }

    /// <summary>Null where no sample was retested.</summary>
    public Retests? Retests { get; }

    /// <summary>Every sample's probability, on which the calls then rest; null where the tests are assumed to be right.</summary>
    public Posterior? Posterior { get; }

    /// <summary>What was understood or assumed of all the files, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes => Voice.CSharp.Say(Findings.Notes);

    /// <summary>What may have been misunderstood, in sentences.</summary>
    public IReadOnlyList<string> Warnings => Voice.CSharp.Say(Findings.Warnings);

    /// <summary>Samples that alone can explain some positive pool, or whose retest is positive. With probabilities, those that are all but sure.</summary>
    public IReadOnlyList<string> Positive { get; }

    /// <summary>Samples that no pool clears and none convicts. Retest these. With probabilities, the likeliest come first.</summary>
    public IReadOnlyList<string> Unresolved { get; }

    /// <summary>Samples that are in a negative pool, or whose retest is negative. With probabilities, only those that are all but sure.</summary>
    public IReadOnlyList<string> Negative { get; }

    /// <summary>The samples to test alone: the unresolved ones, then any negative ones in an unexplained pool, the likeliest first.</summary>
    public IReadOnlyList<string> ToRetest { get; }

    /// <summary>The places of the sample list that gave no sample, each with the reason.</summary>
    public IReadOnlyList<string> NotTested =>
        [.. Readout.Design.Matrix.Batch.Untested.Select(tube => $"{tube.Place}: {tube.Reason}")];

    /// <summary>Which of the unresolved samples are most likely positive. With probabilities it names none.</summary>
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

    /// <summary>Whether <see cref="WriteRetestList"/> lists any sample.</summary>
    public bool NeedsRetests => ToRetest.Count > 0;

    internal Findings Findings { get; }

    /// <summary>The sum of the negative samples' probabilities, to three decimals; 0 without probabilities.</summary>
    internal double PositivesAmongNegatives => Math.Round(Negative.Sum(name => Posterior?[name].Probability ?? 0), 3);

    /// <summary>Writes the report as <c>gtdsl decode</c> prints it, but with options named as in C#.</summary>
    /// <param name="writer">Where the report goes.</param>
    /// <param name="format">Its form.</param>
    /// <param name="showAlarm">In text, shows each alarm in place of the line that starts with "!!!".</param>
    public void Write(TextWriter writer, ReportFormat format, Action<string>? showAlarm = null) =>
        Write(writer, format, Voice.CSharp, showAlarm);

    /// <summary>
    /// Writes the samples to test alone as CSV, each with the plate and well that <see cref="DesignWells"/> gives it:
    /// the unresolved ones, then those in an unexplained pool. With probabilities, just the unresolved ones, the likeliest first.
    /// </summary>
    public void WriteRetestList(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        RetestList.Write(Readout.Design, _calls, writer);
    }

    /// <summary>Writes the text report with all that is needed to sign and file it: the batch, the files' checksums, and each pool's Ct.</summary>
    /// <param name="writer">Where the report goes.</param>
    /// <param name="operatorName">Who decoded the batch.</param>
    /// <param name="time">When.</param>
    public void WriteForSigning(TextWriter writer, string? operatorName, DateTimeOffset time) =>
        Write(writer, ReportFormat.Text, Voice.CSharp, record: new(this, operatorName, time));

    /// <summary>Gives each sample of <see cref="ToRetest"/> a well of its own, for a worklist.</summary>
    /// <exception cref="OptionException">No sample is to be retested, or the robot can't do what the options ask.</exception>
    public BenchLayout LayOutRetests(BenchOptions? options = null) =>
        RetestList.LayOut(Readout.Design, [.. _calls.ToRetest.Select(sample => sample.Item)], options ?? new());

    internal void Write(
        TextWriter writer,
        ReportFormat format,
        Voice voice,
        Action<string>? showAlarm = null,
        ReportRecord? record = null
    )
    {
        ArgumentNullException.ThrowIfNull(writer);
        switch (format)
        {
            case ReportFormat.Text:
                new TextReport(this, writer, voice, showAlarm, record).Write();
                break;
            case ReportFormat.Json:
                JsonReport.Write(this, writer, voice, record);
                break;
            case ReportFormat.Csv:
                CsvReport.Write(this, writer);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    private static ExactCalls Find(Readout readout, Retests? retests, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(readout);
        return new(readout, retests, cancellationToken);
    }

    /// <summary>A retest may use another gene of the same virus, so this is no refusal.</summary>
    private void WarnOfOtherTargets()
    {
        string[] others = [.. (Retests?.Targets ?? []).ExceptBy(Readout.Targets.Select(Cell.Key), Cell.Key)];
        if (others.Length > 0 && Readout.Targets.Count > 0)
        {
            Findings.Warn(
                $"The retests measured {Format.Some(others)}, but the pools {Format.Some([.. Readout.Targets.Distinct()])}. A negative retest clears its sample, so check that both test for the same thing."
            );
        }
    }
}
