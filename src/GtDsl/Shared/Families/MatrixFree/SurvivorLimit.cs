namespace GtDsl;

/// <summary>How many survivors a trial may list for a decoder that goes on after DD.</summary>
internal static class SurvivorLimit
{
    /// <summary>An experiment is refused by its mean. This margin is for the rare trial that is far above it.</summary>
    private const long TimesTheLimitOnTheMean = 20;

    /// <summary>Throws if a trial's intruders are too many to list.</summary>
    public static void Require(Blueprint design, long intruders)
    {
        if ((double)intruders * design.TestsPerItem <= TimesTheLimitOnTheMean * Limits.TrialEntries)
            return;

        throw new Problem(
            "Decoders",
            $"A trial of {new DesignParameters(design)} left {Format.Count(intruders)} sound items, too many to list; measure only COMP and DD"
        ).ToException();
    }
}
