using static GtDsl.Format;

namespace GtDsl;

/// <summary>Plans in a lab's words.</summary>
internal static class PlanWords
{
    /// <summary>What to expect, in a few words.</summary>
    public static string Outcome(Plan plan) =>
        plan is { IsIndividualTesting: true, Forecast.Basis: ForecastBasis.Proof }
            ? "exact"
            : Outcome(plan.Evidence, plan.Regime);

    /// <summary>The same for any pooled design, from each target's forecast.</summary>
    public static string Outcome(IReadOnlyList<(Target Target, Forecast Forecast)> evidence, Regime regime)
    {
        if (evidence[0].Forecast.Basis == ForecastBasis.Proof)
            return $"exact up to {Count(regime.Prior.Defectives!.Value, "defective")}";
        return string.Join(
            "; ",
            evidence.Select(pair => Describe(pair.Target, pair.Forecast[pair.Target.Measure].Value))
        );
    }

    public static string Outcome(TwoStagePlan plan) =>
        plan is { Sensitivity: 1, Specificity: 1 }
            ? "exact, with retests"
            : $"finds {Real(100 * plan.Sensitivity)}% of defectives, with retests";

    /// <summary>How the best plan's figure is known, or what to do if there is none.</summary>
    /// <param name="plans">The plans.</param>
    /// <param name="searched">The evidence of a search's pooled matrix, where that takes the first row.</param>
    public static IEnumerable<string> Explanation(
        PlanComparison plans,
        IReadOnlyList<(Target Target, Forecast Forecast)>? searched = null
    )
    {
        IEnumerable<string> verdict =
            searched is null && plans.Best.IsIndividualTesting
                ? [WhyNoOneStage(plans), Advice(plans)]
                : (searched ?? plans.Best.Evidence).Select(pair => Evidence(pair.Target, pair.Forecast));
        return plans.Best.Noise is null ? verdict : verdict.Concat(plans.TwoStages.Select(Accuracy));
    }

    private static string WhyNoOneStage(PlanComparison plans) =>
        plans.Obstacle is { } obstacle
            ? obstacle.Message + "."
            : "No one-stage design within these limits meets the target with fewer tests than there are samples.";

    private static string Advice(PlanComparison plans)
    {
        if (plans.Fallback is { } plan)
            return $"Use two stages: {Count(plan.FirstStage.Tests, "pool")} and then retests, {Real(plan.ExpectedTests)} tests on average.";
        return plans.Individual.MeetsTarget
            ? "Test each sample alone."
            : "With this assay, neither two stages nor individual tests meet it. Loosen the target or the limits.";
    }

    private static string Accuracy(TwoStagePlan plan)
    {
        static string Share(double value) => Percent(Math.Floor(Ties.Snap(value * 1e4)) / 1e4);
        return $"Two stages with {Count(plan.FirstStage.TestsPerItem, "round")}: sensitivity {Share(plan.Sensitivity)}, specificity {Share(plan.Specificity)}, "
            + $"positive predictive value {Share(plan.PositivePredictiveValue)}, negative {Share(plan.NegativePredictiveValue)}.";
    }

    private static string Evidence(Target target, Forecast forecast)
    {
        string decoder = AlgorithmTraits.Of(target.Decoder).Label;
        return forecast.Basis switch
        {
            ForecastBasis.Proof => "The first row is proved: with error-free tests, it never errs.",
            ForecastBasis.Formula =>
                $"The first row's figure for {decoder} is found {forecast.Source}, for random designs of this size. 'gtdsl simulate' measures it.",
            ForecastBasis.Simulation when !target.IsMetBy(forecast) =>
                $"The first row's figure for {decoder} is measured {forecast.Source}. Those don't show that it meets the target.",
            ForecastBasis.Simulation =>
                $"The first row's figure for {decoder} is measured {forecast.Source}. It meets the target with {Percent(Figure.Confidence)} confidence.",
            _ => throw new NotSupportedException(),
        };
    }

    private static string Describe(Target target, double error) =>
        target.Measure switch
        {
            Measure.WrongRuns => $"exact in {Chance(1 - error)} of runs",
            Measure.Missed when target.Decoder == Algorithm.DD =>
                $"leaves {Real(100 * error)}% of defectives unresolved",
            Measure.Missed => $"misses {Real(100 * error)}% of defectives",
            Measure.Named => $"{Real(error)} false positives a defective",
            _ => throw new NotSupportedException(),
        };
}
