namespace GtDsl;

/// <summary>
/// How a plan spends its work on many items, with noise or belief propagation, where trials are slow. It can afford to verify only a design or two, in a few
/// thousand trials, so it looks for one that is far enough under the target for those to show it.
/// </summary>
internal static class CostlyTrials
{
    /// <summary>With no more items than this, the usual effort buys enough trials.</summary>
    public const int MostItemsOfCheapTrials = 20_000;

    /// <summary>The whole search may take this many times its usual work.</summary>
    public const int Patience = 5;

    /// <summary>Designs whose tests differ by less than this share are not told apart.</summary>
    public const double Grain = 0.005;

    /// <summary>
    /// A design that can be built must still work with this share fewer tests. Trials without a matrix run plain sum-product.
    /// Measured: right at the threshold, the decoder that a user gets fails as often as that would with 2 to 3% fewer.
    /// </summary>
    public const double Distance = 0.03;

    /// <summary>With this much more than the standard errors of a verdict, most verdicts go the design's way.</summary>
    private const double StandardErrorsToSpare = 1;

    public static Effort Screening { get; } = Effort.Screening with { AssuredErrors = 4, Stretch = 50 };

    public static Effort Thorough { get; } = Effort.Thorough with { AssuredErrors = 200, Stretch = 8 };

    /// <summary>Whether thorough trials could show the target to be met, if the design made no errors.</summary>
    public static bool CanShow(Scenario scenario, Target target) =>
        Showable(scenario, target, WorkOfATrial(scenario)) > 0;

    /// <summary>Whether the errors that no decoder avoids leave enough room. Where a design works those are nearly all its errors.</summary>
    public static bool HasHope(Scenario scenario, Target target) =>
        LeastError(scenario, target.Measure) < Showable(scenario, target, WorkOfATrial(scenario));

    /// <summary>Whether a few trials leave enough room.</summary>
    public static bool IsPromising(Scenario scenario, Target target, Forecast screened)
    {
        if (screened.Basis != ForecastBasis.Simulation)
            return false;

        // Near belief propagation's threshold trials are slower than foreseen, so there would be fewer of them.
        double workOfATrial = screened.IsOfThisMatrix
            ? WorkOfATrial(scenario)
            : (double)screened.Work / screened.Trials;
        double showable = Showable(scenario, target, workOfATrial);
        double error = screened[target.Measure].Value;
        return error <= showable + StandardError(scenario, target, screened.Trials)
            && SeldomCollapses(scenario, target, screened, showable);
    }

    /// <summary>
    /// Whether the runs that fail at belief propagation's threshold, and the errors that no decoder avoids, are together within a
    /// limit. Such a run misses most defectives, so the share that is missed counts those runs apart from the rest.
    /// </summary>
    public static bool SeldomCollapses(Scenario scenario, Target target, Forecast measured, double limit) =>
        target.Measure switch
        {
            Measure.WrongRuns => LeastError(scenario, Measure.WrongRuns) + measured.FalseNegativeRate < limit,
            Measure.Missed => measured.FalseNegativeRate < limit,
            _ => true,
        };

    private static double LeastError(Scenario scenario, Measure measure)
    {
        if (scenario.Noise is null)
            return scenario.Design!.Blueprint.IsRandom ? AmbiguityFloor.Of(scenario, measure) : 0;
        return measure == Measure.Named ? 0 : NoiseBound.Of(scenario)[measure].Value;
    }

    /// <summary>The most error that thorough trials are likely to show to be within the target.</summary>
    private static double Showable(Scenario scenario, Target target, double workOfATrial)
    {
        Effort effort = Thorough.For(scenario.Traits);
        double wanted = Math.Max(effort.AssuredTrials(scenario, target), effort.Work / workOfATrial);
        double trials = Math.Min(wanted, effort.Ceiling / workOfATrial);
        return target.Limit
            - ((Figure.StandardErrors + StandardErrorsToSpare) * StandardError(scenario, target, trials));
    }

    private static double StandardError(Scenario scenario, Target target, double trials) =>
        Math.Sqrt(target.Limit / (trials * Effort.ChancesIn(scenario, target)));

    private static double WorkOfATrial(Scenario scenario)
    {
        const int Sample = 1_000;
        return TrialCost.OfEither(scenario, Sample) / Sample;
    }
}
