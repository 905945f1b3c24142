namespace GtDsl;

/// <summary>Finds the fewest tests that meet a target. A later release may find a better plan, so write the plan's numbers down.</summary>
public static class Planner
{
    /// <summary>More rounds than any linear optimum has for a prevalence above 1e-15 and a target above 1e-30.</summary>
    private const int MostUsefulRounds = 200;

    /// <summary>The cheapest design that is shown to meet the regime's target at this n; individual testing where there is none.</summary>
    public static Plan Plan(
        long items,
        Regime regime,
        PlanOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        PlanRequest request = PlanRequest.Of(items, regime, options);
        Problem.ThrowIfAny(request.Obstacle);
        return new PlanSearch(request, cancellationToken).Cheapest() ?? Individual(request);
    }

    /// <summary>The least r/s that meets a linear regime's targets as n grows. A tie goes to the smaller r; (1, 1) is individual testing.</summary>
    public static (int TestsPerItem, long ItemsPerTest) Optimum(LinearRegime regime, PlanOptions? options = null)
    {
        options = PlanOptions.Checked(options);
        Problem.ThrowIfAny(Guard.NotNull(regime, nameof(regime)).Check(Limits.Items));
        PlanRequest.RequireTarget(regime);

        (int Rounds, long Size) best = (1, 1);
        long largest = options.LargestPool(Limits.Items);
        for (int rounds = 1; rounds <= Math.Min(options.MostRounds, MostUsefulRounds); rounds++)
        {
            bool Fails(long size) =>
                size > largest || Theorem2.Misses(regime, rounds, size) || Theorem5.Misses(regime, rounds, size);

            long better = (best.Size * rounds / best.Rounds) + 1;
            if (!Fails(better))
                best = (rounds, Search.Between(better, largest + 1, Fails) - 1);
        }

        return best;
    }

    /// <summary>
    /// The first stage that makes conservative two-stage testing cheapest; see <see cref="FiniteSize.TwoStageTests"/>.
    /// Null where testing each item alone is as cheap.
    /// </summary>
    public static DesignParameters? TwoStage(long items, long defectives, PlanOptions? options = null)
    {
        options = PlanOptions.Checked(options);
        Guard.Counts(items, defectives);
        return new TwoStageSearch(items, Prior.Exactly(defectives), options).Cheapest();
    }

    /// <summary>The cheapest two-stage testing for either prior, with its cost and its accuracy. Null where testing each item alone is as cheap.</summary>
    /// <remarks>Under noise it counts the tests for each defective that is found, since missing defectives saves retests too.</remarks>
    public static TwoStagePlan? PlanTwoStages(
        long items,
        Prior prior,
        PlanOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options = PlanOptions.Checked(options);
        Guard.Counts(items, Guard.NotNull(prior, nameof(prior)).Typical(items));
        TwoStageSearch search = new(items, prior, options);
        return search.Cheapest() is { } design ? search.Measure(design, cancellationToken) : null;
    }

    /// <summary>The r and s with the least <see cref="LinearTheory.TwoStageCost"/>; null where testing each item alone is as cheap.</summary>
    public static (int TestsPerItem, long ItemsPerTest)? TwoStageOptimum(double prevalence, PlanOptions? options = null)
    {
        options = PlanOptions.Checked(options);
        double Cost(int rounds, long size) => LinearTheory.TwoStageCost(prevalence, rounds, size);
        return TwoStageSearch.Minimum(options.MostRounds, options.LargestPool(Limits.Items), individual: 1, Cost);
    }

    /// <summary>Testing each item alone.</summary>
    internal static Plan Individual(PlanRequest request)
    {
        Setting setting = request.SettingOf(request.Individual, request.Regime);

        // Under noise each test is still taken at its word, which is what COMP does.
        Forecast? Predict(Algorithm decoder, Target[] targets) =>
            Predictor.Predict(
                Scenario.Of(setting, request.Noise is null ? decoder : Algorithm.Comp),
                Effort.Thorough,
                targets,
                CancellationToken.None
            );

        return new(request, request.Individual, request.Regime, Target.Gather(request.Targets, Predict)!)
        {
            Decoders = request.Noise is null ? request.Decoders : [Algorithm.Comp],
        };
    }
}
