namespace GtDsl;

/// <summary>How an experiment is run. None of this changes what any trial gives.</summary>
public sealed record RunOptions
{
    /// <summary>The threads to use; all the cores unless set.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The trials to run at each point, as one shard of the experiment; all unless set.</summary>
    public TrialRange? Shard { get; init; }

    /// <summary>A file that is brought up to date about every second. If it exists, the run resumes from it.</summary>
    public string? Checkpoint { get; init; }

    /// <summary>Told the share of the work that is done, from 0 to 1, a few times a second and on the calling thread.</summary>
    public IProgress<double>? Progress { get; init; }
}
