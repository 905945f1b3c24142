namespace GtDsl.Lab;

/// <summary>
/// The rule for every kind of file: a well counts for a pool only if it was measured for the target in the run that is read.
/// No other well is a blank, so whatever a blank is said to mean, it clears nobody.
/// </summary>
internal sealed class MeasuredWells
{
    /// <summary>Instruments' words for what a well holds, where it was not run.</summary>
    private static readonly string[] UnusedRoles = ResultHeadings.Keys("Not in Use|Not Used|Unused|Empty");

    private readonly Export _export;
    private readonly List<(int Index, Measurement Well)> _matched;

    /// <param name="export">The run that <see cref="Runs"/> chose.</param>
    /// <param name="matched">Its wells of the design's pools.</param>
    /// <param name="targets">The target to read.</param>
    public MeasuredWells(Export export, List<(int Index, Measurement Well)> matched, Targets targets)
    {
        _export = export;
        _matched = matched;
        (int Index, Measurement Well)[] ofTarget = [.. matched.Where(match => targets.IsRead(match.Well))];

        // Where wells name their targets, one that has neither a target nor a value was set up for none.
        bool namesTargets = export.Measurements.Exists(well => targets.IsRead(well) && well.NamesTarget);
        bool WasSetUp(Measurement well) =>
            !UnusedRoles.Contains(ResultHeadings.Key(well.Role))
            && (well.NamesTarget || !namesTargets || !well.IsBlank || well.Calls.Length > 0);
        bool WasMeasured(Measurement well) => WasSetUp(well) && !well.IsUnanalysed;
        All = [.. ofTarget.Where(match => WasMeasured(match.Well))];
        if (All.Length == 0 && ofTarget is [(_, Measurement first), ..])
        {
            if (!WasSetUp(first))
            {
                throw first.Error(
                    $"The well {first.Label} was not run, nor was any other that is read; check that this is the right plate"
                );
            }

            string run = first.Run.Length > 0 ? $"The run {Format.Quote(first.Run)}" : "The run";
            string target = first.Target.Length > 0 ? $" for {Format.Quote(first.Target)}" : "";
            throw new FileContentException(0, $"{run} has no Cq values{target}; analyse it before exporting it");
        }
    }

    /// <summary>Each with its pool, or in a file of retests its sample.</summary>
    public (int Index, Measurement Well)[] All { get; }

    /// <summary>An instrument that is not recognised still gives each well its place, with a task or a target.</summary>
    private bool IsExport =>
        _export.Instrument is not null
        || _matched.Exists(match =>
            match.Well is { Well.Length: > 0 } and ({ Role.Length: > 0 } or { NamesTarget: true })
        );

    /// <summary>
    /// Whether a pool that is not in the file was measured all the same. Only a list of the positive pools says so: a file
    /// with a negative or a blank well, or with pools of another target or run, lists all that was measured. So does an export,
    /// which may have been cut short after a positive well.
    /// </summary>
    public bool CoverAbsentPools(WellJudge judge) =>
        !IsExport
        && _export.UnreadRuns.Length == 0
        && All.Length == _matched.Count
        && All.All(match => judge.Judge(match.Well).Call is PoolResult.Positive or PoolResult.NoResult);
}
