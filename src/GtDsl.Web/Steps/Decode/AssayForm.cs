using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>The assay's fields, as they were typed, in percent.</summary>
internal sealed record AssayForm : CtForm
{
    public bool AllowsForErrors { get; init; }

    public string? Sensitivity { get; init; }

    public string? Specificity { get; init; }

    /// <summary>It may be empty if the design has a prior for every sample.</summary>
    public string? Prevalence { get; init; }

    public bool EstimatesPrevalence { get; init; }

    public string? MaxCallError { get; init; }

    /// <summary>Every field, so that none of an earlier assay is left in the form; null if there is no assay.</summary>
    public static AssayForm? Of(PosteriorOptions? assay)
    {
        if (assay is null)
            return null;

        AssayForm form = new()
        {
            AllowsForErrors = true,
            Sensitivity = Figures.SensitivityInPercent(assay.Noise),
            Specificity = Figures.InPercent(assay.Noise.Specificity),
            Prevalence = assay.Prevalence is double share ? Figures.InPercent(share) : "",
            EstimatesPrevalence = assay.EstimatesPrevalence,
            MaxCallError = Figures.InPercent(assay.MaxCallError),
        };
        return form.With(assay.Noise.Cts);
    }

    /// <summary>This form with the fields of a Ct model, or with those emptied.</summary>
    public AssayForm With(CtAssay? cts)
    {
        CtAssay? normal = cts?.PastCts is null ? cts : null;
        return this with
        {
            UsesCts = cts is not null,
            DetectionLimit = cts is null ? "" : Format.Exact(cts.DetectionLimit),
            CtNoise = Format.Exact(cts?.CtNoise ?? CtAssay.UsualCtNoise),
            MeanCt = normal is null ? "" : Format.Exact(normal.MeanCt),
            CtSpread = normal is null ? "" : Format.Exact(normal.CtSpread),
            PastCts = string.Join('\n', (cts?.PastCts ?? []).Select(ct => Format.Exact(ct))),
            PastCtsFile = null,
        };
    }

    /// <summary>Null where every result is taken to be right.</summary>
    public PosteriorOptions? Read()
    {
        if (!AllowsForErrors)
            return null;

        PosteriorOptions options = new(Figures.Assay(Sensitivity, Specificity).WithCts(ReadCts()));
        if (!string.IsNullOrEmpty(Prevalence))
            options = options with { Prevalence = Figures.Share("The prevalence", Prevalence) };
        if (EstimatesPrevalence)
            options = options with { EstimatesPrevalence = true };
        if (!string.IsNullOrEmpty(MaxCallError))
        {
            options = options with
            {
                MaxCallError = Figures.Share("The doubt allowed in a call", MaxCallError, below: 50),
            };
        }

        return options;
    }
}
