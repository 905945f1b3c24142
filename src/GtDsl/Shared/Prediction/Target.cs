namespace GtDsl;

/// <summary>A kind of error that a regime can limit.</summary>
internal enum Measure
{
    /// <summary>The share of runs that are wrong in any way.</summary>
    WrongRuns,

    /// <summary>The share of defectives that are missed.</summary>
    Missed,

    /// <summary>The sound items that are named, for each defective.</summary>
    Named,
}

/// <summary>A limit on one decoder's errors of one kind.</summary>
internal sealed record Target(Algorithm Decoder, Measure Measure, double Limit)
{
    /// <summary>The regime's property that sets it.</summary>
    public string Property =>
        Measure switch
        {
            Measure.WrongRuns => nameof(SublinearRegime.MaxErrorProbability),
            Measure.Missed => nameof(LinearRegime.MaxFalseNegativeRate),
            Measure.Named => nameof(LinearRegime.MaxFalsePositivesPerDefective),
            _ => throw new NotSupportedException(),
        };

    /// <summary>No number of trials meets a limit of 0. It takes a proof.</summary>
    public bool AsksForCertainty => Limit == 0;

    /// <summary>What a regime states for these decoders.</summary>
    public static IEnumerable<Target> Of(Setting setting)
    {
        if (setting is { Regime.MaxWrongRuns: double wrongRuns, BestDecoder: { } best })
            yield return new(best.Algorithm, Measure.WrongRuns, wrongRuns);
        if (setting is { Regime: LinearRegime { MaxFalseNegativeRate: double missed }, HeldToMisses: { } missing })
            yield return new(missing, Measure.Missed, missed);
        if (
            setting is
            { Regime: LinearRegime { MaxFalsePositivesPerDefective: double named }, HeldToFalsePositives: { } naming }
        )
        {
            yield return new(naming, Measure.Named, named);
        }
    }

    /// <summary>
    /// The default limit on the kind of error that a linear regime leaves open, where its decoder errs both ways. Without it, calling
    /// every item defective would meet a limit on misses.
    /// </summary>
    public static IEnumerable<Target> Implied(Setting setting)
    {
        if (
            setting is not { Regime: LinearRegime linear, HasTarget: true, BestDecoder: { } best }
            || !best.ErrsBothWays(setting.Noise)
        )
        {
            yield break;
        }

        if (linear.MaxFalseNegativeRate is null)
            yield return new(best.Algorithm, Measure.Missed, Regime.DefaultTarget);
        if (linear.MaxFalsePositivesPerDefective is null)
            yield return new(best.Algorithm, Measure.Named, Regime.DefaultTarget);
    }

    /// <summary>What a plan or a fix must meet: the stated targets, and the implied one.</summary>
    public static IEnumerable<Target> StatedAndImplied(Setting setting) => Of(setting).Concat(Implied(setting));

    /// <summary>Each target with its forecast, or null as soon as one has none. The targets of one decoder share a prediction.</summary>
    public static (Target Target, Forecast Forecast)[]? Gather(
        IEnumerable<Target> targets,
        Func<Algorithm, Target[], Forecast?> predict
    )
    {
        List<(Target, Forecast)> evidence = [];
        foreach (IGrouping<Algorithm, Target> ofDecoder in targets.GroupBy(target => target.Decoder))
        {
            if (predict(ofDecoder.Key, [.. ofDecoder]) is not { } forecast)
                return null;
            evidence.AddRange(ofDecoder.Select(target => (target, forecast)));
        }

        return [.. evidence];
    }

    /// <summary>Whether there is a forecast, and it shows all of these to be met, or one to be missed.</summary>
    public static bool AreSettledBy(IReadOnlyList<Target> targets, Forecast? forecast) =>
        forecast is not null
        && (targets.All(target => target.IsMetBy(forecast)) || targets.Any(target => target.IsMissedBy(forecast)));

    /// <summary>Whether the error is surely within the limit. A formula that rounds to 0 is no proof.</summary>
    public bool IsMetBy(Forecast forecast) =>
        AsksForCertainty ? forecast.Basis == ForecastBasis.Proof : forecast[Measure].High <= Limit;

    /// <summary>Whether the error is surely past the limit. Near the limit, neither this nor <see cref="IsMetBy"/> holds.</summary>
    public bool IsMissedBy(Forecast forecast) => AsksForCertainty ? !IsMetBy(forecast) : forecast[Measure].Low > Limit;

    /// <summary>Whether the error is more likely within the limit than not.</summary>
    public bool IsLikelyMetBy(Forecast forecast) =>
        AsksForCertainty ? IsMetBy(forecast) : !Ties.Exceeds(forecast[Measure].Value, Limit);
}
