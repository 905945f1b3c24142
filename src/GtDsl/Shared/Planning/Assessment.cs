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

    /// <summary>The kinds of all that is found.</summary>
    public IEnumerable<Fault> Faults() =>
        Findings().Select(finding => finding.Fault).Concat(Misses().Select(_ => Fault.PredictedError));

    /// <summary>What the theory finds, less a converse that the design is seen to beat at this n.</summary>
    public IEnumerable<Finding> Findings() =>
        Theory.Findings(Setting).Where(finding => !finding.YieldsToForecast || !SeemsToWork());

    /// <summary>The targets that are surely missed, apart from those that a theorem reports already.</summary>
    public IEnumerable<(Target Target, Forecast Forecast)> Misses()
    {
        foreach (Target target in Target.Of(Setting).Where(target => !IsReportedByTheorem(target)))
        {
            if (
                Forecast(target.Decoder, target) is { } forecast
                && target.IsMissedBy(forecast)
                && !WorksAsThePaperReadsIt(target, forecast)
            )
            {
                yield return (target, forecast);
            }
        }
    }

    /// <summary>The errors of a decoder in the regime; null where they can't be predicted quickly.</summary>
    public Forecast? Forecast(Algorithm decoder) =>
        Forecast(decoder, Target.Of(Setting).FirstOrDefault(target => target.Decoder == decoder));

    private Forecast? Forecast(Algorithm decoder, Target? target) =>
        QuickForecasts.Of(Scenario.Of(Setting, decoder), target, CancellationToken);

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
        return QuickForecasts.Of(fixedCount, target, CancellationToken) is { } paper && !target.IsMissedBy(paper);
    }

    private bool SeemsToWork() =>
        Setting.HasTarget
        && Target
            .Of(Setting)
            .All(target => Forecast(target.Decoder, target) is { } forecast && !target.IsMissedBy(forecast));

    private bool IsReportedByTheorem(Target target)
    {
        Fault? itsTheorem = target.Measure switch
        {
            Measure.WrongRuns => null,
            Measure.Missed => Fault.Theorem2,
            Measure.Named => Fault.Theorem5,
            _ => throw new NotSupportedException(),
        };
        return itsTheorem is not null && Theory.Findings(Setting).Any(finding => finding.Fault == itsTheorem);
    }
}
