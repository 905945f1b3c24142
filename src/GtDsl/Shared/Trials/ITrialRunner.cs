namespace GtDsl;

/// <summary>
/// Runs trials on one thread, for a list of decoders. <see cref="WholeTrials"/> takes every step of a trial. The others are
/// shortcuts that count the same things.
/// </summary>
internal interface ITrialRunner
{
    /// <summary>The fewest and the most trials to run at once.</summary>
    (int Least, int Most) ChunkSizes { get; }

    /// <summary>The steps so far that could not be foreseen, each about a nanosecond. They are the same on every machine.</summary>
    long Work { get; }

    void Run(TrialStreams streams, long first, int count, ITally tally);
}

/// <summary>Takes the counts of trials.</summary>
internal interface ITally
{
    /// <summary>Adds one trial.</summary>
    /// <param name="defectives">k.</param>
    /// <param name="masked">See <see cref="TrialCounts.Masked"/>. The predictor's runners leave it 0.</param>
    /// <param name="errors">For each of the runner's decoders.</param>
    void Add(int defectives, long masked, ReadOnlySpan<DecodingErrors> errors);
}
