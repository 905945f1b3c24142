using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using static GtDsl.Format;

namespace GtDsl.Generators;

/// <summary>Completes the theory's findings with the planner's way out, and adds those of the predicted errors.</summary>
internal sealed class FaultReporter(Assessment assessment)
{
    private const int MostKept = 256;

    private static readonly ConditionalWeakTable<ResolvedDesign, ConcurrentDictionary<Declaration, Finding[]>> Known =
        new();

    private readonly Setting _setting = assessment.Setting;
    private Remedy? _cheapest;
    private (string Advice, Remedy? Remedy)? _wayOut;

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
        {
            if (finding.Fault == Fault.CapacityBound)
                yield return Declarable(WithWayOut(finding));
            else
                yield return Declarable(finding.NeedsPlan ? WithPlan(finding) : finding);
        }

        // One way out serves every target, so the misses are reported together.
        string[] misses =
        [
            .. assessment.Misses().Select(miss => TargetWords.Missed(_setting, miss.Target, miss.Forecast)),
        ];
        if (misses.Length > 0)
            yield return Declarable(WithWayOut(new(Fault.PredictedError, _setting.Budget, string.Join(". ", misses))));

        foreach (Finding note in TargetWords.Notes(assessment))
            yield return note;
    }

    private Finding WithPlan(Finding finding)
    {
        PlanRequest goal = new(_setting.Items, _setting.Regime!, [.. _setting.Decoders])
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

    private Finding WithWayOut(Finding finding)
    {
        // The limit for large n passes designs with pools far too large for this n, which no number of rounds mends.
        if (_setting is { Regime: LinearRegime, Block: not null, Noise: null })
            return WithPlan(finding);

        (string advice, Remedy? remedy) = _wayOut ??= FindWayOut();
        return finding with { Message = $"{finding.Message}; {advice}", Remedy = remedy };
    }

    private (string Advice, Remedy? Remedy) FindWayOut()
    {
        if (
            _setting.Design is { Blueprint.IsCustom: true }
            || _setting is { BestDecoder: null, HasCustomDecoder: true }
        )
        {
            return ("it needs more tests", null);
        }

        if (_setting.BestDecoder is null)
            return ("declare a decoder, and a fix writes enough tests for it", null);

        bool asksForCertainty = _setting.Regime!.MaxWrongRuns == 0;
        bool canGrow = _setting.Design is { } design && !(asksForCertainty && design.Blueprint.IsRandom);
        (DesignParameters? enough, Assurance assurance) = canGrow
            ? new Enlargement(_setting, assessment.CancellationToken).Find()
            : default;
        bool addsRounds = _setting.Design is not null && _setting.Budget == ParameterNames.TestsPerItem;
        if (enough is null)
        {
            return (
                asksForCertainty ? WayToCertainty() : WayWithoutFix(addsRounds && assurance == Assurance.Sure),
                null
            );
        }

        string change = $"{_setting.Budget} = {Plain(enough.Blueprint.ValueOf(_setting.Budget)!.Value)}";
        string claim = assurance switch
        {
            Assurance.Sure => "meets the target",
            Assurance.Estimated => "meets the target by a cautious estimate",
            _ => "meets the target in the few trials that an editor has time for (Planner.Plan runs more)",
        };
        bool savesNothing = addsRounds && enough.Tests >= enough.Items && _setting.Noise is null;
        string caveat = savesNothing ? ", but testing each item alone is then as cheap" : "";
        return ($"{change} {claim}{caveat}", addsRounds ? new(enough.TestsPerItem) : null);
    }

    private string WayWithoutFix(bool areRoundsRuledOut)
    {
        if (_setting.Noise?.CanMiss == true && !_setting.BestDecoder!.AllowsForNoise)
            return "it needs a decoder that allows for noise";
        if (areRoundsRuledOut)
            return "more rounds of these pools are no way out, so make the pools smaller";
        if (_setting.Budget == ParameterNames.ItemsPerTest)
            return $"it needs more tests, so lower {_setting.Budget}";
        if (_setting.Noise?.Cts is not null)
            return "it needs more tests, and smaller pools lose fewer weak samples";
        return _setting is { Design: not null, Budget: ParameterNames.Tests }
            ? $"it needs more tests, and perhaps a higher {ParameterNames.TestsPerItem}"
            : "it needs more tests";
    }

    /// <summary>No number of random rounds comes with a certificate.</summary>
    private string WayToCertainty()
    {
        if (_setting.Noise is not null || _setting.BestDecoder!.AllowsForNoise)
            return "nothing is certain with noise or belief propagation, so allow some error";

        PlanRequest goal = new(_setting.Items, _setting.Regime!, [.. _setting.Decoders])
        {
            LargestPool = (_setting.Regime as SizeConstrainedRegime)?.MaxItemsPerTest ?? _setting.Items,
        };
        const string Search = "DesignSearch.Run and 'gtdsl plan --out' look for the shortest design with a certificate";
        return ReedSolomonSeries.CheapestProven(goal) is { } code && code.Tests < code.Items
            ? $"[{code}] is certain with {Count(code.Tests, "test")}, and {Search}"
            : Search;
    }
}
