namespace GtDsl;

/// <summary>Limits on a search by <see cref="GroupTest"/>.</summary>
public sealed record FindOptions
{
    /// <summary>The most rounds. A round is a set of tests that run at the same time. Unless set, each test waits for the one before it.</summary>
    public int? MaxRounds { get; init; }

    /// <summary>The most items in one test. Unless set, a test may hold them all.</summary>
    public int? MaxGroupSize { get; init; }

    /// <summary>The most tests that run at the same time. Unless set, a whole round may.</summary>
    public int? MaxConcurrency { get; init; }

    /// <summary>Chooses the groups. The same seed and results give the same tests.</summary>
    public long Seed { get; init; }

    internal Problem? Check() =>
        Problem.Positive(nameof(MaxRounds), MaxRounds ?? 1)
        ?? Problem.Positive(nameof(MaxGroupSize), MaxGroupSize ?? 1)
        ?? Problem.Positive(nameof(MaxConcurrency), MaxConcurrency ?? 1);
}
