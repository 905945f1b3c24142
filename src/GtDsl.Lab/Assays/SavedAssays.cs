namespace GtDsl.Lab;

/// <summary>The assay that a design file remembers: all of <see cref="PosteriorOptions"/> but the priors and the seed.</summary>
internal static class SavedAssays
{
    /// <summary>Null where the design remembers none.</summary>
    /// <exception cref="ArgumentException">A figure is out of range.</exception>
    public static PosteriorOptions? RememberedAssay(this PoolingDesign design)
    {
        if (design.Matrix.Batch.Assay is not { } saved)
            return null;

        Noise noise = Noise.Parse(saved.Sensitivity, saved.Specificity).WithCts(CtAssayOf(saved.Cts));
        PosteriorOptions assay = new(noise)
        {
            Prevalence = saved.Prevalence,
            EstimatesPrevalence = saved.EstimatesPrevalence,
            MaxCallError = saved.MaxCallError ?? PosteriorOptions.UsualMaxCallError,
        };
        Check(assay);
        return assay;
    }

    /// <summary>The design with this assay in place of its own; with none, if it is null.</summary>
    /// <exception cref="OptionException">A figure is out of range.</exception>
    public static PoolingDesign Remembering(this PoolingDesign design, PosteriorOptions? assay)
    {
        BatchFacts batch = design.Matrix.Batch with { Assay = assay is null ? null : ToSave(assay) };
        return new(design.Matrix with { Batch = batch }, design.Parameters, design.Seed);
    }

    /// <summary>Whether the design remembers an assay, or a Ct model, that these options leave out.</summary>
    public static bool RemembersMoreThan(this PoolingDesign design, PosteriorOptions? used) =>
        design.Matrix.Batch.Assay is { } saved && (used is null || (saved.Cts is not null && used.Noise.Cts is null));

    public static string Describe(PosteriorOptions assay)
    {
        Noise noise = assay.Noise;
        string prevalence = assay switch
        {
            { EstimatesPrevalence: true } => ", prevalence estimated",
            { Prevalence: double share } => $", prevalence {Format.Exact(share)}",
            _ => "",
        };
        string cts = noise.Cts is null
            ? ""
            : $", and the Ct model with a detection limit of {Format.Exact(noise.Cts.DetectionLimit)}";
        return $"sensitivity {noise.SensitivityText}, specificity {Format.Exact(noise.Specificity)}{prevalence}{cts}";
    }

    private static void Check(PosteriorOptions assay)
    {
        if (assay.Prevalence is not (null or (> 0 and < 1)))
            throw new OptionException($"The prevalence must be above 0 and below 1");
        if (assay.MaxCallError is not (> 0 and < 0.5))
            throw new OptionException($"The doubt allowed in a call must be above 0 and below 0.5");
    }

    private static SavedAssay ToSave(PosteriorOptions assay)
    {
        Check(assay);
        return new(assay.Noise.SensitivityText, assay.Noise.Specificity)
        {
            Prevalence = assay.EstimatesPrevalence ? null : assay.Prevalence,
            EstimatesPrevalence = assay.EstimatesPrevalence,
            MaxCallError = assay.MaxCallError == PosteriorOptions.UsualMaxCallError ? null : assay.MaxCallError,
            Cts = assay.Noise.Cts is { } cts ? ToSave(cts) : null,
        };
    }

    private static SavedCtModel ToSave(CtAssay cts) =>
        new(cts.DetectionLimit, cts.CtNoise)
        {
            Positives = cts.PastCts is null ? (cts.MeanCt, cts.CtSpread) : null,
            PastCts = cts.PastCts ?? [],
        };

    private static CtAssay? CtAssayOf(SavedCtModel? saved) =>
        saved switch
        {
            null => null,
            { Positives: (double mean, double spread) } => new(saved.DetectionLimit, mean, spread, saved.CtNoise),
            _ => CtAssay.FromPastCts(saved.DetectionLimit, saved.PastCts, saved.CtNoise),
        };
}
