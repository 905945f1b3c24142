namespace GtDsl;

/// <summary>Runs a scenario's trials in batches, until they are enough or the effort is spent.</summary>
internal abstract class Simulation(Scenario scenario, Effort effort)
{
    protected const int BatchSize = 64;

    /// <summary>Without a target, the trials are as many as this one would need.</summary>
    private const double UsualLimit = Regime.DefaultTarget;

    /// <summary>A design that is over the limit after this share of its trials will hardly end safely under it.</summary>
    private const double FairHearing = 1.0 / 8;

    /// <summary>One search for an explanation may take this share of the work. Past that, its best so far is counted.</summary>
    private const double LongestSolve = 1.0 / 250;

    protected Scenario Scenario { get; } = scenario;

    protected ErrorTally Tally { get; } = new();

    /// <summary>The steps taken so far.</summary>
    protected long Work { get; set; }

    protected long SolverWorkLimit => (long)(LongestSolve * effort.Work);

    protected abstract bool IsOfThisMatrix { get; }

    protected virtual Figure Named => Tally.Named;

    public Forecast Run(IReadOnlyList<Target> targets, CancellationToken cancellationToken)
    {
        TrialRandom random = new(SeededRandom.Absorb(0, (ulong)effort.Stream));
        double enough = EnoughTrials(targets);
        for (long nextLook = 1; ; )
        {
            cancellationToken.ThrowIfCancellationRequested();
            RunBatch(ref random);
            double progress = Math.Max(Tally.Trials / enough, (double)Work / effort.Work);
            if (progress >= 1)
                return Result();
            if (targets.Count == 0 || Tally.Trials < nextLook)
                continue;

            nextLook = Tally.Trials + (Tally.Trials / 2);
            if (Result() is var soFar && CanStop(soFar, targets, progress))
                return soFar;
        }
    }

    /// <summary>Adds up to <see cref="BatchSize"/> trials to the tally, and their steps to the work.</summary>
    protected abstract void RunBatch(ref TrialRandom random);

    /// <summary>A rate is measured on defectives, and where those are rare most trials have none.</summary>
    private double EnoughTrials(IReadOnlyList<Target> targets)
    {
        double limit = targets.Select(target => target.Limit).Append(UsualLimit).Min();
        return effort.Errors / limit / Math.Min(1, Scenario.MeanDefectives);
    }

    private bool CanStop(Forecast soFar, IReadOnlyList<Target> targets, double progress)
    {
        bool isLost = targets.Any(target => target.IsMissedBy(soFar) || IsOutOfReach(soFar, target, progress));
        return effort.Stop switch
        {
            EarlyStop.Never => false,
            EarlyStop.WhenDecided => isLost || targets.All(target => target.IsMetBy(soFar)),
            EarlyStop.WhenHopeless => isLost
                || (progress >= FairHearing && !targets.All(target => target.IsLikelyMetBy(soFar))),
            _ => throw new NotSupportedException(),
        };
    }

    /// <summary>Whether the target is so small that even no error in all the trials could not show it to be met.</summary>
    private static bool IsOutOfReach(Forecast soFar, Target target, double progress) =>
        progress >= FairHearing
        && soFar[target.Measure] is { Value: 0, High: double most }
        && most * progress > target.Limit;

    private Forecast Result()
    {
        bool isNoiseless = Scenario.Noise is null;
        Figure missed = isNoiseless && Scenario.Traits.MissesNoDefective ? default : Tally.Missed;
        Figure named = isNoiseless && Scenario.Traits.NamesNoSoundItem ? default : Named;
        return new(Scenario.Decoder, ForecastBasis.Simulation, Tally.WrongRuns, missed, named)
        {
            Trials = Tally.Trials,
            IsOfThisMatrix = IsOfThisMatrix,
            Work = Work,
        };
    }
}
