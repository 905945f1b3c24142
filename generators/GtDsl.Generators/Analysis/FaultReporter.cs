using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using static GtDsl.Format;

namespace GtDsl.Generators;

/// <summary>Completes the theory's findings with the planner's way out, and adds those of the predicted errors.</summary>
internal sealed class FaultReporter(Assessment assessment)
{
    // Errors and targets smaller than these are written as numbers, since a percentage would round them away.
    private const double RareError = 0.002;
    private const double TinyTarget = 1e-6;

    private const int MostKept = 256;

    private static readonly ConditionalWeakTable<ResolvedDesign, ConcurrentDictionary<Declaration, Finding[]>> Known =
        new();

    private readonly Setting _setting = assessment.Setting;
    private Remedy? _cheapest;

    /// <summary>Every edit anywhere in the project asks again, and the search for a fix is the costly part, so the answer is kept.</summary>
    public static Finding[] For(Declaration declaration, ResolvedDesign design, CancellationToken cancellationToken)
    {
        ConcurrentDictionary<Declaration, Finding[]> known = Known.GetOrCreateValue(design);
        if (known.Count > MostKept)
            known.Clear();
        return known.GetOrAdd(declaration, _ =>
            [.. new FaultReporter(design.Assess(declaration, cancellationToken)).Findings()]
        );
    }

    private IEnumerable<Finding> Findings()
    {
        foreach (Finding finding in assessment.Findings())
            yield return Declarable(finding.NeedsPlan ? WithPlan(finding) : finding);

        // One way out serves every target, so one miss is reported.
        foreach ((Target target, Forecast forecast) in assessment.Misses().Take(1))
            yield return Declarable(WithWayOut(new(Fault.PredictedError, _setting.Budget, Describe(target, forecast))));
    }

    private Finding WithPlan(Finding finding)
    {
        Brief goal = new(_setting.Items, _setting.Regime!, [.. _setting.Decoders])
        {
            Seed = _setting.Seed ?? 0,
            Noise = _setting.Noise,
        };
        _cheapest ??= Remedies.Planned(goal, new(), assessment.CancellationToken);
        if (_cheapest is null)
            return finding with { Message = $"{finding.Message}; Planner.Plan finds a design that meets the target" };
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

    private string Describe(Target target, Forecast forecast)
    {
        string decoder = AlgorithmTraits.Of(target.Decoder).Label;
        if (target.AsksForCertainty && forecast.ErrorProbability == 0)
            return $"{target.Property} = 0 asks for a proof, but no certificate covers {_setting.Population}, though {decoder} was not seen to err";

        string opening =
            Theorem.Covering(_setting) is { } theorem && _setting.Regime is not LinearRegime
                ? $"{decoder} meets {theorem} here, but at {Count(_setting.Items)} items it"
                : $"At {Count(_setting.Items)} items {decoder}";
        double error = forecast[target.Measure].Value;
        string limit = $"above {target.Property} = {Exact(target.Limit)}";
        string claim = target.Measure switch
        {
            Measure.WrongRuns when error < RareError || target.Limit < TinyTarget =>
                $"err with probability {Real(error)} (target {Real(target.Limit)})",
            Measure.WrongRuns =>
                $"recover {HoverText.AllDefectives(_setting)} in {forecast.ExactRuns} (target {Percent(1 - target.Limit)})",
            Measure.Missed => $"miss {Real(error)} of the defectives, {limit}",
            Measure.Named => $"name {Real(error)} sound items for each defective, {limit}",
            _ => throw new NotSupportedException(),
        };
        return $"{opening} is predicted to {claim}";
    }

    private Finding WithWayOut(Finding finding)
    {
        // The limit for large n passes designs with pools far too large for this n, which no number of rounds mends.
        if (_setting is { Regime: LinearRegime, Block: not null, Noise: null })
            return WithPlan(finding);

        (DesignParameters? enough, bool isSure) = _setting.Design is null
            ? default
            : Remedies.Enlarged(_setting, assessment.CancellationToken);
        bool addsRounds = _setting.Design is not null && _setting.Budget == ParameterNames.TestsPerItem;
        if (enough is null)
        {
            string advice =
                addsRounds && isSure
                    ? "more rounds of these pools are no way out, so make the pools smaller"
                    : "it needs more tests";
            if (_setting.Budget == ParameterNames.ItemsPerTest)
                advice += $", so lower {_setting.Budget}";
            return finding with { Message = $"{finding.Message}; {advice}" };
        }

        string change = $"{_setting.Budget} = {Plain(enough.Blueprint.ValueOf(_setting.Budget)!.Value)}";
        string claim = isSure
            ? "meets the target"
            : "meets the target in the few trials that an editor has time for; Planner.Plan runs more";
        string caveat =
            addsRounds && enough.Tests >= enough.Items ? ", but testing each item alone is then as cheap" : "";
        return finding with
        {
            Message = $"{finding.Message}; {change} {claim}{caveat}",
            Remedy = addsRounds ? new(enough.TestsPerItem) : null,
        };
    }
}
