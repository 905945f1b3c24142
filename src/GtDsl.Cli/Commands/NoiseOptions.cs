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

    public string? PastCtsPath(ParseResult parsed) => _cts.PastPath(parsed);

    /// <summary>A saved assay, with whatever the command line sets in its place. Null where there is neither.</summary>
    public Noise? Read(ParseResult parsed, Terminal terminal, Noise? saved = null)
    {
        string? sensitivity = parsed.GetValue(_sensitivity) ?? saved?.SensitivityText;
        double? specificity = parsed.GetValue(_specificity) ?? saved?.Specificity;
        CtAssay? cts = _cts.Read(parsed, terminal, saved?.Cts);
        return sensitivity is null && specificity is null && cts is null
            ? null
            : Noise.Parse(sensitivity ?? "1", specificity ?? 1).WithCts(cts);
    }
}
