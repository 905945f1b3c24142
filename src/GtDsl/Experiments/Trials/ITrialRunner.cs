namespace GtDsl;

/// <summary>Runs one point's trials, on one thread.</summary>
internal interface ITrialRunner
{
    /// <summary>The trials to claim at once: about a millisecond's worth.</summary>
    int ChunkSize { get; }

    void Run(TrialStreams streams, long first, int count, PointTally tally);
}
