namespace GtDsl;

/// <summary>Trials that each draw their own design.</summary>
internal abstract class FreshTrials(DesignParameters design, Prior prior) : ITrialRunner
{
    public (int Least, int Most) ChunkSizes => (1, 1_024);

    protected DesignParameters Design { get; } = design;

    public void Run(TrialStreams streams, long first, int count, PointTally tally)
    {
        for (long trial = first; trial < first + count; trial++)
        {
            TrialRandom random = streams.Of(trial);
            tally.Add(RunOne(prior.Draw(Design.Items, ref random), ref random));
        }
    }

    protected abstract TrialOutcome RunOne(int defectives, ref TrialRandom random);

    /// <summary>Points are refused by their mean; this stops the rare trial that is far above it.</summary>
    protected void CheckListable(long intruders)
    {
        if (intruders * Design.TestsPerItem > 20L * Limits.TrialEntries)
        {
            throw new Problem(
                "Decoders",
                $"A trial of {Design} left {Format.Count(intruders)} sound items, too many for SCOMP to list; measure only COMP and DD"
            ).ToException();
        }
    }
}
