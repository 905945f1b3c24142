namespace GtDsl.Web;

/// <summary>How a lab says what it expects.</summary>
internal enum Expectation
{
    Prevalence,
    Count,
}

/// <summary>The fields of the Plan step, as they were typed. Shares are in percent.</summary>
internal sealed record PlanForm : CtForm
{
    public string? Samples { get; init; }

    public Expectation Expect { get; init; }

    public string? Prevalence { get; init; }

    public string? Positives { get; init; }

    public string? Sensitivity { get; init; }

    public string? Specificity { get; init; }

    /// <summary>Empty for no limit.</summary>
    public string? LargestPool { get; init; }

    /// <summary>The most pools for each sample. Empty for no limit.</summary>
    public string? MostPools { get; init; }

    public string? MaxError { get; init; }

    /// <summary>The plans that <c>gtdsl plan</c> gives for the same figures.</summary>
    public PlanComparison Compare(CancellationToken cancellationToken)
    {
        long samples = Figures.Whole("The number of samples", Samples, 2, PageLimits.Samples);
        PlanOptions options = ReadOptions();
        return PlanComparison.Of(samples, ReadRegime(samples, options), options, progress: null, cancellationToken);
    }

    public PlanOptions ReadOptions() =>
        new()
        {
            Noise = Figures.Assay(Sensitivity, Specificity).WithCts(ReadCts()),
            MaxTestsPerItem = string.IsNullOrEmpty(MostPools)
                ? null
                : (int)Figures.Whole("The most pools for each sample", MostPools, 1, Limits.TestsPerItem),
            MaxItemsPerTest = string.IsNullOrEmpty(LargestPool)
                ? null
                : Figures.Whole("The largest pool", LargestPool, 1, int.MaxValue),
        };

    private Regime ReadRegime(long samples, PlanOptions options)
    {
        double maxError = Figures.Share("The acceptable error", MaxError);
        return Expect switch
        {
            Expectation.Prevalence => new LinearRegime(Figures.Share("The prevalence", Prevalence))
            {
                MaxFalseNegativeRate = maxError,
                MaxFalsePositivesPerDefective = options.RealNoise is null ? null : maxError,
            },
            Expectation.Count => new SublinearRegime(
                Figures.Whole("The number of positive samples", Positives, 1, samples - 1),
                maxError
            ),
            _ => throw new NotSupportedException(),
        };
    }
}
