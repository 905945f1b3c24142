namespace GtDsl;

/// <summary>Error-free trials that each draw a new design of the family.</summary>
internal sealed class FreshSimulation : Simulation
{
    /// <summary>Finishing a trial for a decoder that goes on after DD takes this many times the trial's own steps.</summary>
    private const int SolvingFactor = 4;

    private readonly Blueprint _design;
    private readonly AlgorithmTraits _decoder;
    private readonly FreshDecoding _trial;
    private readonly IRemainderSolver? _solver;
    private readonly long _mostWork;

    public FreshSimulation(Scenario scenario, Effort effort)
        : base(scenario, effort)
    {
        _design = scenario.Design!.Blueprint;
        _mostWork = effort.Work;
        _solver = scenario.Traits.CreateSolver?.Invoke();
        if (_solver is not null)
            _solver.WorkLimit = SolverWorkLimit;
        _decoder = scenario.Traits with { CreateSolver = () => _solver! };
        _trial = new(_design.PrepareTrials()(), [_decoder]);
    }

    protected override bool IsOfThisMatrix => false;

    /// <summary>An exact mean is better than a measured one.</summary>
    protected override Figure Named =>
        _design.HasExactIntruders && _decoder.LastStage == Stage.Possible
            ? Figure.Exactly(ErrorFormula.MeanIntruders(_design, Scenario.Prior) / Scenario.MeanDefectives)
            : base.Named;

    /// <summary>The steps that so many trials would take; infinite where there are no such trials.</summary>
    public static double WorkOf(Scenario scenario, int trials)
    {
        if (
            scenario is not { Design.Blueprint: { IsRandom: true } design, Noise: null, Traits.AllowsForNoise: false }
            || design.CheckTrials(scenario.Prior) is not null
        )
        {
            return double.PositiveInfinity;
        }

        // The rare trial with many defectives must be affordable too, since it can't be stopped halfway.
        long most = scenario.Prior.Weights(design.Items).Max(term => term.Defectives);
        double worst = design.TrialWork(most + ErrorFormula.IntrudersWith(design, most));
        double usual = design.TrialWork(scenario.MeanDefectives + ErrorFormula.MeanIntruders(design, scenario.Prior));
        return design.TrialSetupWork + (SolvingFactor * worst) + (trials * usual);
    }

    protected override void RunBatch(ref TrialRandom random)
    {
        for (int done = 0; done < BatchSize && Work < _mostWork; done++)
        {
            TrialCounts counts = _trial.Run(Scenario.Prior.Draw(_design.Items, ref random), ref random);
            Tally.Add(counts.Defectives, _trial.ErrorsOf(_decoder));

            long work = (long)_design.TrialWork(counts.Defectives + counts.Intruders);
            Work += _solver is not null && counts.Missed > 0 ? (SolvingFactor * work) + _solver.Work : work;
        }
    }
}
