namespace GtDsl;

/// <summary>
/// Three ever costlier checks of a candidate. No verdict depends on the limit on the pools, or on what else was tried, which is
/// why a looser limit never costs more tests.
/// </summary>
internal sealed class Judge(PlanRequest request, CancellationToken cancellationToken)
{
    // The formula is of random designs. An algebraic one does about as well with this share of the defectives, less a few.
    private const double AlgebraicShare = 0.85;
    private const int AlgebraicBonus = 2;

    private readonly Target[] _targets = [.. request.Targets];
    private readonly Dictionary<DesignParameters, Plan?> _verified = [];

    private delegate Forecast? Predicting(
        Scenario scenario,
        IReadOnlyList<Target> targets,
        CancellationToken cancellationToken
    );

    /// <summary>The steps taken so far.</summary>
    public long Work { get; private set; }

    /// <summary>Whether the theory allows it, and the formula gives it some hope. It takes microseconds.</summary>
    public bool IsPlausible(DesignParameters design)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Readings(design).Any() && _targets.All(target => HasHope(design, target));
    }

    /// <summary>Whether a few trials say that it meets the targets. A code fix has no time for those.</summary>
    public bool Screens(DesignParameters design)
    {
        static bool Passes(Target target, Forecast forecast) =>
            forecast.Basis == ForecastBasis.Formula ? target.IsMetBy(forecast) : target.IsLikelyMetBy(forecast);

        if (!request.HasCostlyTrials)
            return request.IsForDeclaration || Evidence(design, With(Effort.Screening), Passes) is not null;
        if (MeetsByFormula(design))
            return true;

        bool LeavesRoom(Target target, Forecast forecast) =>
            CostlyTrials.IsPromising(ScenarioOf(design, target.Decoder), target, forecast);
        return IsWorthTrials(design)
            && Evidence(design, With(CostlyTrials.Screening), LeavesRoom) is not null
            && KeepsItsDistance(design);
    }

    /// <summary>Whether it is judged by <see cref="CostlyTrials"/>, which can't tell it from its neighbours.</summary>
    public bool IsWorthTrials(DesignParameters design) =>
        request.HasCostlyTrials
        && _targets.All(target => CostlyTrials.CanShow(ScenarioOf(design, target.Decoder), target))
        && !MeetsByFormula(design);

    /// <summary>The plan, if fresh trials show that the design meets the targets and the analyzer has nothing against it.</summary>
    public Plan? Verify(DesignParameters design)
    {
        if (!_verified.TryGetValue(design, out Plan? plan))
        {
            // The analyzer may object after trials of its own, which are far cheaper than a plan's.
            bool isAllowed = request.HasCostlyTrials ? QuietReading(design) is not null : Readings(design).Any();
            plan =
                isAllowed && Measure(design) is { } evidence && QuietReading(design) is { } regime
                    ? new(request, design, regime, evidence)
                    : null;
            _verified[design] = plan;
        }

        return plan;
    }

    private static Predicting With(Effort effort) =>
        (scenario, targets, token) => Predictor.Predict(scenario, effort, targets, token);

    private (Target, Forecast)[]? Measure(DesignParameters design)
    {
        if (request.IsForDeclaration)
            return Evidence(design, FixForecast.Of, (target, forecast) => target.IsLikelyMetBy(forecast));

        Effort effort = (IsWorthTrials(design) ? CostlyTrials.Thorough : Effort.Thorough) with
        {
            Stop = EarlyStop.WhenHopeless,
        };
        return Evidence(design, With(effort), (target, forecast) => target.IsMetBy(forecast));
    }

    /// <summary>Each target with its forecast; null as soon as one does not pass.</summary>
    private (Target, Forecast)[]? Evidence(
        DesignParameters design,
        Predicting predict,
        Func<Target, Forecast, bool> passes
    ) => Target.Gather(_targets, (decoder, targets) =>
        {
            Forecast? forecast = predict(ScenarioOf(design, decoder), targets, cancellationToken);
            Work += forecast?.Work ?? 0;
            return forecast is not null && targets.All(target => passes(target, forecast)) ? forecast : null;
        });

    /// <summary>
    /// The first regime in which the design raises no warning. A code fix has measured with the editor's own trials, so it need
    /// not ask the analyzer again. Nor does the analyzer ever see a design that is too large to declare.
    /// </summary>
    private Regime? QuietReading(DesignParameters design)
    {
        bool RaisesNoWarning(Regime regime) =>
            !new Assessment(
                request.SettingOf(design, regime) with
                {
                    Noise = request.Noise?.ForPoolsOf(PlanRequest.PoolSizeOf(design)),
                },
                cancellationToken
            )
                .Faults()
                .Any();

        bool needsNoCheck =
            request.IsForDeclaration || (request.HasCostlyTrials && design.Blueprint.CheckMatrixSize() is not null);
        return Readings(design).FirstOrDefault(regime => needsNoCheck || RaisesNoWarning(regime));
    }

    /// <summary>The regimes in which the theory has nothing against the design, if it works.</summary>
    private IEnumerable<Regime> Readings(DesignParameters design) =>
        request.Readings(design).Where(regime => Theory.Findings(request.SettingOf(design, regime)).All(IsExcused));

    /// <summary>The limit on the pools is checked apart, and a code fix can't mend the regime or a size that the user chose.</summary>
    private bool IsExcused(Finding finding) =>
        finding.YieldsToForecast
        || (finding.YieldsToTrials && request.HasCostlyTrials)
        || finding.Fault switch
        {
            Fault.PoolTooLarge => true,
            Fault.OutsideDomain => request.IsForDeclaration,
            Fault.Theorem1PoolSize => request.FixedPoolSize is not null,
            _ => false,
        };

    private bool HasHope(DesignParameters design, Target target)
    {
        Scenario scenario = ScenarioOf(design, target.Decoder);
        if (scenario.IsProven)
            return true;
        if (request.IsForDeclaration && FixForecast.HasEstimate(scenario))
            return PassesEstimate(scenario, target);
        if (request.HasCostlyTrials)
        {
            Work += ErrorFormula.WorkOfATerm;
            return CostlyTrials.HasHope(scenario, target) || MeetsByFormula(design);
        }

        if (NoiseBound.Condemning(scenario, [target]) is { } bound)
        {
            Work += bound.Work;
            return false;
        }

        long defectives = scenario.Prior.Typical(design.Items);
        if (!design.Blueprint.IsRandom)
        {
            if (TrialCost.ToShow(scenario, target) > Effort.Thorough.For(scenario.Traits).Work)
                return false;

            defectives = (long)(AlgebraicShare * defectives) - AlgebraicBonus;
            if (defectives < 1)
                return true;
        }

        Work += ErrorFormula.WorkOfATerm;
        if (request is not { IsForDeclaration: true, Noise: null })
            return !ErrorFormula.IsHopeless(scenario, defectives, target);

        // A code fix has no time to screen by trials, so it starts where the formula meets the target.
        return target.IsLikelyMetBy(ErrorFormula.Forecast(scenario with { Prior = Prior.Exactly(defectives) }));
    }

    /// <summary>Whether a design that can be built is far enough above belief propagation's threshold: see <see cref="CostlyTrials.Distance"/>.</summary>
    private bool KeepsItsDistance(DesignParameters design)
    {
        if (
            request.Noise is not null
            || design.Blueprint is not DoublyRegularBlueprint block
            || block.CheckMatrixSize() is not null
        )
        {
            return true;
        }

        long pools = Math.Max(1, (long)((1 - CostlyTrials.Distance) * block.PoolsPerRound));
        DesignParameters weaker = new(block with { ItemsPerTest = Divide.Up(block.Items, pools) });
        Target target = _targets[0];
        Forecast? forecast = Predictor.Predict(
            ScenarioOf(weaker, target.Decoder),
            CostlyTrials.Screening,
            [target with { Measure = GtDsl.Measure.Missed }],
            cancellationToken
        );
        Work += forecast?.Work ?? 0;
        return forecast is not null
            && CostlyTrials.SeldomCollapses(ScenarioOf(design, target.Decoder), target, forecast, target.Limit);
    }

    private bool MeetsByFormula(DesignParameters design) =>
        request.Noise is null
        && design.Blueprint.IsRandom
        && _targets.All(target => target.IsMetBy(ErrorFormula.Forecast(ScenarioOf(design, target.Decoder))));

    private bool PassesEstimate(Scenario scenario, Target target)
    {
        Forecast estimate = FixForecast.Estimate(scenario, [target]);
        Work += estimate.Work;
        return target.IsLikelyMetBy(estimate);
    }

    private Scenario ScenarioOf(DesignParameters design, Algorithm decoder) =>
        Scenario.Of(request.SettingOf(design, request.Regime), decoder);
}
