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

    /// <summary>What a regime asks of these decoders. Each limit is held against the best of those that it concerns.</summary>
    public static IEnumerable<Target> Of(Setting setting)
    {
        if (setting.Regime is null || setting.Decoders.Count == 0)
            yield break;

        // The decoders are numbered from the weakest up.
        Algorithm best = setting.Decoders.Max();
        if (setting.Regime.MaxWrongRuns is double wrongRuns)
            yield return new(best, Measure.WrongRuns, wrongRuns);
        if (setting.Regime is not LinearRegime linear)
            yield break;

        LinearRegime held = linear.For(setting.Decoders);
        if (held.MaxFalseNegativeRate is double missed)
            yield return new(best, Measure.Missed, missed);
        // The limit on false positives is COMP's, unless there is noise and a decoder that allows for it.
        bool isComps =
            setting.Decoders.Contains(Algorithm.Comp)
            && (setting.Noise is null || !AlgorithmTraits.Of(best).AllowsForNoise);
        if (held.MaxFalsePositivesPerDefective is double named)
            yield return new(isComps ? Algorithm.Comp : best, Measure.Named, named);
    }

    /// <summary>Whether the error is surely within the limit.</summary>
    public bool IsMetBy(Forecast forecast) => forecast[Measure].High <= Limit;

    /// <summary>Whether the error is surely past the limit. Near the limit, neither this nor <see cref="IsMetBy"/> holds.</summary>
    public bool IsMissedBy(Forecast forecast) => AsksForCertainty ? !IsMetBy(forecast) : forecast[Measure].Low > Limit;

    /// <summary>Whether the error is more likely within the limit than not.</summary>
    public bool IsLikelyMetBy(Forecast forecast) =>
        AsksForCertainty ? IsMetBy(forecast) : !Ties.Exceeds(forecast[Measure].Value, Limit);
}
