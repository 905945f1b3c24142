namespace GtDsl;

/// <summary>How much work goes into making one candidate, and into measuring it. A step is about a nanosecond.</summary>
/// <param name="Sweeps">The most swaps to try for each entry of the matrix.</param>
/// <param name="AnnealingWork">The most steps that they may take.</param>
/// <param name="Trials">The effort of the trials.</param>
internal sealed record CandidateEffort(int Sweeps, long AnnealingWork, Effort Trials)
{
    /// <summary>Streams below this are the planner's and the editor's.</summary>
    private const int FirstStream = 1_000;

    /// <summary>Belief propagation's trials get this many times the work. A plan gives them more, but measures fewer matrices.</summary>
    private const int BeliefFactor = 2;

    /// <summary>For finding roughly how many tests are needed, and which recipes are best.</summary>
    public static CandidateEffort Rough { get; } =
        new(
            Sweeps: 30,
            AnnealingWork: 80_000_000,
            new(Work: 40_000_000, LeastTrials: 1_000, Errors: 300, FirstStream) { BeliefFactor = BeliefFactor }
        );

    /// <summary>For settling the last few tests.</summary>
    public static CandidateEffort Careful { get; } =
        new(
            Sweeps: 1_000,
            AnnealingWork: 600_000_000,
            new(Work: 300_000_000, LeastTrials: 1_000, Errors: 2_500, FirstStream + 1)
            {
                Stop = EarlyStop.WhenHopeless,
                BeliefFactor = BeliefFactor,
            }
        );

    /// <summary>The trials whose figures are reported. They had no part in the choice, and each attempt has its own.</summary>
    public static Effort Verification(int attempt) =>
        new(Work: 1_000_000_000, LeastTrials: 1_000, Errors: 8_000, FirstStream + 2 + attempt)
        {
            Stop = EarlyStop.WhenHopeless,
            BeliefFactor = BeliefFactor,
        };
}
