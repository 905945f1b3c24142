using GtDsl.Plots;

namespace GtDsl.Web;

/// <summary>The plans side by side.</summary>
/// <param name="Summary">What was planned for.</param>
/// <param name="Strategies">One stage, two stages, rows and columns, and individual testing.</param>
/// <param name="Chart">An SVG document.</param>
/// <param name="Declaration">The one-stage plan in C#.</param>
/// <param name="Assay">The figures that the Decode step starts with.</param>
internal sealed record PlansView(
    string Summary,
    Strategy[] Strategies,
    string Chart,
    string Declaration,
    AssayForm Assay
)
{
    /// <summary>What weak samples cost, or that the figures leave them out.</summary>
    public string[] WeakSamples { get; init; } = [];

    /// <summary>Under the Ct model, what a pool of each size loses.</summary>
    public LostShare[] LostShares { get; init; } = [];
}

/// <summary>The share of positive samples that are too weak for a pool of some size.</summary>
internal sealed record LostShare(long PoolSize, string Percent);

/// <summary>Compares the ways to test a batch.</summary>
internal static class PlanStep
{
    public static PlansView Compare(PlanForm form, CancellationToken cancellationToken)
    {
        PlanComparison plans = form.Compare(cancellationToken);
        Chart chart = new("plans", PlanPanel.Of(plans, form.ReadOptions(), cancellationToken));
        LostShare[] losses =
        [
            .. PlanWords
                .LostShares(plans)
                .Select(loss => new LostShare(loss.PoolSize, $"{Format.Real(100 * loss.Share)}%")),
        ];
        return new(
            Summary(plans.Best),
            Strategy.AllOf(plans),
            chart.ToSvg(),
            $"{plans.Best.ToAttributes()}\npublic static partial class Screen;",
            AssayOf(form, plans.Best)
        )
        {
            WeakSamples = [.. form.PastCtsNotes(), .. PlanWords.WeakSamples(plans)],
            LostShares = losses,
        };
    }

    private static AssayForm AssayOf(PlanForm form, Plan plan)
    {
        long samples = plan.Parameters.Items;
        bool hasErrors = plan.Noise is not null;
        AssayForm assay = new()
        {
            AllowsForErrors = hasErrors,
            Sensitivity = hasErrors ? form.Sensitivity : "",
            Specificity = hasErrors ? form.Specificity : "",
            Prevalence =
                form.Expect == Expectation.Prevalence
                    ? form.Prevalence
                    : Format.Real(100 * plan.Regime.Prior.Mean(samples) / samples),
        };
        return assay.With(plan.Noise?.Cts);
    }

    private static string Summary(Plan plan)
    {
        long samples = plan.Parameters.Items;
        Prior prior = plan.Regime.Prior;
        string expected = prior.Defectives is long count
            ? Format.Count(count, "positive")
            : $"a prevalence of {Format.Percent(prior.Prevalence!.Value)}";
        string assay = plan.Noise is null ? "an assay that never errs" : "your assay's errors";
        return $"For {Format.Count(samples, "sample")}, {expected}, and {assay}.";
    }
}
