using static GtDsl.Format;

namespace GtDsl.Generators;

/// <summary>Completes the theory's findings with the planner's way out, and adds that of the predicted error.</summary>
internal sealed class FaultReporter(Assessment assessment)
{
    // Errors and targets smaller than these are written as numbers, since a percentage would round them away.
    private const double RareError = 0.002;
    private const double TinyTarget = 1e-6;

    private readonly Setting _setting = assessment.Setting;
    private Remedy? _cheapest;

    public IEnumerable<Finding> Findings()
    {
        foreach (Finding finding in Theory.Findings(_setting))
            yield return Declarable(finding.NeedsPlan ? WithPlan(finding) : finding);
        if (assessment.MissesTarget())
            yield return _setting.Regime is LinearRegime linear
                ? PredictedRates(linear.For(_setting.Decoders))
                : Declarable(PredictedError());
    }

    private Finding WithPlan(Finding finding)
    {
        _cheapest ??= Remedies.Planned(
            (int)_setting.Items,
            null,
            null,
            _setting.Regime!,
            _setting.Decoders,
            assessment.CancellationToken
        );
        return finding with
        {
            Message = $"{finding.Message}; {_cheapest} is the cheapest that meets the target",
            Remedy = _cheapest,
        };
    }

    private Finding Declarable(Finding finding) =>
        finding.Remedy?.Obstacle(_setting.Design!) is { } obstacle
            ? finding with
            {
                Message = $"{finding.Message}, but can't be declared: {obstacle.Message}",
                Remedy = null,
            }
            : finding;

    private Finding PredictedError()
    {
        Guarantee decoder = _setting.Strongest!.Value;
        string opening = Theorem.Covering(_setting) is { } theorem
            ? $"{decoder.Label()} meets {theorem} here, but at {Count(_setting.Items)} items it"
            : $"At {Count(_setting.Items)} items {decoder.Label()}";
        double error = assessment.Predict()!.ErrorOf(decoder);
        double target = assessment.MaxErrorProbability!.Value;
        string message =
            error < RareError || target < TinyTarget
                ? $"{opening} is predicted to err with probability {Real(error)} (target {Real(target)})"
                : $"{opening} is predicted to recover {HoverText.AllDefectives(_setting)} in {Chance(1 - error)} of runs (target {Percent(1 - target)})";

        DesignParameters? enough = _setting.Design is null ? null : Enlarged(_setting.Design);
        bool addsRounds = _setting.Design is not null && _setting.Budget == ParameterNames.TestsPerItem;
        if (enough is null)
        {
            string advice = addsRounds
                ? "more rounds of these pools are no way out, so make the pools smaller"
                : "it needs more tests for each item";
            return new(Fault.PredictedError, _setting.Budget, $"{message}; {advice}");
        }

        string caveat =
            addsRounds && enough.Tests >= enough.Items ? ", but testing each item alone is then as cheap" : "";
        return new(
            Fault.PredictedError,
            _setting.Budget,
            $"{message}; {_setting.Budget} = {Plain(enough.Blueprint.ValueOf(_setting.Budget)!.Value)} meets the target{caveat}",
            addsRounds ? new(enough.TestsPerItem) : null
        );
    }

    /// <summary>The least larger design of the family that meets the target.</summary>
    private DesignParameters? Enlarged(DesignParameters design)
    {
        (string parameter, long step, long most) = design.Blueprint.Growth;
        DesignParameters With(long steps) => design.With(parameter, steps * step);
        bool Meets(DesignParameters larger)
        {
            Setting setting = Setting.Of(larger, _setting.Regime, _setting.Decoders);
            if (!larger.Blueprint.IsRandom)
                setting = ResolvedDesign.Of(larger, 0, assessment.CancellationToken).Inform(setting);
            return !(assessment with { Setting = setting }).MissesTarget();
        }

        long first = (design.Blueprint.ValueOf(parameter)!.Value / step) + 1;
        return Search.Least(first, most / step, steps => Meets(With(steps))) is long enough ? With(enough) : null;
    }

    private Finding PredictedRates(LinearRegime regime)
    {
        Prediction predicted = assessment.Predict()!;
        double missed = predicted.FalseNegatives / _setting.Defectives;
        double named = predicted.FalsePositives / _setting.Defectives;
        string claim =
            missed > regime.MaxFalseNegativeRate
                ? $"DD is predicted to miss {Real(missed)} of them, above MaxFalseNegativeRate = {Exact(regime.MaxFalseNegativeRate.Value)}"
                : $"COMP is predicted to name {Real(named)} sound items for each, above MaxFalsePositivesPerDefective = {Exact(regime.MaxFalsePositivesPerDefective!.Value)}";
        return new(Fault.PredictedError, _setting.Budget, $"With {_setting.Population}, {claim}; it needs more tests");
    }
}
