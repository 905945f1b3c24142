namespace GtDsl.Lab;

/// <summary>Gives the Ct model each well that has a result, whatever the cutoff made of it.</summary>
internal static class Signals
{
    public static ILookup<int, WellSignal> Of(Readout readout) =>
        readout.GivenCts is { } cts
            ? Enumerable
                .Range(0, cts.Count)
                .ToLookup(test => test, test => new WellSignal(cts[test] is not null, cts[test]))
            : Of(readout.Wells, readout.Results.Select((result, test) => (test, result)));

    public static ILookup<int, WellSignal> Of(Retests? retests) => Of(retests?.Wells ?? [], retests?.Tests ?? []);

    /// <param name="wells">What was read from files.</param>
    /// <param name="calls">The results, which count where there is no well.</param>
    private static ILookup<int, WellSignal> Of(
        IReadOnlyList<WellReading> wells,
        IEnumerable<(int Index, PoolResult Result)> calls
    )
    {
        WellReading[] read = [.. wells.Where(well => well.Result != PoolResult.NoResult)];
        HashSet<int> withWells = [.. read.Select(well => well.Index)];
        IEnumerable<(int Index, WellSignal Signal)> called = calls
            .Where(call => call.Result != PoolResult.NoResult && !withWells.Contains(call.Index))
            .Select(call => (call.Index, new WellSignal(call.Result == PoolResult.Positive)));
        return read.GroupBy(well => (well.FileName, well.Run))
            .SelectMany(run => OfRun([.. run]))
            .Concat(called)
            .ToLookup(well => well.Index, well => well.Signal);
    }

    /// <summary>The targets of one well are one signal, since they share its copies.</summary>
    private static IEnumerable<(int Index, WellSignal Signal)> OfRun(WellReading[] run)
    {
        // Some software gives a well that never amplified the number of the last cycle.
        double? last = run.Max(well => well.Ct);
        double? CtOf(WellReading well) =>
            well is { Result: PoolResult.Negative, Ct: double ct } && ct == last && double.IsInteger(ct)
                ? null
                : well.Ct;

        foreach (
            IGrouping<(int Index, object Place), WellReading> targets in run.GroupBy(well =>
                (well.Index, (object?)well.Well ?? well)
            )
        )
        {
            double? ct = targets.Average(CtOf);
            bool amplified = ct is not null || targets.Any(target => target.Result == PoolResult.Positive);
            yield return (targets.Key.Index, new(amplified, ct));
        }
    }
}
