namespace GtDsl;

/// <summary>What to expect of a design at one n and k.</summary>
public sealed record Prediction
{
    internal Prediction(double compError, double ddError, double falsePositives, double falseNegatives)
    {
        CompErrorProbability = compError;
        DDErrorProbability = ddError;
        FalsePositives = falsePositives;
        FalseNegatives = falseNegatives;
    }

    /// <summary>The chance that COMP names some sound item.</summary>
    public double CompErrorProbability { get; }

    /// <summary>The chance that DD misses some defective. SCOMP's error is no greater.</summary>
    public double DDErrorProbability { get; }

    /// <summary>The mean number of sound items that COMP names.</summary>
    public double FalsePositives { get; }

    /// <summary>The mean number of defectives that DD misses.</summary>
    public double FalseNegatives { get; }
}
