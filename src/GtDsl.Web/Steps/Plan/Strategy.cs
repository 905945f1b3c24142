using static GtDsl.Format;

namespace GtDsl.Web;

/// <summary>One way to test a batch, for someone who has not heard of it.</summary>
/// <param name="Title">Its name.</param>
/// <param name="About">How it goes.</param>
/// <param name="Plan">Null where it saves nothing.</param>
/// <param name="WhyNot">What to show if there is no plan.</param>
internal sealed record Strategy(string Title, string About, PlanView? Plan, string? WhyNot)
{
    public static Strategy[] AllOf(PlanComparison plans)
    {
        PlanView? oneStage = plans.Best.IsIndividualTesting ? null : PlanView.Of(plans.Best);
        PlanView? twoStages = plans.BestTwoStages is { } best ? PlanView.Of(best, plans.MeetsTargets(best)) : null;
        PlanView individual = PlanView.Of(plans.Individual);

        PlanView? cheapest = new[] { oneStage, twoStages, individual }
            .OfType<PlanView>()
            .Where(plan => plan.MeetsTarget)
            .MinBy(plan => plan.ShareOfIndividual);
        PlanView? Marked(PlanView? plan) =>
            plan is null ? null : plan with { HasFewestTests = ReferenceEquals(plan, cheapest) };

        return
        [
            new(
                "One stage",
                "Test all the pools at once, and read the answer from their pattern. Only a sample that stays in doubt is retested.",
                Marked(oneStage),
                plans.Obstacle is { } obstacle
                    ? PageWords.OfPlanner(obstacle.Message) + "."
                    : "No one-stage design saves tests within your limits. A larger pool or a larger acceptable error may allow one."
            ),
            new(
                "Two stages",
                "Test the pools. Then, in a second run, test alone each sample that no pool has cleared.",
                Marked(twoStages),
                "With so many positives, or such small pools, two stages save nothing."
            ),
            new(
                "Individual testing",
                "Test every sample alone, in one run. This is the yardstick for the others.",
                Marked(individual),
                null
            ),
        ];
    }
}

/// <summary>A plan's cost and its outcome, and the recipe for its design.</summary>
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
        ShareOfIndividual < 1
            ? $"{Percent(Math.Floor(100 * (1 - ShareOfIndividual)) / 100)} fewer than testing each alone"
            : "One for each sample";

    public static PlanView Of(Plan plan)
    {
        DesignParameters design = plan.Parameters;
        string source = plan.IsIndividualTesting ? "" : $" That is known {PageWords.OfPlanner(plan.Forecast.Source)}.";
        return new(
            Count(design.Tests),
            "tests",
            (double)design.Tests / design.Items,
            plan.IsIndividualTesting ? "No pooling." : Describe(design),
            Sentence(PlanWords.Outcome(plan)) + source,
            Recipe.Of(design, plan.Seed)
        )
        {
            MeetsTarget = plan.MeetsTarget,
        };
    }

    public static PlanView Of(TwoStagePlan plan, bool meetsTarget)
    {
        DesignParameters design = plan.FirstStage;
        long tests = (long)Math.Round(plan.ExpectedTests);
        return new(
            Count(tests),
            "tests on average",
            plan.ExpectedTests / design.Items,
            $"{Describe(design)} Then about {Count(tests - design.Tests, "retest")}.",
            Sentence(PlanWords.Outcome(plan)),
            Recipe.Of(design, plan.Seed)
        )
        {
            MeetsTarget = meetsTarget,
        };
    }

    public static string Describe(DesignParameters design) =>
        $"{Count(design.Tests, "pool")} of up to {Count(Brief.PoolSizeOf(design), "sample")}. "
        + $"Each sample goes into {(design.Blueprint.HasFixedTestsPerItem ? "" : "about ")}{Count(design.TestsPerItem, "pool")}.";

    private static string Sentence(string outcome)
    {
        string words = PageWords.OfPlanner(outcome);
        return char.ToUpperInvariant(words[0]) + words[1..] + ".";
    }
}
