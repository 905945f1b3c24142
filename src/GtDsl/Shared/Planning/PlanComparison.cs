namespace GtDsl;

/// <summary>One stage, two stages and individual testing, side by side for the same problem.</summary>
/// <param name="Request">The problem.</param>
/// <param name="Best">The one-stage plan with the fewest pools, which may be individual testing.</param>
/// <param name="Rows">That plan and the best random design, if they pool; two stages and an array, if they save anything; and individual testing.</param>
internal sealed record PlanComparison(PlanRequest Request, Plan Best, IReadOnlyList<PlanRow> Rows)
{
    /// <summary>With more items, trying a second decoder would take too long for a hint.</summary>
    private const int MostItemsForAHint = 20_000;

    /// <summary>Whether a one-stage design may have been passed over, for lack of trials or of time.</summary>
    public bool WasCutShort { get; private init; }

    /// <summary>The row with the fewest tests, retests included, that meets the targets; null if none does.</summary>
    public PlanRow? Recommended =>
        Rows.Where(row => row.MeetsTarget).OrderBy(row => row.ExpectedTests).FirstOrDefault();

    public static PlanComparison Of(
        long items,
        Regime regime,
        PlanOptions options,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        PlanRequest request = PlanRequest.Of(items, regime, options);
        PlanSearch? search = request.Obstacle is null ? new(request, cancellationToken) { Progress = progress } : null;
        Plan individual = Planner.Individual(request);
        Plan? pooled = search?.Cheapest();
        Plan? random = pooled is { Parameters.Blueprint.IsRandom: false } ? search!.CheapestRandom() : null;

        List<PlanRow> rows =
        [
            .. new[] { pooled, random }.OfType<Plan>().Select(plan => PlanRow.Of(plan, cancellationToken)),
        ];
        if (
            TwoStagesFor(request, options with { MaxItemsPerTest = request.LargestPool }, cancellationToken) is
            { } twoStages
        )
        {
            rows.Add(PlanRow.Of(twoStages, request.Targets));
        }

        rows.Add(PlanRow.Of(individual, cancellationToken));

        // Programs find the other rows by their places.
        if (ArrayPlans.RowFor(request, options) is { } array)
            rows.Add(array);
        return new(request, pooled ?? individual, rows)
        {
            WasCutShort = search is null || search.GaveUp || request.HasCostlyTrials,
        };
    }

    /// <summary>The first row of a kind, if there is one.</summary>
    public PlanRow? First(PlanKind kind) => Rows.FirstOrDefault(row => row.Kind == kind);

    /// <summary>The plan of the decoder that suits the assay best, if that is another decoder and needs fewer pools.</summary>
    public Plan? WithBetterDecoder(PlanOptions options, CancellationToken cancellationToken)
    {
        AlgorithmTraits better = AlgorithmTraits.Of(
            Request.Noise is null ? Algorithm.Smallest : Algorithm.BeliefPropagation
        );
        if (AlgorithmTraits.Of(options.Algorithm).Strength >= better.Strength || Request.Items > MostItemsForAHint)
            return null;

        PlanRequest other = PlanRequest.Of(
            Request.Items,
            Request.Regime,
            options with
            {
                Algorithm = better.Algorithm,
            }
        );
        return new PlanSearch(other with { TooManyTests = Best.Parameters.Tests }, cancellationToken).Cheapest();
    }

    /// <summary>The cheapest that meet the targets. Where none do, Dorfman's method shows how far off they are: it misses the fewest.</summary>
    private static TwoStagePlan? TwoStagesFor(
        PlanRequest request,
        PlanOptions options,
        CancellationToken cancellationToken
    )
    {
        Prior prior = request.Regime.Prior;
        TwoStagePlan? plan = new TwoStageSearch(request.Items, prior, options).CheapestWithin(
            [.. request.Targets],
            cancellationToken
        ) ?? Planner.PlanTwoStages(request.Items, prior, options with { MaxTestsPerItem = 1 }, cancellationToken);
        return plan?.ExpectedTests < request.Items ? plan : null;
    }
}
