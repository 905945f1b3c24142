using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>Reads a run's files and decodes them, as <c>gtdsl decode</c> does.</summary>
internal static class DecodeStep
{
    public static ReportView Decode(
        DecodeRequest request,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        (DecodeReport report, ResultsOptions options) = Report(request, progress, cancellationToken);
        ReportRecord record = new(report, request.Operator, DateTimeOffset.Now);
        return new(report, options, record, report.Posterior is null ? [] : request.Assay!.PastCtsNotes());
    }

    public static RetestWorklistView RetestWorklist(DecodeRequest request, CancellationToken cancellationToken)
    {
        DecodeReport report = Report(request, progress: null, cancellationToken).Report;
        BenchLayout bench = report.LayOutRetests(Answers.OfBench(request.Bench));
        string name = BatchNames.FileName(report.Readout.Design, "retest-worklist" + bench.WorklistExtension);
        return new(
            PageFile.Written(name, bench.WriteWorklist, bench.WorklistEncoding),
            [
                $"{Format.Count(bench.Design.Items, "sample")} will each get a well, to be named after the sample in the instrument.",
                .. PageWords.Voice.Say([.. bench.Findings.Warnings, .. bench.Findings.Notes]),
            ]
        );
    }

    private static (DecodeReport Report, ResultsOptions Options) Report(
        DecodeRequest request,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        LabDesign design = DesignFiles.Read(request.Design);
        PosteriorOptions? assay = request.Assay?.Read();
        ResultsOptions unanswered = new() { WeighsCts = assay?.Noise.Cts is not null };
        ResultsOptions options = Refusals.About([Subject.Results], () =>
            Answers.OfResults(request.Results?.Answers, unanswered)
        );
        Readout readout = Refusals.About([Subject.Results], () => ReadPools(request, design, options));
        Lab.Retests? retests = ReadRetests(request, design, options);

        DecodeReport report = assay is not null
            ? new(Posterior.Compute(readout, assay, retests, progress, cancellationToken))
            : new(readout, retests, cancellationToken);
        return (report, options);
    }

    private static Readout ReadPools(DecodeRequest request, LabDesign design, ResultsOptions options)
    {
        if (request.Results is not { } upload)
            return Readout.FromPositivePools(design, request.PositivePools ?? "");
        PageFile[] files = [upload.File, .. upload.MoreFiles ?? []];
        return Readout.ReadPlates(design, files.Select(file => file.Open()), options);
    }

    /// <summary>Only the last round's file is open to questions.</summary>
    private static Lab.Retests? ReadRetests(DecodeRequest request, LabDesign design, ResultsOptions ofPools)
    {
        RefuseRepeats([.. request.EarlierRounds.Select(round => round.Retests), request.Retests]);
        Lab.Retests?[] rounds =
        [
            .. request.EarlierRounds.Select(round => ReadRound(round, design, ofPools)),
            Refusals.About([Subject.Retests], () =>
                ReadRound(new(request.Retests, request.TypedRetests), design, ofPools)
            ),
        ];
        return rounds.Any(round => round is not null) ? Lab.Retests.Combine(rounds.OfType<Lab.Retests>()) : null;
    }

    private static void RefuseRepeats(Upload?[] rounds)
    {
        PageFile? repeated = rounds
            .OfType<Upload>()
            .GroupBy(round => (round.File.Name, Convert.ToBase64String(round.File.Content)), round => round.File)
            .FirstOrDefault(same => same.Count() > 1)
            ?.First();
        if (repeated is not null)
        {
            throw new RefusalException(
                $"{repeated.Name} is in two rounds, which would count each of its retests twice."
            );
        }
    }

    /// <summary>The retests are read like the pools, unless their own answers say otherwise.</summary>
    private static Lab.Retests? ReadRound(RetestRound round, LabDesign design, ResultsOptions ofPools)
    {
        Lab.Retests? retests = null;
        if (round.Retests is { } upload)
        {
            retests = Lab.Retests.Read(
                design,
                upload.File.Open(),
                Answers.OfResults(upload.Answers, ofPools with { Sheet = null })
            );
        }

        if (round.TypedRetests.Length == 0)
            return retests;

        Dictionary<int, PoolResult> typed = round.TypedRetests.ToDictionary(
            retest => retest.Sample,
            retest => retest.Result
        );
        if (retests is null)
            return new(typed);

        bool IsDisputed(int item) =>
            retests.Results.GetValueOrDefault(item) is var read && read != PoolResult.NoResult && read != typed[item];
        string[] disputed = [.. typed.Keys.Where(IsDisputed).Select(design.Design.ItemName)];
        Dictionary<int, PoolResult> added = typed
            .Where(each => retests.Results.GetValueOrDefault(each.Key) == PoolResult.NoResult)
            .ToDictionary();
        return disputed.Length == 0
            ? retests.With(added)
            : throw new RefusalException(
                $"The retests' file and the results entered by hand disagree on {Format.Some(disputed)}."
            );
    }
}

/// <summary>The retests' worklist, and how to set the robot up for it.</summary>
internal sealed record RetestWorklistView(PageFile File, string[] Notes);
