namespace GtDsl.Lab;

/// <summary>Chooses among the runs of one file. They are never merged unasked, since one may be another day's.</summary>
internal static class Runs
{
    /// <summary>The choice that reads every run.</summary>
    public const string All = "all";

    /// <summary>The export with just the run to read.</summary>
    /// <param name="export">The whole file.</param>
    /// <param name="names">The pools, or the samples of a file of retests.</param>
    /// <param name="options">The user's choice.</param>
    /// <param name="expectsPlates">Whether the design has its pools on several plates, which then need no choice.</param>
    public static Export Choose(Export export, NameLookup names, ResultsOptions options, bool expectsPlates = false)
    {
        string? PoolOf(Measurement well)
        {
            if (options.Match == PoolMatch.Wells)
                return well.Well;
            return names.Find(well.Name) is int index ? names.NameOf(index) : null;
        }

        Measurement[] ours = [.. export.Measurements.Where(well => well.Run.Length > 0 && PoolOf(well) is not null)];
        string[] runs = [.. ours.Select(well => well.Run).DistinctBy(Cell.Key)];
        if (options.Run is { } asked)
        {
            if (Array.Find(runs, run => Cell.Key(run) == Cell.Key(asked)) is { } named)
                return Only(named, export, runs, new ControlNames(options));
            if (Cell.Is(asked, All))
                return export;

            // The pools' choice lapses in a file of retests.
            if (names.ArePools)
                throw NoSuchRun(asked, runs);
        }

        // A lab's own table may number its lines under "Run", and its rounds of retests too.
        bool eachIsInOneRun = ours.GroupBy(PoolOf).All(pool => pool.DistinctBy(well => well.Run).Count() == 1);
        bool isOwnTable = export.Instrument is null;
        bool countsLines = isOwnTable && eachIsInOneRun && runs.Length == ours.Length;
        if (runs.Length <= 1 || countsLines || (isOwnTable && (!names.ArePools || (expectsPlates && eachIsInOneRun))))
            return export;
        throw AskWhich(runs, ours, names);
    }

    /// <summary>Each run of a file of retests, as a round of its own. Wells of no round, such as controls, go with the first.</summary>
    public static IEnumerable<Export> AsRounds(Export export, NameLookup samples)
    {
        HashSet<string> rounds =
        [
            .. export.Measurements.Where(well => samples.Has(well.Name)).Select(well => well.Run),
        ];
        if (rounds.Count <= 1)
            return [export];

        string first = export.Measurements.First(well => rounds.Contains(well.Run)).Run;
        return export
            .Measurements.GroupBy(well => rounds.Contains(well.Run) ? well.Run : first)
            .Select(wells => export with { Measurements = [.. wells] });
    }

    /// <summary>A control whose run is blank may be this run's, so it stays.</summary>
    private static Export Only(string run, Export export, string[] runs, ControlNames controls) =>
        export with
        {
            Measurements =
            [
                .. export.Measurements.Where(well =>
                    Cell.Key(well.Run) == Cell.Key(run)
                    || (well.Run.Length == 0 && controls.Kind(well.Role, well.Name) is not null)
                ),
            ],
            UnreadRuns = [.. runs.Where(other => other != run)],
        };

    private static QuestionException NoSuchRun(string asked, string[] runs)
    {
        FileContentException fault = new(0, $"The file has no run {Format.Quote(asked)} with the design's pools");
        return runs.Length == 0
            ? fault.Advising($"; leave out {ResultsOption.Run}")
            : fault.Asking(ResultsOption.Run, $"; set {ResultsOption.Run} to one of {Format.Some(runs)}", runs);
    }

    private static QuestionException AskWhich(string[] runs, Measurement[] wells, NameLookup names)
    {
        string[] unanalysed = [.. runs.Except(wells.Where(well => !well.IsUnanalysed).Select(well => well.Run))];
        string remark = unanalysed.Length == 0 ? "" : $", and no Cq values in {Format.Some(unanalysed)}";
        LabOption option = ResultsOption.Run;
        return new FileContentException(
            0,
            $"The file has {names.Noun}s in the runs {Format.Some(runs)}{remark}"
        ).Asking(
            option,
            $"; name one with {option}, or set {option.SetTo(All)} if all are of this batch",
            [.. runs, All]
        );
    }
}
