namespace GtDsl;

/// <summary>One stage, two stages and individual testing, side by side for the same problem.</summary>
/// <param name="Best">The cheapest one-stage plan, which may be individual testing.</param>
/// <param name="Random">The cheapest random design, where that is another plan.</param>
/// <param name="TwoStages">The cheapest two-stage plan, if it saves anything.</param>
/// <param name="Individual">Testing each item alone.</param>
internal sealed record PlanComparison(Plan Best, Plan? Random, IReadOnlyList<TwoStagePlan> TwoStages, Plan Individual)
{
    /// <summary>Where no one-stage design saves tests: the two stages to use instead, if they do.</summary>
    public TwoStagePlan? Fallback => Best.IsIndividualTesting && TwoStages.Count > 0 ? TwoStages[0] : null;

    public static PlanComparison Of(long items, Regime regime, PlanOptions options, CancellationToken cancellationToken)
    {
        Brief brief = Brief.Of(items, regime, options);
        PlanSearch search = new(brief, cancellationToken);
        Plan individual = Planner.Individual(brief);
        Plan best = search.Cheapest() ?? individual;
        Plan? random = best.Parameters.Blueprint.IsRandom ? null : search.CheapestRandom();

        options = options with { MaxItemsPerTest = brief.LargestPool };
        TwoStagePlan? twoStages = Planner.PlanTwoStages(items, regime.Prior, options, cancellationToken);
        return new(best, random, twoStages is null ? [] : [twoStages], individual);
    }
}
