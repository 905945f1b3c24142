namespace GtDsl.Lab;

/// <summary>The assay that a design file remembers.</summary>
internal static class SavedAssays
{
    /// <exception cref="ArgumentException">A figure is out of range.</exception>
    public static Noise ToNoise(this SavedAssay assay) => Noise.Parse(assay.Sensitivity, assay.Specificity);

    /// <summary>The design with this assay in place of its own; with none, if it is null.</summary>
    public static PoolingDesign Remembering(this PoolingDesign design, SavedAssay? assay)
    {
        _ = assay?.ToNoise();
        if (assay?.Prevalence is not (null or (> 0 and < 1)))
            throw new OptionException($"The prevalence must be above 0 and below 1");
        return new(
            design.Matrix with
            {
                Batch = design.Matrix.Batch with { Assay = assay },
            },
            design.Parameters,
            design.Seed
        );
    }

    public static string Describe(this SavedAssay assay)
    {
        string prevalence = assay.Prevalence is double share ? $", prevalence {Format.Exact(share)}" : "";
        return $"sensitivity {assay.Sensitivity}, specificity {Format.Exact(assay.Specificity)}{prevalence}";
    }
}
