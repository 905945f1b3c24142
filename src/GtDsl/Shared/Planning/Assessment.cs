namespace GtDsl;

/// <summary>
/// Holds a design to the theory and to its targets, with the effort of an editor. The analyzer reports these faults, and the
/// planner hands over only a design without any, so a plan can't raise a warning.
/// </summary>
internal sealed record Assessment(Setting Setting, CancellationToken CancellationToken)
{
    /// <summary>
    /// The paper reads a prevalence as exactly pn defectives. A design that works when read so is at fault only if a varying
    /// number of defectives takes it to this many times its target.
    /// </summary>
    private const double AllowanceForVariation = 2;

    /// <summary>A target counts as checked if the error is likely within it, and surely within this many times it.</summary>
    private const double AllowanceForChance = 1.5;

    /// <summary>The kinds of all that is found.</summary>
    public IEnumerable<Fault> Faults() =>
        Findings().Select(finding => finding.Fault).Concat(Misses().Select(_ => Fault.PredictedError));

    /// <summary>What the theory finds, less what does not hold for this design at its n.</summary>
    public IEnumerable<Finding> Findings() => Theory.Findings(Setting).Where(finding => !IsRefuted(finding));

    /// <summary>The targets that are surely missed, apart from those that a theorem reports already.</summary>
    public IEnumerable<(Target Target, Forecast Forecast)> Misses()
    {
        foreach (Target target in Target.Of(Setting).Where(target => !IsReportedByTheorem(target)))
        {
            if (Forecast(target.Decoder) is { } forecast && IsAtFault(target, forecast))
                yield return (target, forecast);
        }
    }

    /// <summary>The targets that are neither seen to be met nor reported as missed, with whatever is known of them.</summary>
    public IEnumerable<(Target Target, Forecast? Forecast)> Unchecked()
    {
        foreach (Target target in Target.Of(Setting).Where(target => !IsReportedByTheorem(target)))
        {
            Forecast? forecast = Forecast(target.Decoder);
            if (forecast is null || !(IsSeenToBeMet(target, forecast) || IsAtFault(target, forecast)))
                yield return (target, forecast);
        }
    }

    /// <summary>The kind of error that the regime leaves open, where that is surely past the default limit.</summary>
    public IEnumerable<(Target Target, Forecast Forecast)> UnlimitedErrors()
    {
        foreach (Target target in Target.Implied(Setting))
        {
            if (Forecast(target.Decoder) is { } forecast && target.IsMissedBy(forecast))
                yield return (target, forecast);
        }
    }

    /// <summary>The errors of a decoder in the regime; null where they can't be predicted quickly.</summary>
    public Forecast? Forecast(Algorithm decoder) =>
        QuickForecasts.Of(Scenario.Of(Setting, decoder), TargetsOf(decoder), CancellationToken);

    private static bool IsSeenToBeMet(Target target, Forecast forecast) =>
        !forecast.IsLowerBound
        && target.IsLikelyMetBy(forecast)
        && forecast[target.Measure].High <= AllowanceForChance * target.Limit;

    private Target[] TargetsOf(Algorithm decoder) => [.. Target.Of(Setting).Where(target => target.Decoder == decoder)];

    private bool IsAtFault(Target target, Forecast forecast) =>
        target.IsMissedBy(forecast) && !WorksAsThePaperReadsIt(target, forecast);

    private bool IsRefuted(Finding finding) =>
        finding switch
        {
            { Fault: Fault.NoSaving } => IndividualTestsFail(),
            { YieldsToTrials: true } => WorksInTrials(),
            _ => finding.YieldsToForecast && SeemsToWork(),
        };

    /// <summary>Under noise one test an item may not meet the targets, and then more tests than items are no waste.</summary>
    private bool IndividualTestsFail()
    {
        if (Setting is not { Noise: not null, Regime: { } regime })
            return false;

        Scenario alone = Scenario.Of(
            DesignParameters.DoublyRegular(Setting.Items, 1, 1),
            regime.Prior,
            Algorithm.Comp
        ) with
        {
            Noise = Setting.Noise,
        };
        Forecast forecast = QuickForecasts.Of(alone, [], CancellationToken)!;
        return Target.StatedAndImplied(Setting).Any(target => !target.IsLikelyMetBy(forecast));
    }

    private bool WorksAsThePaperReadsIt(Target target, Forecast forecast)
    {
        if (
            Setting is not { Regime: LinearRegime, Noise: null }
            || forecast[target.Measure].Value > AllowanceForVariation * target.Limit
        )
        {
            return false;
        }

        Scenario fixedCount = Scenario.Of(Setting, target.Decoder) with { Prior = Prior.Exactly(Setting.Defectives) };
        return QuickForecasts.Of(fixedCount, [target], CancellationToken) is { } paper && !target.IsMissedBy(paper);
    }

    private bool SeemsToWork() =>
        Setting.HasTarget
        && Target.Of(Setting).All(target => Forecast(target.Decoder) is { } forecast && !target.IsMissedBy(forecast));

    private bool WorksInTrials() =>
        Setting.HasTarget
        && Target
            .Of(Setting)
            .All(target =>
                Forecast(target.Decoder) is { Basis: ForecastBasis.Simulation } forecast
                && target.IsLikelyMetBy(forecast)
            );

    private bool IsReportedByTheorem(Target target)
    {
        Fault? itsTheorem = target.Measure switch
        {
            Measure.WrongRuns => null,
            Measure.Missed => Fault.Theorem2,
            Measure.Named => Fault.Theorem5,
            _ => throw new NotSupportedException(),
        };
        return itsTheorem is not null && Findings().Any(finding => finding.Fault == itsTheorem);
    }
}
