namespace GtDsl.Generators;

/// <summary>Asks the planner and the predictor for the values that a code fix writes.</summary>
internal static class Remedies
{
    /// <summary>The search for a larger design may take the work of so many predictions.</summary>
    private const int EnlargingRuns = 3;

    private const int TrialsToBeSure = 500;

    /// <summary>
    /// The planner's r and s for a block design, or null if it finds none in the time that an editor has. A value that the user
    /// gave is kept if some design with it meets the regime.
    /// </summary>
    /// <param name="goal">The items, the regime, the decoders, the seed and the noise.</param>
    /// <param name="given">The r and s that the user gave, if any.</param>
    /// <param name="cancellationToken">Checked at each design tried.</param>
    public static Remedy? Planned(Brief goal, Remedy given, CancellationToken cancellationToken)
    {
        IReadOnlyList<Algorithm> decoders = goal.Decoders.Count > 0 ? goal.Decoders : [Algorithm.Comp, Algorithm.DD];
        Brief free = goal with
        {
            Regime = (goal.Regime as LinearRegime)?.WithTargetFor(decoders) ?? goal.Regime,
            Decoders = decoders,
            LargestPool = Math.Min(goal.Items, (goal.Regime as SizeConstrainedRegime)?.MaxItemsPerTest ?? goal.Items),
            IsForDeclaration = true,
        };
        Brief? kept = given switch
        {
            { TestsPerItem: int rounds } => free with { Rounds = (rounds, rounds) },
            { ItemsPerTest: long size } => free with { FixedPoolSize = size },
            _ => null,
        };

        Plan? plan = kept is null ? null : new PlanSearch(kept, cancellationToken).Cheapest();
        if (plan is null)
        {
            PlanSearch search = new(free, cancellationToken);
            plan = search.Cheapest();
            if (plan is null && (search.GaveUp || goal.Noise is not null))
                return null;
        }

        DesignParameters design = plan?.Parameters ?? free.Individual;
        return new(design.TestsPerItem, design.ItemsPerTest);
    }

    /// <summary>The least larger design of the same family that meets the targets, if one is found; and whether that answer is well founded.</summary>
    public static (DesignParameters? Design, bool IsSure) Enlarged(Setting setting, CancellationToken cancellationToken)
    {
        DesignParameters design = setting.Design!;
        (string parameter, long step, long most) = design.Blueprint.Growth;
        Effort effort = Effort.CodeFix;
        long budget = EnlargingRuns * setting.Decoders.Max(decoder => effort.For(AlgorithmTraits.Of(decoder)).Work);
        long work = 0;
        HashSet<long> doubtful = [];
        DesignParameters With(long steps) => design.With(parameter, steps * step);

        bool Meets(long steps)
        {
            Setting larger = Setting.Of(With(steps), setting.Regime, setting.Decoders) with
            {
                Seed = setting.Seed,
                Noise = setting.Noise,
            };
            return Target
                .Of(larger)
                .All(target =>
                {
                    Scenario scenario = Scenario.Of(larger, target.Decoder);
                    if (design.Blueprint.IsRandom && ErrorFormula.IsHopeless(scenario, larger.Defectives, target))
                        return false;

                    // Past its budget the search takes every design to fail, and so ends on the least that it has seen to pass.
                    Forecast? forecast =
                        work > budget ? null : Predictor.Predict(scenario, effort, target, cancellationToken);
                    work += forecast?.Work ?? 0;
                    if (
                        forecast is null
                        || (
                            forecast.Trials is > 0 and < TrialsToBeSure
                            && !target.IsMetBy(forecast)
                            && !target.IsMissedBy(forecast)
                        )
                    )
                    {
                        doubtful.Add(steps);
                    }

                    return forecast is not null && target.IsLikelyMetBy(forecast);
                });
        }

        Bracket bracket = new((design.Blueprint.ValueOf(parameter)!.Value / step) + 1, most / step);
        while (!bracket.IsClosed)
            bracket.Probe(Meets);
        return bracket.Passed is long enough ? (With(enough), !doubtful.Contains(enough)) : (null, doubtful.Count == 0);
    }
}
