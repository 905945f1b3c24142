namespace GtDsl;

/// <summary>A value for each <see cref="Measure"/>, by which ways of testing are compared.</summary>
internal sealed record ErrorRates(double WrongRuns, double Missed, double Named)
{
    public double this[Measure measure] =>
        measure switch
        {
            Measure.WrongRuns => WrongRuns,
            Measure.Missed => Missed,
            Measure.Named => Named,
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    /// <summary>Each kind of error is that of the decoder that is held to it, or else of the first decoder.</summary>
    public static ErrorRates Of(IReadOnlyList<(Target Target, Forecast Forecast)> evidence)
    {
        double Rate(Measure measure) =>
            (evidence.FirstOrDefault(pair => pair.Target.Measure == measure).Forecast ?? evidence[0].Forecast)[
                measure
            ].Value;

        return new(Rate(Measure.WrongRuns), Rate(Measure.Missed), Rate(Measure.Named));
    }

    public bool AreWithin(IEnumerable<Target> targets) =>
        !targets.Any(target => Ties.Exceeds(this[target.Measure], target.Limit));
}
