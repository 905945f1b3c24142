namespace GtDsl;

/// <summary>When trials may stop before their work is used up.</summary>
internal enum EarlyStop
{
    Never,

    /// <summary>Once the target is surely met or surely missed.</summary>
    WhenDecided,

    /// <summary>Once it is plain that the target will not be shown to be met.</summary>
    WhenHopeless,
}

/// <summary>How hard a prediction may try. It counts steps and not time, so that every machine gives the same answer.</summary>
/// <param name="Work">The most steps, each about a nanosecond.</param>
/// <param name="LeastTrials">With fewer trials than this, a formula is the more accurate.</param>
/// <param name="Errors">The trials are enough once a design right at the target would have made this many errors.</param>
/// <param name="Stream">Names the trials. A design that was chosen on one stream is measured on another.</param>
internal sealed record Effort(long Work, int LeastTrials, int Errors, int Stream)
{
    /// <summary>For every keystroke, and for each of an experiment's many points.</summary>
    public static Effort Editor { get; } =
        new(Work: 4_000_000, LeastTrials: 1_500, Errors: 600, Stream: 0) { BeliefFactor = 2 };

    /// <summary>For each design that a code fix tries. Its trials are the first half of the editor's, so the two seldom disagree.</summary>
    public static Effort CodeFix { get; } =
        Editor with
        {
            Work = Editor.Work / 2,
            LeastTrials = Editor.LeastTrials / 2,
            Errors = Editor.Errors / 2,
            Stop = EarlyStop.WhenDecided,
        };

    /// <summary>For sorting out many designs.</summary>
    public static Effort Screening { get; } =
        new(Work: 4_000_000, LeastTrials: 1_000, Errors: 100, Stream: 1) { Stop = EarlyStop.WhenDecided };

    /// <summary>For a figure that is only reported.</summary>
    public static Effort Moderate { get; } = new(Work: 20_000_000, LeastTrials: 4_000, Errors: 1_000, Stream: 0);

    /// <summary>For a figure that is handed over.</summary>
    public static Effort Thorough { get; } = new(Work: 200_000_000, LeastTrials: 8_000, Errors: 3_000, Stream: 2);

    public EarlyStop Stop { get; init; }

    /// <summary>Belief propagation has no formula and takes its readouts one by one, so it gets this many times the work.</summary>
    public int BeliefFactor { get; init; } = 5;

    /// <summary>However few trials <see cref="Work"/> buys, they go on to so many errors at the target, or to <see cref="Ceiling"/>.</summary>
    public int AssuredErrors { get; init; }

    /// <summary>The most steps, those for the assured trials included.</summary>
    public long Ceiling => Stretch * Work;

    /// <summary>The assured trials may take this many times the work.</summary>
    public int Stretch { get; init; } = 1;

    public Effort For(AlgorithmTraits decoder) =>
        decoder.AllowsForNoise ? this with { Work = BeliefFactor * Work, BeliefFactor = 1 } : this;

    /// <summary>The assured trials for a target. Errors come in clumps, so a rate gains less than k-fold from k defectives a trial.</summary>
    public double AssuredTrials(Scenario scenario, Target target) =>
        AssuredErrors / target.Limit / ChancesIn(scenario, target);

    /// <summary>About how many independent chances of an error one trial has.</summary>
    public static double ChancesIn(Scenario scenario, Target target)
    {
        const int Clump = 10;
        const int Most = 5;
        return target.Measure == Measure.WrongRuns ? 1 : Math.Min(Most, Math.Max(1, scenario.MeanDefectives / Clump));
    }
}
