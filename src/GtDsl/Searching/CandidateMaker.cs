namespace GtDsl;

/// <summary>Makes and measures the search's candidates. Each depends only on its recipe, its size and the seed, never on a thread.</summary>
internal sealed record CandidateMaker(
    PlanRequest Request,
    CodeBook Book,
    SearchOptions Options,
    CancellationToken CancellationToken
)
{
    /// <summary>The candidates of those recipes that have one with so many tests, best first. A tie goes to the earlier recipe.</summary>
    public Candidate[] Try(IReadOnlyList<Recipe> recipes, int tests, CandidateEffort effort)
    {
        Candidate?[] made = new Candidate?[recipes.Count];
        ParallelOptions parallel = new()
        {
            MaxDegreeOfParallelism = Options.Threads,
            CancellationToken = CancellationToken,
        };
        Parallel.For(0, recipes.Count, parallel, at =>
        {
            if (recipes[at].Make(Book, tests, effort, Request.Seed, CancellationToken) is { } matrix)
                made[at] = Measure(recipes[at], matrix, effort.Trials);
        });
        return [.. made.OfType<Candidate>().OrderBy(candidate => candidate.Score)];
    }

    /// <summary>Null where the effort allows too few trials.</summary>
    public Candidate? Measure(Recipe recipe, Incidence matrix, Effort effort)
    {
        Forecast? Predict(Algorithm decoder, Target[] targets) =>
            Predictor.Predict(DesignSearch.ScenarioOf(Request, matrix, decoder), effort, targets, CancellationToken);

        return Target.Gather(Request.Targets, Predict) is { } results ? new(recipe, matrix, results) : null;
    }
}
