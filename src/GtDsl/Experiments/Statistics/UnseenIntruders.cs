namespace GtDsl;

/// <summary>
/// With independent defectives, most intruders can come from rare trials with many defectives. A short run that met none of those
/// shows no sign of them, so its interval needs an allowance from the prior.
/// </summary>
internal static class UnseenIntruders
{
    /// <summary>The binomial tail is summed over this many standard deviations, and as many more defectives.</summary>
    private const int Reach = 40;

    /// <summary>What trials with more defectives than any that was run would add to the mean number of intruders, roughly.</summary>
    public static double PerTrial(ExperimentPoint point, PointTally tally)
    {
        if (point.Prior.Prevalence is not double prevalence)
            return 0;

        long items = point.Items;
        double measured = (double)tally[Counted.Intruders].Sum / tally.Trials;
        double deviation = Math.Sqrt(items * prevalence * (1 - prevalence));
        long first = tally[Counted.Defectives].Max + 1;
        long last = Math.Min(items, first + (long)(Reach * (deviation + 1)));
        long stride = Math.Max(1, (long)(deviation / 10));
        double sum = 0;
        for (long defectives = first; defectives <= last; defectives += stride)
        {
            double chance = stride * Numerics.BinomialChance(items, defectives, prevalence);
            sum += chance * Math.Max(0, Intruders(point, defectives) - measured);
        }

        return sum;
    }

    /// <summary>The mean number, if each of an item's r tests were positive independently. It serves for any family or matrix.</summary>
    private static double Intruders(ExperimentPoint point, long defectives)
    {
        double positive = Numerics.Any(Math.Min(1, point.TestsPerItem / point.Tests), defectives);
        return (point.Items - defectives) * Math.Pow(positive, point.TestsPerItem);
    }
}
