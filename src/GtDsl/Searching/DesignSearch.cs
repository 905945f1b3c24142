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
            Brief.Of(items, regime, options),
            Planner.Plan(items, regime, options, cancellationToken),
            search,
            cancellationToken
        );
    }

    /// <summary>Searches below a plan for the same brief.</summary>
    internal static SearchResult Improve(
        Brief brief,
        Plan plan,
        SearchOptions search,
        CancellationToken cancellationToken
    )
    {
        Problem.ThrowIfAny(brief.Obstacle);
        search.Progress?.Report(new(0, plan.Parameters.Tests));
        PoolingDesign planned = PoolingDesign.Create(plan.Parameters, plan.Seed);
        SearchResult? best = Certain(brief, plan, cancellationToken);
        int mostTests = (best?.Design.Tests ?? planned.Tests) - 1;
        if (brief.Items <= MostItems && mostTests > 0 && CanBeShownByTrials(brief, planned.ByItem))
        {
            CandidateMaker maker = new(brief, BookFor(brief), search, cancellationToken);
            if (new MatrixSearch(maker, mostTests).Run() is { } found)
            {
                best = new(
                    plan,
                    brief.Regime,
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
            EvidenceOfItsMatrix(brief, plan, planned, cancellationToken),
            "the plan's own"
        );
        search.Progress?.Report(new(1, best.Design.Tests));
        return best;
    }

    /// <summary>The shortest code whose certificate covers the defectives, if it beats the plan. It runs no trials, so it is quick.</summary>
    internal static SearchResult? Certain(Brief brief, Plan plan, CancellationToken cancellationToken)
    {
        if (
            brief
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

        if (BookFor(brief).Certain((int)defectives, cancellationToken) is not var (code, matrix))
            return null;

        // With as many tests, a proof is better than a likelihood.
        long mostTests = plan.Parameters.Tests - (plan.Forecast.Basis == ForecastBasis.Proof ? 1 : 0);
        if (matrix.Columns > mostTests)
            return null;

        Forecast Proof(Algorithm decoder, Target[] targets)
        {
            Scenario scenario = ScenarioOf(brief, matrix, decoder) with
            {
                CertifiedDefectives = code.CertifiedDefectives,
            };
            return Predictor.Predict(scenario, Effort.Thorough, targets, cancellationToken)!;
        }

        string origin = new Recipe(code.Weight, code, IsAnnealed: false).Origin;
        PoolingDesign design = new(new NamedMatrix(matrix));
        return new(plan, brief.Regime, design, Target.Gather(brief.Targets, Proof)!, origin);
    }

    internal static Scenario ScenarioOf(Brief brief, Incidence matrix, Algorithm decoder) =>
        new(brief.Items, brief.Regime.Prior, decoder) { Matrix = matrix, Noise = brief.Noise };

    private static CodeBook BookFor(Brief brief) => new((int)brief.Items, brief.MostRounds, (int)brief.LargestPool);

    private static bool CanBeShownByTrials(Brief brief, Incidence matrix) =>
        brief.Targets.All(target =>
            TrialCost.ToShow(ScenarioOf(brief, matrix, target.Decoder), target) <= CandidateEffort.Careful.Trials.Work
        );

    /// <summary>A large plan's figures are of random designs of its size. Its own matrix's replace them, where trials can tell.</summary>
    private static (Target, Forecast)[] EvidenceOfItsMatrix(
        Brief brief,
        Plan plan,
        PoolingDesign planned,
        CancellationToken cancellationToken
    )
    {
        Forecast Sharpened(Algorithm decoder, Target[] targets)
        {
            Forecast forecast = plan.Evidence.First(pair => pair.Target.Decoder == decoder).Forecast;
            if (forecast.IsOfThisMatrix || !CanBeShownByTrials(brief, planned.ByItem))
                return forecast;

            Effort effort = CandidateEffort.Verification(attempt: 0) with { Stop = EarlyStop.Never };
            return Predictor.Predict(ScenarioOf(brief, planned.ByItem, decoder), effort, targets, cancellationToken)
                ?? forecast;
        }

        return Target.Gather(plan.Evidence.Select(pair => pair.Target), Sharpened)!;
    }
}
