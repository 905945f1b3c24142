namespace GtDsl;

/// <summary>Runs one point's trials, on one thread.</summary>
internal interface ITrialRunner
{
    /// <summary>The fewest and the most trials to run at once.</summary>
    (int Least, int Most) ChunkSizes { get; }

    void Run(TrialStreams streams, long first, int count, PointTally tally);
}
