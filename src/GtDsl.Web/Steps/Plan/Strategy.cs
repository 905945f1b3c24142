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
        // The page has one card of each kind, so a second one-stage row can't be the one that it recommends.
        plans = plans with { Rows = [.. plans.Rows.DistinctBy(row => row.Kind)] };
        PlanView? View(PlanKind kind) => plans.First(kind) is { } row ? PlanView.Of(row, plans) : null;

        return
        [
            new(
                "One stage",
                "Test all the pools at once, and read the answer from their pattern. Only a sample that stays in doubt is retested.",
                View(PlanKind.OneStage),
                plans.Request.Obstacle is { } obstacle
                    ? PageWords.OfPlanner(obstacle.Message) + "."
                    : "No one-stage design was shown to save tests within your limits. A larger pool or a larger acceptable error may allow one."
            ),
            new(
                "Two stages",
                "Test the pools. Then, in a second run, test alone each sample that no pool has cleared.",
                View(PlanKind.TwoStage),
                "With so many positives, or such small pools, two stages save nothing."
            ),
            new(
                "Individual testing",
                "Test every sample alone, in one run. This is the yardstick for the others.",
                View(PlanKind.Individual),
                null
            ),
            new(
                "Rows and columns",
                "Pool each row and each column of a plate, which a multichannel pipette can do. Then test alone the samples where positive ones cross.",
                View(PlanKind.Array),
                "Within your limits, a plate's rows and columns save nothing."
            ),
        ];
    }
}
