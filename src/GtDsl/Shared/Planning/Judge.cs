namespace GtDsl;

/// <summary>
/// Three ever costlier checks of a candidate. No verdict depends on the limit on the pools, or on what else was tried, which is
/// why a looser limit never costs more tests.
/// </summary>
internal sealed class Judge(Brief brief, CancellationToken cancellationToken)
{
    // The formula is of random designs. An algebraic one does about as well with this share of the defectives, less a few.
    private const double AlgebraicShare = 0.85;
    private const int AlgebraicBonus = 2;

    private readonly Target[] _targets = [.. brief.Targets];
    private readonly Dictionary<DesignParameters, Plan?> _verified = [];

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
        bool Passes(Target target) =>
            Predict(design, target, Effort.Screening) is { } forecast
            && (forecast.Basis == ForecastBasis.Formula ? target.IsMetBy(forecast) : target.IsLikelyMetBy(forecast));

        return brief.IsForDeclaration || _targets.All(Passes);
    }

    /// <summary>The plan, if fresh trials show that the design meets the targets and the analyzer has nothing against it.</summary>
    public Plan? Verify(DesignParameters design)
    {
        if (!_verified.TryGetValue(design, out Plan? plan))
        {
            plan = Readings(design).Any() && Measure(design) is { } forecasts ? Declare(design, forecasts) : null;
            _verified[design] = plan;
        }

        return plan;
    }

    private Forecast[]? Measure(DesignParameters design)
    {
        Effort effort = brief.IsForDeclaration
            ? Effort.CodeFix
            : Effort.Thorough with
            {
                Stop = EarlyStop.WhenHopeless,
            };
        List<Forecast> forecasts = [];
        foreach (Target target in _targets)
        {
            Forecast? forecast = Predict(design, target, effort);
            if (
                forecast is null
                || !(brief.IsForDeclaration ? target.IsLikelyMetBy(forecast) : target.IsMetBy(forecast))
            )
            {
                return null;
            }

            forecasts.Add(forecast);
        }

        return [.. forecasts];
    }

    /// <summary>A code fix has measured with the editor's own trials, so it need not ask the analyzer again.</summary>
    private Plan? Declare(DesignParameters design, Forecast[] forecasts)
    {
        bool RaisesNoWarning(Regime regime) =>
            !new Assessment(
                brief.SettingOf(design, regime) with
                {
                    Noise = brief.Noise?.ForPoolsOf(Brief.PoolSizeOf(design)),
                },
                cancellationToken
            )
                .Faults()
                .Any();

        Regime? regime = Readings(design).FirstOrDefault(regime => brief.IsForDeclaration || RaisesNoWarning(regime));
        return regime is null ? null : new(brief, design, regime, forecasts);
    }

    /// <summary>The regimes in which the theory has nothing against the design, if it works.</summary>
    private IEnumerable<Regime> Readings(DesignParameters design) =>
        brief.Readings(design).Where(regime => Theory.Findings(brief.SettingOf(design, regime)).All(IsExcused));

    /// <summary>The limit on the pools is checked apart, and a code fix can't mend the regime or a size that the user chose.</summary>
    private bool IsExcused(Finding finding) =>
        finding.YieldsToForecast
        || finding.Fault switch
        {
            Fault.PoolTooLarge => true,
            Fault.OutsideDomain => brief.IsForDeclaration,
            Fault.Theorem1PoolSize => brief.FixedPoolSize is not null,
            _ => false,
        };

    private bool HasHope(DesignParameters design, Target target)
    {
        Scenario scenario = ScenarioOf(design, target);
        if (scenario.IsProven)
            return true;

        long defectives = scenario.Prior.Typical(design.Items);
        if (!design.Blueprint.IsRandom)
        {
            if (MatrixSimulation.WorkToShow(scenario, target) > Effort.Thorough.For(scenario.Traits).Work)
                return false;

            defectives = (long)(AlgebraicShare * defectives) - AlgebraicBonus;
            if (defectives < 1)
                return true;
        }

        Work += ErrorFormula.WorkOfATerm;
        if (brief is not { IsForDeclaration: true, Noise: null })
            return !ErrorFormula.IsHopeless(scenario, defectives, target);

        // A code fix has no time to screen by trials, so it starts where the formula meets the target.
        return target.IsLikelyMetBy(ErrorFormula.Forecast(scenario with { Prior = Prior.Exactly(defectives) }));
    }

    private Forecast? Predict(DesignParameters design, Target target, Effort effort)
    {
        Forecast? forecast = Predictor.Predict(ScenarioOf(design, target), effort, target, cancellationToken);
        Work += forecast?.Work ?? 0;
        return forecast;
    }

    private Scenario ScenarioOf(DesignParameters design, Target target) =>
        Scenario.Of(brief.SettingOf(design, brief.Regime), target.Decoder);
}
