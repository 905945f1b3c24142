using System.CommandLine;

namespace GtDsl.Cli;

/// <summary>The options that describe one assay's errors.</summary>
/// <param name="effect">What giving them does, as a sentence for the help.</param>
internal sealed class NoiseOptions(string effect)
{
    private readonly Option<string?> _sensitivity = Flags.Text(
        "--sensitivity",
        "SE",
        $"The chance that a pool with a positive sample reads positive, or that by pool size, as in 1:0.99,32:0.88. {effect} 1 unless set."
    );
    private readonly Option<double?> _specificity = Flags.Real(
        "--specificity",
        "SP",
        "The chance that a pool without one reads negative. 1 unless set."
    );
    private readonly CtOptions _cts = new();

    public Option[] All => [_sensitivity, _specificity, .. _cts.All];

    /// <summary>The options that a design file or a protocol can remember.</summary>
    public Option[] Savable => [_sensitivity, _specificity];

    public string? PastCtsPath(ParseResult parsed) => _cts.PastPath(parsed);

    /// <summary>Null where none is given, and none is saved.</summary>
    public Noise? Read(ParseResult parsed, Terminal terminal, SavedAssay? saved = null)
    {
        SavedAssay? assay = Over(parsed, saved);
        CtAssay? cts = _cts.Read(parsed, terminal);
        return assay is null && cts is null
            ? null
            : Noise.Parse(assay?.Sensitivity ?? "1", assay?.Specificity ?? 1).WithCts(cts);
    }

    /// <summary>A saved assay, with whatever the command line sets in its place.</summary>
    public SavedAssay? Over(ParseResult parsed, SavedAssay? saved)
    {
        string? sensitivity = parsed.GetValue(_sensitivity) ?? saved?.Sensitivity;
        double? specificity = parsed.GetValue(_specificity) ?? saved?.Specificity;
        return sensitivity is null && specificity is null
            ? null
            : new(sensitivity ?? "1", specificity ?? 1, saved?.Prevalence);
    }
}
