namespace GtDsl;

/// <summary>An assay's figures as a design file holds them. Chances are fractions.</summary>
/// <param name="Sensitivity">One number, or pool sizes with theirs, as in "1:0.99,32:0.88".</param>
/// <param name="Specificity">The chance that a pool without a positive sample reads negative.</param>
internal sealed record SavedAssay(string Sensitivity, double Specificity)
{
    /// <summary>Null where it is estimated, or the samples have priors of their own.</summary>
    public double? Prevalence { get; init; }

    public bool EstimatesPrevalence { get; init; }

    /// <summary>Null unless the lab set its own.</summary>
    public double? MaxCallError { get; init; }

    public SavedCtModel? Cts { get; init; }
}

/// <summary>The Ct model's figures. The positives have either a mean and a spread, or past Cts.</summary>
internal sealed record SavedCtModel(double DetectionLimit, double CtNoise)
{
    public (double Mean, double Spread)? Positives { get; init; }

    public IReadOnlyList<double> PastCts { get; init; } = [];
}
