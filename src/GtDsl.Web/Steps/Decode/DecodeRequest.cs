using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>What the Decode step was given.</summary>
internal sealed record DecodeRequest(Upload Design, Upload? Results, AssayForm? Assay)
{
    /// <summary>In place of a file of results.</summary>
    public string? PositivePools { get; init; }

    public string? Operator { get; init; }

    /// <summary>The robot and the plates, for the retests' worklist.</summary>
    public Answers? Bench { get; init; }

    public Upload? Retests { get; init; }

    /// <summary>Retests that were entered by hand.</summary>
    public TypedRetest[] TypedRetests { get; init; } = [];

    /// <summary>The rounds of retests that were finished before those.</summary>
    public RetestRound[] EarlierRounds { get; init; } = [];
}

/// <summary>One round of retests: a file, results that were entered by hand, or both.</summary>
internal sealed record RetestRound(Upload? Retests, TypedRetest[] TypedRetests);

/// <param name="Sample">Its place in the design, counted from 0.</param>
/// <param name="Result">What it showed alone.</param>
internal sealed record TypedRetest(int Sample, PoolResult Result);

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

    /// <summary>The figures of a design file; null if it has none.</summary>
    public static AssayForm? Of(SavedAssay? saved)
    {
        static string InPercent(string fraction) =>
            Cell.Number(fraction.Trim()) is double number ? Figures.InPercent(number) : fraction;
        static string Measured(string text) =>
            text.Split(':') is [string size, string fraction]
                ? $"{size.Trim()}:{InPercent(fraction)}"
                : InPercent(text);

        if (saved is null)
            return null;
        return new()
        {
            AllowsForErrors = true,
            Sensitivity = string.Join(", ", saved.Sensitivity.Split(',').Select(Measured)),
            Specificity = Figures.InPercent(saved.Specificity),
            Prevalence = saved.Prevalence is double share ? Figures.InPercent(share) : "",
        };
    }

    /// <summary>The figures for a design file. Null where every result is taken to be right, and under the Ct model, which no file holds.</summary>
    public SavedAssay? ToSave() =>
        ReadCts() is null && Read() is { } options
            ? Figures.InFractions(Sensitivity, Specificity) with
            {
                Prevalence = options.Prevalence,
            }
            : null;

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
