namespace GtDsl;

/// <summary>The steps that trials will take, each about a nanosecond, apart from those of a decoder that searches.</summary>
internal static class TrialCost
{
    /// <summary>Belief propagation takes its trials one by one, so on a large matrix a batch is only so many.</summary>
    public const int BeliefBatch = 8;

    /// <summary>Trials can show that a target is met only if a matrix right at it would make at least this many errors in them.</summary>
    private const int FewestErrors = 20;

    // Measured steps for each entry, in setting up belief propagation and in each of its trials.
    private const int BeliefSetupWork = 10;
    private const int BeliefEntryWork = 2;
    private const int EntriesOfALargeMatrix = 10_000;

    // Measured steps in a batch: of an entry, an item, a trial, a defective, and a noisy test in each trial.
    private const double EntryWork = 1.5;
    private const int ItemWork = 8;
    private const int LaneWork = 30;
    private const int DefectiveWork = 4;
    private const double NoisyTestWork = 1.5;

    /// <summary>So many trials on the scenario's one matrix.</summary>
    public static double OnMatrix(Scenario scenario, double trials)
    {
        double trialWork = scenario.Traits.AllowsForNoise ? BeliefEntryWork * EntriesOf(scenario) : 0;
        return MatrixSetup(scenario) + (trials * (trialWork + (MatrixBatch(scenario) / BatchSize(scenario))));
    }

    /// <summary>The fewest trials on the matrix that could show a target to be met.</summary>
    public static double ToShow(Scenario scenario, Target target) => OnMatrix(scenario, FewestErrors / target.Limit);

    /// <summary>So many trials on fresh designs, without a matrix; infinite where there are no such trials.</summary>
    public static double OnFreshDesigns(Scenario scenario, int trials)
    {
        if (
            scenario is not { Design.Blueprint: { IsRandom: true } design, Noise: null }
            || (
                scenario.Traits.AllowsForNoise
                && !(design.HasMatrixFreeTrials && scenario.Prevalence < SurvivorBeliefs.PrevalenceLimit)
            )
            || design.CheckTrials(scenario.Prior) is not null
        )
        {
            return double.PositiveInfinity;
        }

        // The rare trial with many defectives must be affordable too, since it can't be stopped halfway.
        long most = scenario.Prior.Weights(design.Items).Max(term => term.Defectives);
        double worst = design.TrialWork(most + ErrorFormula.IntrudersWith(design, most));
        double survivors = scenario.MeanDefectives + ErrorFormula.MeanIntruders(design, scenario.Prior);
        double usual = design.TrialWork(survivors);
        if (scenario.Traits.AllowsForNoise)
        {
            if (survivors * design.TestsPerItem > Limits.TrialEntries)
                return double.PositiveInfinity;
            usual += SurvivorBeliefs.UsualWorkOfAnEntry * survivors * design.TestsPerItem;
        }

        return design.TrialSetupWork + (MatrixFreeTrials.SolvingFactor * worst) + (trials * usual);
    }

    /// <summary>So many trials, of the cheaper kind.</summary>
    public static double OfEither(Scenario scenario, int trials) =>
        Math.Min(OnMatrix(scenario, trials), OnFreshDesigns(scenario, trials));

    /// <summary>A seeded design counts as unbuilt even if it is at hand, so that its forecast is the same either way.</summary>
    public static double MatrixSetup(Scenario scenario) =>
        (scenario.Design?.Blueprint.BuildWork ?? 0)
        + (scenario.Traits.AllowsForNoise ? BeliefSetupWork * EntriesOf(scenario) : 0);

    /// <summary>The trials on the matrix that are run at once.</summary>
    public static int BatchSize(Scenario scenario) =>
        scenario.Traits.AllowsForNoise && EntriesOf(scenario) > EntriesOfALargeMatrix ? BeliefBatch : LaneTrials.Lanes;

    public static double MatrixBatch(Scenario scenario)
    {
        double tests = scenario.Design?.Tests ?? scenario.Matrix!.Columns;
        double testWork = scenario.Noise is null ? 1 : NoisyTestWork * BatchSize(scenario);
        double trialWork = LaneWork + (DefectiveWork * scenario.MeanDefectives);
        return (EntryWork * EntriesOf(scenario))
            + (ItemWork * (double)scenario.Items)
            + (testWork * tests)
            + (BatchSize(scenario) * trialWork);
    }

    private static double EntriesOf(Scenario scenario) =>
        (double?)scenario.Design?.TestsPerItem * scenario.Items ?? scenario.Matrix!.Entries.Length;
}
