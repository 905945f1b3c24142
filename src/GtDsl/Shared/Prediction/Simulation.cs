namespace GtDsl;

/// <summary>Runs a scenario's trials in batches, until they are enough or the effort is spent.</summary>
internal sealed class Simulation
{
    /// <summary>Without a target, the trials are as many as this one would need.</summary>
    private const double UsualLimit = Regime.DefaultTarget;

    /// <summary>A design that is over the limit after this share of its trials will hardly end safely under it.</summary>
    private const double FairHearing = 1.0 / 8;

    /// <summary>One search for an explanation may take this share of the work. Past that, its best so far is counted.</summary>
    private const double LongestSolve = 1.0 / 250;

    /// <summary>Belief propagation's trials are few and may be slow to settle, so one may take this share.</summary>
    private const double LongestPropagation = 1.0 / 2;

    /// <summary>Below its threshold belief propagation is slow and always wrong, which so few trials show.</summary>
    private const int FreshBeliefBatch = 2;

    private readonly Scenario _scenario;
    private readonly Effort _effort;
    private readonly bool _isOfThisMatrix;
    private readonly ITrialRunner _runner;
    private readonly TrialStreams _streams;
    private readonly ErrorTally _tally = new();

    /// <summary>The steps so far that the runner does not count.</summary>
    private long _foreseenWork;

    /// <summary>Trials on the scenario's one matrix, or else on fresh designs.</summary>
    public Simulation(Scenario scenario, Effort effort, bool isOfThisMatrix)
    {
        _scenario = scenario;
        _effort = effort;
        _isOfThisMatrix = isOfThisMatrix;
        _streams = TrialStreams.InTurn(effort.Stream);
        _foreseenWork = isOfThisMatrix ? (long)TrialCost.MatrixSetup(scenario) : 0;

        _runner = isOfThisMatrix
            ? OnMatrix(scenario, Limited(scenario.Traits, effort))
            : OnFreshDesigns(scenario, Limited(scenario.Traits.OnSurvivors(scenario.Prevalence), effort));
    }

    private long Work => _foreseenWork + _runner.Work;

    /// <summary>An exact mean is better than a measured one.</summary>
    private Figure Named =>
        !_isOfThisMatrix
        && _scenario is { Decoder: Algorithm.Comp, Design.Blueprint: { HasExactIntruders: true } design }
            ? Figure.Exactly(ErrorFormula.MeanIntruders(design, _scenario.Prior) / _scenario.MeanDefectives)
            : _tally.Named;

    public Forecast Run(IReadOnlyList<Target> targets, CancellationToken cancellationToken)
    {
        double enough = EnoughTrials(targets);
        double assured = targets.Select(target => _effort.AssuredTrials(_scenario, target)).DefaultIfEmpty().Max();
        for (long nextLook = 1; ; )
        {
            cancellationToken.ThrowIfCancellationRequested();
            RunBatch();
            double progress = Math.Max(_tally.Trials / enough, Spent(assured));
            if (progress >= 1)
                return Result();
            if (targets.Count == 0 || _tally.Trials < nextLook)
                continue;

            nextLook = _tally.Trials + (_tally.Trials / 2);
            if (Result() is var soFar && CanStop(soFar, targets, progress))
                return soFar;
        }
    }

    private static AlgorithmTraits Limited(AlgorithmTraits decoder, Effort effort) =>
        decoder.WithWorkLimit(
            (long)(decoder.AllowsForNoise ? LongestPropagation * effort.Ceiling : LongestSolve * effort.Work)
        );

    private static MatrixFreeTrials OnFreshDesigns(Scenario scenario, AlgorithmTraits decoder)
    {
        Blueprint design = scenario.Design!.Blueprint;
        return new(design, design.PrepareTrials()(), scenario.Prior, [decoder]) { CountsWork = true };
    }

    private static ITrialRunner OnMatrix(Scenario scenario, AlgorithmTraits decoder)
    {
        if (!decoder.ReadsEveryTest)
            return new LaneTrials(scenario.BuildMatrix(), scenario.Prior, scenario.Noise, decoder);

        TrialDecoder beliefs = TrialDecoder.For(decoder, (testsOf, itemsIn) =>
            new(testsOf, itemsIn, scenario.Noise, scenario.Prevalence)
        );
        return new WholeTrials(scenario.CreateTrial(), [beliefs], countsMasked: false);
    }

    private void RunBatch()
    {
        if (_isOfThisMatrix)
        {
            _runner.Run(_streams, _tally.Trials, TrialCost.BatchSize(_scenario), _tally);
            _foreseenWork += (long)TrialCost.MatrixBatch(_scenario);
            return;
        }

        // One fresh trial may cost far more than another, so the work is checked after each.
        int batch = _scenario.Traits.AllowsForNoise ? FreshBeliefBatch : LaneTrials.Lanes;
        for (int done = 0; done < batch && Work < _effort.Ceiling; done++)
            _runner.Run(_streams, _tally.Trials, 1, _tally);
    }

    /// <summary>The share of the effort that is used up.</summary>
    private double Spent(double assuredTrials)
    {
        double ofWork = (double)Work / _effort.Work;
        double ofCeiling = (double)Work / _effort.Ceiling;
        return assuredTrials > 0 ? Math.Max(ofCeiling, Math.Min(ofWork, _tally.Trials / assuredTrials)) : ofWork;
    }

    /// <summary>A rate is measured on defectives, and where those are rare most trials have none.</summary>
    private double EnoughTrials(IReadOnlyList<Target> targets)
    {
        double limit = targets.Select(target => target.Limit).Append(UsualLimit).Min();
        return _effort.Errors / limit / Math.Min(1, _scenario.MeanDefectives);
    }

    private bool CanStop(Forecast soFar, IReadOnlyList<Target> targets, double progress)
    {
        bool isLost = targets.Any(target => target.IsMissedBy(soFar) || IsOutOfReach(soFar, target, progress));
        return _effort.Stop switch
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
        bool isNoiseless = _scenario.Noise is null;
        Figure missed = isNoiseless && _scenario.Traits.MissesNoDefective ? default : _tally.Missed;
        Figure named = isNoiseless && _scenario.Traits.NamesNoSoundItem ? default : Named;
        return new(_scenario.Decoder, ForecastBasis.Simulation, _tally.WrongRuns, missed, named)
        {
            Trials = _tally.Trials,
            IsOfThisMatrix = _isOfThisMatrix,
            Work = Work,
        };
    }
}
