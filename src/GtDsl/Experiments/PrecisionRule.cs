namespace GtDsl;

/// <summary>Stops a point early. It looks only after 256, 512, 1,024 and so on trials, so where it stops never depends on timing.</summary>
internal static class PrecisionRule
{
    private const int FirstLook = 256;

    public static long NextLook(long trials) => trials < FirstLook ? FirstLook : 2L << (int)long.Log2(trials);

    public static bool IsMet(Experiment experiment, PointTally tally) =>
        experiment.Precision is double precision
        && tally.Trials >= FirstLook
        && long.IsPow2(tally.Trials)
        && experiment
            .Measured.Select(decoder => Intervals.Proportion(tally.Successes(decoder), tally.Trials))
            .All(rate => Math.Max(rate.Value - rate.Low, rate.High - rate.Value) <= precision);
}
