namespace GtDsl.Generators;

/// <summary>How well it is known that a larger design meets the targets, or that none does.</summary>
internal enum Assurance
{
    /// <summary>The trials were too few to tell.</summary>
    Doubtful,

    /// <summary>Only a cautious estimate says so.</summary>
    Estimated,

    Sure,
}

/// <summary>Looks for the least larger design of the same family that meets a declaration's targets.</summary>
internal sealed class Enlargement(Setting setting, CancellationToken cancellationToken)
{
    /// <summary>The search may take the work of so many predictions.</summary>
    private const int MostPredictions = 3;

    private const int TrialsToBeSure = 500;

    private readonly long _budget = MostPredictions * Effort.CodeFix.For(setting.BestDecoder!).Work;
    private readonly Dictionary<DesignParameters, Assurance> _assurance = [];
    private long _work;

    /// <summary>The design is null where none is found.</summary>
    public (DesignParameters? Design, Assurance Assurance) Find()
    {
        DesignParameters design = setting.Design!;
        (string parameter, long step, long most) = design.Blueprint.Growth;
        DesignParameters With(long steps) => design.With(parameter, steps * step);

        Bracket bracket = new((design.Blueprint.ValueOf(parameter)!.Value / step) + 1, most / step);
        while (!bracket.IsClosed)
            bracket.Probe(steps => Meets(With(steps)));

        if (bracket.Passed is long enough)
            return (With(enough), _assurance[With(enough)]);
        return (null, _assurance.Values.DefaultIfEmpty(Assurance.Sure).Min());
    }

    private static Assurance AssuranceOf(Scenario scenario, Forecast? forecast, Target[] targets)
    {
        if (forecast is null)
            return Assurance.Doubtful;
        if (forecast.Basis != ForecastBasis.Simulation)
        {
            // A design that fails a cautious estimate may still work, unless the bound condemns it.
            bool isEstimated = FixForecast.HasEstimate(scenario) && NoiseBound.Condemning(scenario, targets) is null;
            return isEstimated ? Assurance.Estimated : Assurance.Sure;
        }

        return Target.AreSettledBy(targets, forecast) || forecast.Trials >= TrialsToBeSure
            ? Assurance.Sure
            : Assurance.Doubtful;
    }

    private bool Meets(DesignParameters design)
    {
        Setting larger = Setting.Of(design, setting.Regime, setting.Decoders) with
        {
            Seed = setting.Seed,
            Noise = setting.Noise,
        };
        _assurance[design] = Assurance.Sure;
        return Target.Gather(Target.StatedAndImplied(larger), (decoder, targets) =>
            Passing(Scenario.Of(larger, decoder), targets)
        )
            is not null;
    }

    /// <summary>Null where the design does not seem to meet these targets.</summary>
    private Forecast? Passing(Scenario scenario, Target[] targets)
    {
        DesignParameters design = scenario.Design!;
        bool hasFormula = design.Blueprint.IsRandom && !FixForecast.HasEstimate(scenario);
        if (hasFormula && targets.Any(target => ErrorFormula.IsHopeless(scenario, setting.Defectives, target)))
            return null;

        // Past its budget the search takes every design to fail, and so ends on the least that it has seen to pass.
        Forecast? forecast = _work > _budget ? null : FixForecast.Of(scenario, targets, cancellationToken);
        _work += forecast?.Work ?? 0;
        _assurance[design] = (Assurance)
            Math.Min((int)_assurance[design], (int)AssuranceOf(scenario, forecast, targets));
        return forecast is not null && targets.All(target => target.IsLikelyMetBy(forecast)) ? forecast : null;
    }
}
