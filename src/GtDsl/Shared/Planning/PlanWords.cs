using static GtDsl.Format;

namespace GtDsl;

/// <summary>Plans in words.</summary>
internal static class PlanWords
{
    /// <summary>What to expect of a row in the kinds of error that are limited, in a few words.</summary>
    public static string Outcome(PlanRow row, PlanRequest request)
    {
        if (row.Kind == PlanKind.OneStage && row.Evidence[0].Forecast.Basis == ForecastBasis.Proof)
            return $"exact up to {Count(request.Regime.Prior.Defectives!.Value, "defective")}";
        if (row.Kind != PlanKind.OneStage && request.Noise is null)
            return row.Kind == PlanKind.Individual ? "exact" : "exact, with retests";
        if (row.Kind == PlanKind.OneStage && request.Regime.MaxWrongRuns is not null)
            return $"exact in {row.Evidence[0].Forecast.ExactRuns}";
        return string.Join(
            "; ",
            request.Targets.Select(target => Describe(target, row.Errors[target.Measure], request.Noise))
        );
    }

    /// <summary>The targets, the recommendation, and how the figures are known.</summary>
    public static IEnumerable<string> Explanation(PlanComparison plans) =>
        [.. Verdict(plans), .. WeakSamples(plans), .. LostSharesInWords(plans)];

    /// <summary>That weak samples rule pooling out, or that the figures leave them out. Nothing, where no positive pool is ever missed.</summary>
    public static IEnumerable<string> WeakSamples(PlanComparison plans)
    {
        if (plans.Request.Noise is not { CanMiss: true } noise)
            yield break;
        if (noise.Cts is null)
        {
            yield return "These figures take tests to err independently. A weak sample drops out of all its pools at once, so it is missed more often than they reckon.";
            yield break;
        }

        if (plans.Recommended is null or { Kind: PlanKind.Individual })
        {
            string verdict = plans.WasCutShort ? "was shown to meet" : "can meet";
            yield return $"No pooling {verdict} the target with fewer tests than there are samples.";
        }
    }

    /// <summary>Under the Ct model, what a pool loses at each row's size and at the powers of two.</summary>
    public static IEnumerable<(long PoolSize, double Share)> LostShares(PlanComparison plans)
    {
        if (plans.Request.Noise?.Cts is not { } cts)
            return [];

        long[] usual = [1, 2, 4, 8, 16, 32, 64];
        return plans
            .Rows.Select(row => row.Design)
            .OfType<DesignParameters>()
            .Select(PlanRequest.PoolSizeOf)
            .Union(usual.Where(size => size <= plans.Request.LargestPool))
            .OrderBy(size => size)
            .Select(size => (size, cts.LostShare(size)));
    }

    private static IEnumerable<string> Verdict(PlanComparison plans)
    {
        yield return $"The target: {string.Join(", and ", plans.Request.Targets.Select(Limit))}.";
        if (plans.First(PlanKind.OneStage) is not { } oneStage)
        {
            yield return WhyNoOneStage(plans.Request);
            yield return Advice(plans);
            yield break;
        }

        yield return Advice(plans);
        foreach (
            IGrouping<Forecast, Target> held in oneStage.Evidence.GroupBy(pair => pair.Forecast, pair => pair.Target)
        )
        {
            yield return Evidence(held, held.Key);
        }

        if (oneStage.Retests > 0)
            yield return $"Its errors are those before any retest. Decoding will ask for about {Real(oneStage.Retests)} retests a batch, which its total includes.";
    }

    private static IEnumerable<string> LostSharesInWords(PlanComparison plans)
    {
        string[] losses = [.. LostShares(plans).Select(loss => $"{Count(loss.PoolSize)}: {Real(100 * loss.Share)}%")];
        if (losses.Length > 0)
            yield return $"The share of positive samples too weak for a pool, by its size: {string.Join(", ", losses)}.";
    }

    private static string WhyNoOneStage(PlanRequest request) =>
        request.Obstacle is { } obstacle
            ? obstacle.Message + "."
            : "No one-stage design within these limits was shown to meet the target with fewer tests than there are samples.";

    private static string Advice(PlanComparison plans) =>
        plans.Recommended switch
        {
            null =>
                "With this assay, neither two stages nor individual tests meet it. Loosen the target or the limits.",
            { Kind: PlanKind.Individual } => "Test each sample alone.",
            { Kind: PlanKind.OneStage } row => $"Use one stage: {Count(row.Tests, "pool")}.",
            { Kind: PlanKind.Array } row =>
                $"Use the array: {Count(row.Tests, "pool")} and then retests, {Real(row.ExpectedTests)} tests on average.",
            { } row =>
                $"Use two stages: {Count(row.Tests, "pool")} and then retests, {Real(row.ExpectedTests)} tests on average."
                    + (
                        plans.First(PlanKind.OneStage) is null
                            ? ""
                            : " If you can't wait for a second run, use one stage."
                    ),
        };

    private static string Evidence(IEnumerable<Target> targets, Forecast forecast)
    {
        string figures = $"The first row's figures for {AlgorithmTraits.Of(forecast.Decoder).Label}";
        return forecast.Basis switch
        {
            ForecastBasis.Proof => "The first row is proved: with error-free tests, it never errs.",
            ForecastBasis.Formula =>
                $"{figures} are found {forecast.Source}, for random designs of this size. 'gtdsl simulate' measures them.",
            ForecastBasis.Simulation when !targets.All(target => target.IsMetBy(forecast)) =>
                $"{figures} are measured {forecast.Source}. Those don't show that it meets the target.",
            ForecastBasis.Simulation =>
                $"{figures} are measured {forecast.Source}. It meets the target with {Percent(Figure.Confidence)} confidence.",
            _ => throw new NotSupportedException(),
        };
    }

    private static string Limit(Target target) =>
        target.Measure switch
        {
            Measure.WrongRuns when target.AsksForCertainty => "every run exact",
            Measure.WrongRuns => $"at least {Percent(1 - target.Limit)} of runs exact",
            Measure.Missed => $"at most {Percent(target.Limit)} of the defectives missed",
            Measure.Named => $"at most {Exact(target.Limit)} false positives a defective",
            _ => throw new NotSupportedException(),
        };

    private static string Describe(Target target, double error, Noise? noise) =>
        target.Measure switch
        {
            Measure.WrongRuns => $"exact in {Chance(1 - error)} of runs",
            Measure.Missed when target.Decoder == Algorithm.DD && noise is null =>
                $"leaves {Real(100 * error)}% of defectives unresolved",
            Measure.Missed => $"misses {Real(100 * error)}% of defectives",
            Measure.Named => $"{Real(error)} false positives a defective",
            _ => throw new NotSupportedException(),
        };
}
