using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options that a design file and a protocol remember as their assay.</summary>
/// <param name="effect">What giving them does, as a sentence for the help.</param>
internal sealed class AssayFlags(string effect)
{
    private readonly NoiseOptions _noise = new(effect);
    private readonly Option<string?> _prevalence = Flags.Text(
        "--prevalence",
        "P",
        "With those: the chance that a sample is positive before any test, unless it has a prior of its own. Give 'estimate' if you don't know it."
    );
    private readonly Option<double?> _maxCallError = Flags.Real(
        "--max-call-error",
        "P",
        "With those: retest a sample whose call would be wrong with more than this chance. 0.01 unless set."
    );

    public Option[] All => [.. _noise.All, _prevalence, _maxCallError];

    public string? PastCtsPath(ParseResult parsed) => _noise.PastCtsPath(parsed);

    /// <summary>A saved assay, with whatever the command line sets in its place. Null where there is neither.</summary>
    public PosteriorOptions? Read(ParseResult parsed, Terminal terminal, PosteriorOptions? saved)
    {
        if (_noise.Read(parsed, terminal, saved?.Noise) is not { } noise)
        {
            parsed.Forbid("without --sensitivity or --specificity", _prevalence, _maxCallError);
            return null;
        }

        PosteriorOptions assay = new(noise)
        {
            Prevalence = saved?.Prevalence,
            EstimatesPrevalence = saved?.EstimatesPrevalence ?? false,
            MaxCallError = parsed.GetValue(_maxCallError) ?? saved?.MaxCallError ?? PosteriorOptions.UsualMaxCallError,
        };
        return parsed.GetValue(_prevalence) switch
        {
            null => assay,
            string text when Cell.Is("estimate", text) => assay with { Prevalence = null, EstimatesPrevalence = true },
            string text => assay with { Prevalence = ParsePrevalence(text), EstimatesPrevalence = false },
        };
    }

    private double ParsePrevalence(string text) =>
        Flags.ParseReal(text)
        ?? throw new UsageException(
            $"{_prevalence.Name} takes a number, with a decimal point, or 'estimate', not {Format.Quote(text)}."
        );
}
