using static GtDsl.Format;

namespace GtDsl.Web;

/// <summary>A plan's cost and its outcome, in the same figures for every plan, and the recipe for its design.</summary>
internal sealed record PlanView(
    string Tests,
    string TestsUnit,
    double ShareOfIndividual,
    string Pooling,
    string Outcome,
    Recipe Recipe
)
{
    /// <summary>Whether it errs no more than the lab accepts.</summary>
    public bool MeetsTarget { get; init; }

    /// <summary>Of the plans that meet the target.</summary>
    public bool HasFewestTests { get; init; }

    public string Saving =>
        ShareOfIndividual switch
        {
            < 1 => $"{Percent(Math.Floor(100 * (1 - ShareOfIndividual)) / 100)} fewer than testing each alone",
            1 => "One for each sample",
            _ => "More than testing each alone",
        };

    public static PlanView Of(PlanRow row, PlanComparison plans)
    {
        DesignParameters design = row.Design!;
        string pooling = row.Kind == PlanKind.Individual ? "No pooling." : Describe(design);
        if (design.Blueprint is ArrayBlueprint array)
            pooling = $"On plates of {Count(array.Rows)} by {Count(array.Columns)}: {pooling}";
        string retests = row.Retests > 0 ? $" Then {Real(row.Retests)} retests on average." : "";
        return new(
            Count((long)Math.Round(row.ExpectedTests)),
            row.Retests > 0 ? "tests on average" : "tests",
            row.ExpectedTests / design.Items,
            $"{pooling} That is {Count(row.Transfers, "transfer")}.{retests}",
            OutcomeOf(row, plans.Request),
            Recipe.Of(design, plans.Best.Seed)
        )
        {
            MeetsTarget = row.MeetsTarget,
            HasFewestTests = ReferenceEquals(row, plans.Recommended),
        };
    }

    public static string Describe(DesignParameters design) =>
        $"{Count(design.Tests, "pool")} of up to {Count(PlanRequest.PoolSizeOf(design), "sample")}. "
        + $"Each sample goes into {(design.Blueprint.HasFixedTestsPerItem ? "" : "about ")}{Count(design.TestsPerItem, "pool")}.";

    private static string OutcomeOf(PlanRow row, PlanRequest request)
    {
        ErrorRates errors = row.Errors;
        string opening = row is { Kind: PlanKind.OneStage, Retests: > 0 } ? "Before retests, for" : "For";
        string outcome =
            $"{opening} every 100 positives: {Real(100 * errors.Missed)} not identified, and {Real(100 * errors.Named)} false positives.";
        if (request.Regime.MaxWrongRuns is not null)
            outcome += $" Batches in which every call is right: {row.ExactShare}.";

        return row.Kind == PlanKind.OneStage
            ? $"{outcome} That is shown {PageWords.OfPlanner(row.Evidence[0].Forecast.Source)}."
            : outcome;
    }
}
