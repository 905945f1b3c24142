namespace GtDsl;

/// <summary>The errors to expect of one decoder on one design, and how they are known.</summary>
public sealed class Forecast
{
    private const int TrialsForAPercentage = 1_000;

    private readonly Figure _wrongRuns;
    private readonly Figure _missed;
    private readonly Figure _named;

    internal Forecast(Algorithm decoder, ForecastBasis basis, Figure wrongRuns, Figure missed, Figure named)
    {
        Decoder = decoder;
        Basis = basis;
        _wrongRuns = wrongRuns;
        _missed = missed;
        _named = named;
    }

    /// <summary>The decoder.</summary>
    public Algorithm Decoder { get; }

    /// <summary>The share of runs whose answer is wrong in any way.</summary>
    public double ErrorProbability => _wrongRuns.Value;

    /// <summary>The share of defectives that are missed.</summary>
    public double FalseNegativeRate => _missed.Value;

    /// <summary>The sound items that are named, for each defective.</summary>
    public double FalsePositivesPerDefective => _named.Value;

    /// <summary>How the figures are known.</summary>
    public ForecastBasis Basis { get; }

    /// <summary>The trials behind a simulation; otherwise 0.</summary>
    public long Trials { get; internal init; }

    /// <summary>True where the figures are those of one matrix, and false where they are of random designs of its size.</summary>
    public bool IsOfThisMatrix { get; internal init; }

    /// <summary>True where the decoder has no formula of its own, and the figures are the most that its errors can be.</summary>
    public bool IsUpperBound { get; internal init; }

    /// <summary>True where the figures are the least that the errors can be. Such a forecast can only condemn a design.</summary>
    internal bool IsLowerBound { get; init; }

    /// <summary>The steps that it took, each about a nanosecond. They are the same on every machine.</summary>
    internal long Work { get; init; }

    /// <summary>How it is known, to follow a figure in a sentence.</summary>
    internal string Source =>
        Basis switch
        {
            ForecastBasis.Proof => "by proof",
            ForecastBasis.Formula when IsLowerBound => "by a bound that understates its errors",
            ForecastBasis.Formula => IsUpperBound ? "by a formula that overstates its errors" : "by formula",
            ForecastBasis.Simulation =>
                $"by {Format.Count(Trials, "trial")} on {(IsOfThisMatrix ? "this matrix" : "random designs of this size")}",
            _ => throw new NotSupportedException(),
        };

    /// <summary>"98.7% of runs", or a count where the trials are too few for a percentage.</summary>
    internal string ExactRuns => HasFewTrials ? $"{ExactShare} runs" : $"{ExactShare} of runs";

    /// <summary>"98.7%", or "310 of 313".</summary>
    internal string ExactShare =>
        HasFewTrials
            ? $"{Format.Count((long)Math.Round(Trials * (1 - ErrorProbability)))} of {Format.Count(Trials)}"
            : Format.Chance(1 - ErrorProbability);

    private bool HasFewTrials => Trials is > 0 and < TrialsForAPercentage;

    internal Figure this[Measure measure] =>
        measure switch
        {
            Measure.WrongRuns => _wrongRuns,
            Measure.Missed => _missed,
            Measure.Named => _named,
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    /// <summary>The figures, and how they are known.</summary>
    public override string ToString() =>
        $"{AlgorithmTraits.Of(Decoder).Label} is exact in {ExactRuns}, "
        + $"misses {Format.Real(100 * FalseNegativeRate)}% of the defectives, "
        + $"and names {Format.Real(FalsePositivesPerDefective)} sound items for each, {Source}";
}
