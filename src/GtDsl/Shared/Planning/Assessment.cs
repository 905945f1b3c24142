using System.Collections.Concurrent;

namespace GtDsl;

/// <summary>
/// Holds a design to the theory and to its targets, with the effort of an editor. The analyzer reports these faults, and the
/// planner hands over only a design without any, so a plan can't raise a warning.
/// </summary>
internal sealed record Assessment(Setting Setting, CancellationToken CancellationToken)
{
    private const int MostKept = 512;

    /// <summary>The generator and the analyzer ask the same questions, at every edit.</summary>
    private static readonly ConcurrentDictionary<(Scenario, Target?), Forecast?> Known = new();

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
            if (Forecast(target.Decoder, target) is { } forecast && target.IsMissedBy(forecast))
                yield return (target, forecast);
        }
    }

    /// <summary>The errors of a decoder in the regime; null where they can't be predicted quickly.</summary>
    public Forecast? Forecast(Algorithm decoder) =>
        Forecast(decoder, Target.Of(Setting).FirstOrDefault(target => target.Decoder == decoder));

    private Forecast? Forecast(Algorithm decoder, Target? target)
    {
        if (Known.Count > MostKept)
            Known.Clear();
        Scenario scenario = Scenario.Of(Setting, decoder);
        return Known.GetOrAdd((scenario, target), _ =>
            Predictor.Predict(scenario, Effort.Editor, target, CancellationToken)
        );
    }

    private bool SeemsToWork() =>
        Target.Of(Setting).FirstOrDefault() is { } target
        && Forecast(target.Decoder, target) is { } forecast
        && !target.IsMissedBy(forecast);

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
