namespace GtDsl;

/// <summary>One stage, two stages and individual testing, side by side for the same problem.</summary>
/// <param name="Best">The cheapest one-stage plan, which may be individual testing.</param>
/// <param name="Random">The cheapest random design, where that is another plan.</param>
/// <param name="TwoStages">The cheapest two-stage plan, if it saves anything; and under noise Dorfman's too, which misses fewer.</param>
/// <param name="Individual">Testing each item alone.</param>
internal sealed record PlanComparison(Plan Best, Plan? Random, IReadOnlyList<TwoStagePlan> TwoStages, Plan Individual)
{
    /// <summary>Where no one-stage design saves tests: the two stages to use instead, if any meet the target.</summary>
    public TwoStagePlan? Fallback => Best.IsIndividualTesting ? TwoStages.FirstOrDefault(MeetsTargets) : null;

    /// <summary>Where only one is shown: the cheapest two stages that meet the target, or else those that miss the fewest.</summary>
    public TwoStagePlan? BestTwoStages =>
        TwoStages.FirstOrDefault(MeetsTargets)
        ?? TwoStages.OrderByDescending(plan => plan.Sensitivity).FirstOrDefault();

    /// <summary>Why no one-stage design was looked for, if none was.</summary>
    public Problem? Obstacle { get; init; }

    public static PlanComparison Of(long items, Regime regime, PlanOptions options, CancellationToken cancellationToken)
    {
        Brief brief = Brief.Of(items, regime, options);
        PlanSearch? search = brief.Obstacle is null ? new(brief, cancellationToken) : null;
        Plan individual = Planner.Individual(brief);
        Plan best = search?.Cheapest() ?? individual;
        Plan? random = best.Parameters.Blueprint.IsRandom ? null : search!.CheapestRandom();

        options = options with { MaxItemsPerTest = brief.LargestPool };
        PlanOptions[] kinds = brief.Noise is null ? [options] : [options, options with { MaxTestsPerItem = 1 }];
        IEnumerable<TwoStagePlan> twoStages = kinds
            .Select(kind => Planner.PlanTwoStages(items, regime.Prior, kind, cancellationToken))
            .OfType<TwoStagePlan>()
            .GroupBy(plan => plan.FirstStage, (_, same) => same.First());
        return new(best, random, [.. twoStages], individual) { Obstacle = brief.Obstacle };
    }

    public bool MeetsTargets(TwoStagePlan plan) =>
        Individual.Evidence.All(pair => plan.Meets(pair.Target, Individual.Regime.Prior.Mean(plan.FirstStage.Items)));
}
