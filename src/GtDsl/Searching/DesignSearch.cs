namespace GtDsl;

/// <summary>Looks for a matrix that meets a target with fewer tests than any that a seed gives.</summary>
public static class DesignSearch
{
    /// <summary>With more items a search gains next to nothing in the work that it has, and the plan's own matrix is taken.</summary>
    internal const int MostItems = 20_000;

    /// <summary>
    /// The matrix with the fewest tests that it can show to meet the target, which is never more than
    /// <see cref="Planner.Plan"/> gives. A target of 0 asks for a certificate. The same arguments give the same matrix, but a
    /// later release may find another, so keep the design's file.
    /// </summary>
    /// <exception cref="ArgumentException">A value is out of range, or the matrix would be too large to hold.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static SearchResult Run(
        long items,
        Regime regime,
        PlanOptions? options = null,
        SearchOptions? search = null,
        CancellationToken cancellationToken = default
    )
    {
        search = SearchOptions.Checked(search);
        return Improve(
            PlanRequest.Of(items, regime, options),
            Planner.Plan(items, regime, options, cancellationToken),
            search,
            cancellationToken
        );
    }

    /// <summary>Searches below a plan for the same request.</summary>
    internal static SearchResult Improve(
        PlanRequest request,
        Plan plan,
        SearchOptions search,
        CancellationToken cancellationToken
    )
    {
        Problem.ThrowIfAny(request.Obstacle);
        search.Progress?.Report(new(0, plan.Parameters.Tests));
        PoolingDesign planned = PoolingDesign.Create(plan.Parameters, plan.Seed);
        SearchResult? best = Certain(request, plan, cancellationToken);
        int mostTests = (best?.Design.Tests ?? planned.Tests) - 1;
        if (request.Items <= MostItems && mostTests > 0 && CanBeShownByTrials(request, planned.ByItem))
        {
            CandidateMaker maker = new(request, BookFor(request), search, cancellationToken);
            if (new MatrixSearch(maker, mostTests).Run() is { } found)
            {
                best = new(
                    plan,
                    request.Regime,
                    new PoolingDesign(new NamedMatrix(found.Matrix)),
                    found.Results,
                    found.Recipe.Origin
                );
            }
        }

        best ??= new(
            plan,
            plan.Regime,
            planned,
            EvidenceOfItsMatrix(request, plan, planned, cancellationToken),
            "the plan's own"
        );
        search.Progress?.Report(new(1, best.Design.Tests));
        return best;
    }

    /// <summary>The shortest code whose certificate covers the defectives, if it beats the plan. It runs no trials, so it is quick.</summary>
    internal static SearchResult? Certain(PlanRequest request, Plan plan, CancellationToken cancellationToken)
    {
        if (
            request
            is not {
                Items: <= MostItems,
                AllowsReedSolomon: true,
                Noise: null,
                Regime.Prior.Defectives: long defectives
            }
        )
        {
            return null;
        }

        if (BookFor(request).Certain((int)defectives, cancellationToken) is not var (code, matrix))
            return null;

        // With as many tests, a proof is better than a likelihood.
        long mostTests = plan.Parameters.Tests - (plan.Forecast.Basis == ForecastBasis.Proof ? 1 : 0);
        if (matrix.Columns > mostTests)
            return null;

        Forecast Proof(Algorithm decoder, Target[] targets)
        {
            Scenario scenario = ScenarioOf(request, matrix, decoder) with
            {
                CertifiedDefectives = code.CertifiedDefectives,
            };
            return Predictor.Predict(scenario, Effort.Thorough, targets, cancellationToken)!;
        }

        string origin = new Recipe(code.Weight, code, IsAnnealed: false).Origin;
        PoolingDesign design = new(new NamedMatrix(matrix));
        return new(plan, request.Regime, design, Target.Gather(request.Targets, Proof)!, origin);
    }

    internal static Scenario ScenarioOf(PlanRequest request, Incidence matrix, Algorithm decoder) =>
        new(request.Items, request.Regime.Prior, decoder) { Matrix = matrix, Noise = request.Noise };

    private static CodeBook BookFor(PlanRequest request) =>
        new((int)request.Items, request.MostRounds, (int)request.LargestPool);

    private static bool CanBeShownByTrials(PlanRequest request, Incidence matrix) =>
        request.Targets.All(target =>
            TrialCost.ToShow(ScenarioOf(request, matrix, target.Decoder), target) <= CandidateEffort.Careful.Trials.Work
        );

    /// <summary>A large plan's figures are of random designs of its size. Its own matrix's replace them, where trials can tell.</summary>
    private static (Target, Forecast)[] EvidenceOfItsMatrix(
        PlanRequest request,
        Plan plan,
        PoolingDesign planned,
        CancellationToken cancellationToken
    )
    {
        Forecast Sharpened(Algorithm decoder, Target[] targets)
        {
            Forecast forecast = plan.Evidence.First(pair => pair.Target.Decoder == decoder).Forecast;
            if (forecast.IsOfThisMatrix || !CanBeShownByTrials(request, planned.ByItem))
                return forecast;

            Effort effort = CandidateEffort.Verification(attempt: 0) with { Stop = EarlyStop.Never };
            return Predictor.Predict(ScenarioOf(request, planned.ByItem, decoder), effort, targets, cancellationToken)
                ?? forecast;
        }

        return Target.Gather(plan.Evidence.Select(pair => pair.Target), Sharpened)!;
    }
}
