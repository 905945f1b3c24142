namespace GtDsl.Lab;

/// <summary>What is known before any result. Each property but the priors is the option of <c>gtdsl decode</c> with the same name.</summary>
public sealed record PosteriorOptions
{
    internal const double UsualMaxCallError = 0.01;

    /// <summary>Options for an assay with this sensitivity and specificity.</summary>
    public PosteriorOptions(Noise noise)
    {
        ArgumentNullException.ThrowIfNull(noise);
        Noise = noise;
    }

    /// <summary>How often the assay is wrong. With <see cref="Noise.Cts"/>, every Ct is weighed. A retest is a pool of one.</summary>
    public Noise Noise { get; }

    /// <summary>The chance of being positive before any test, for each sample that has no prior of its own.</summary>
    public double? Prevalence { get; init; }

    /// <summary>Whether the prevalence is unknown, so that the probabilities allow for every value. <see cref="Prevalence"/> is then not used.</summary>
    public bool EstimatesPrevalence { get; init; }

    /// <summary>Priors by sample name, such as <see cref="SampleList.Priors"/>. They replace any that the design stores.</summary>
    public IReadOnlyDictionary<string, double>? Priors { get; init; }

    /// <summary>A sample is called negative below this probability, and positive above 1 minus it. The rest are to be retested.</summary>
    public double MaxCallError { get; init; } = UsualMaxCallError;

    /// <summary>The same seed gives the same probabilities.</summary>
    public long Seed { get; init; }

    /// <summary>Steps to take in place of <see cref="Sampler.Budget"/>.</summary>
    internal long? Budget { get; init; }
}
