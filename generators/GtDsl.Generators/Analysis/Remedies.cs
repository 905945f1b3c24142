namespace GtDsl.Generators;

/// <summary>Asks the planner for the values that a code fix writes.</summary>
internal static class Remedies
{
    /// <summary>
    /// The planner's r and s for a block design, or null if it finds none in the time that an editor has. A value that the user
    /// gave is kept if some design with it meets the regime.
    /// </summary>
    /// <param name="goal">The items, the regime, the decoders, the seed and the noise.</param>
    /// <param name="given">The r and s that the user gave, if any.</param>
    /// <param name="cancellationToken">Checked at each design tried.</param>
    public static Remedy? Planned(PlanRequest goal, Remedy given, CancellationToken cancellationToken)
    {
        Algorithm[] usual = goal.Noise is null ? [Algorithm.Comp, Algorithm.DD] : [Algorithm.BeliefPropagation];
        IReadOnlyList<Algorithm> decoders = goal.Decoders.Count > 0 ? goal.Decoders : usual;
        Setting setting = (goal with { Decoders = decoders }).SettingOf(goal.Individual, goal.Regime);
        PlanRequest free = goal with
        {
            Regime =
                goal.Regime is LinearRegime linear && !setting.HasTarget
                    ? linear.WithDefaultTarget(canMiss: setting.HeldToMisses is not null)
                    : goal.Regime,
            Decoders = decoders,
            LargestPool = Math.Min(goal.Items, (goal.Regime as SizeConstrainedRegime)?.MaxItemsPerTest ?? goal.Items),
            IsForDeclaration = true,
        };
        PlanRequest? kept = given switch
        {
            { TestsPerItem: int rounds } => free with { Rounds = (rounds, rounds) },
            { ItemsPerTest: long size } => free with { FixedPoolSize = size },
            _ => null,
        };

        Plan? plan = kept is null ? null : new PlanSearch(kept, cancellationToken).Cheapest();
        if (plan is null)
        {
            PlanSearch search = new(free, cancellationToken);
            plan = search.Cheapest();
            if (plan is null && (search.GaveUp || goal.Noise is not null))
                return null;
        }

        DesignParameters design = plan?.Parameters ?? free.Individual;
        return new(design.TestsPerItem, design.ItemsPerTest);
    }
}
