using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options that make <c>decode</c> allow for wrong tests.</summary>
internal sealed class PosteriorFlags
{
    private readonly NoiseOptions _noise = new("With it, every sample gets a probability.");
    private readonly Option<string?> _prevalence = Flags.Text(
        "--prevalence",
        "P",
        "With those: the chance that a sample is positive before any test, unless it has a prior of its own. Give 'estimate' if you don't know it."
    );
    private readonly Option<string?> _samples = Flags.Text(
        "--samples",
        "FILE",
        "With those: a sample list with a column headed 'prior'."
    );
    private readonly LabFlags<SampleListOptions> _list = new(
        SampleListOption.Table,
        [SampleListOption.SampleColumn, SampleListOption.NonSamples]
    );
    private readonly Option<double?> _maxCallError = Flags.Real(
        "--max-call-error",
        "P",
        "With those: retest a sample whose call would be wrong with more than this chance. 0.01 unless set."
    );
    private readonly Option<long?> _seed = Flags.Whole("--seed", "X", "With those: seeds the sampling. 0 unless set.");

    public Option[] All => [.. _noise.All, .. Dependent];

    private Option[] Dependent => [_prevalence, _samples, .. _list.All, _maxCallError, _seed];

    public string? SamplesPath(ParseResult parsed) => parsed.GetValue(_samples);

    public string? PastCtsPath(ParseResult parsed) => _noise.PastCtsPath(parsed);

    /// <summary>The options of the Ct model, which a protocol does not hold.</summary>
    public Option[] Unsavable => [.. _noise.All.Except(_noise.Savable)];

    /// <inheritdoc cref="NoiseOptions.Over"/>
    public SavedAssay? Assay(ParseResult parsed, SavedAssay? saved) =>
        _noise.Over(parsed, saved) is { } assay
            ? assay with
            {
                Prevalence = StatedPrevalence(parsed) ?? assay.Prevalence,
            }
            : null;

    /// <summary>Null where the tests are assumed to be right.</summary>
    public PosteriorOptions? Read(ParseResult parsed, FileOptions files, Terminal terminal, SavedAssay? saved)
    {
        if (_noise.Read(parsed, terminal, saved) is not { } noise)
        {
            parsed.Forbid("without --sensitivity or --specificity", Dependent);
            return null;
        }

        PosteriorOptions defaults = new(noise);
        return defaults with
        {
            Prevalence = StatedPrevalence(parsed) ?? saved?.Prevalence,
            EstimatesPrevalence = IsEstimate(parsed.GetValue(_prevalence)),
            Priors = ReadPriors(parsed, files, terminal),
            MaxCallError = parsed.GetValue(_maxCallError) ?? defaults.MaxCallError,
            Seed = parsed.GetValue(_seed) ?? defaults.Seed,
        };
    }

    private static bool IsEstimate(string? text) => text is not null && Cell.Is("estimate", text);

    private double? StatedPrevalence(ParseResult parsed) =>
        parsed.GetValue(_prevalence) is not { } text || IsEstimate(text)
            ? null
            : Flags.ParseReal(text)
                ?? throw new UsageException(
                    $"{_prevalence.Name} takes a number, with a decimal point, or 'estimate', not {Format.Quote(text)}."
                );

    private IReadOnlyDictionary<string, double>? ReadPriors(ParseResult parsed, FileOptions files, Terminal terminal)
    {
        if (SamplesPath(parsed) is not { } path)
        {
            parsed.Forbid("without --samples", _list.All);
            return null;
        }

        SampleListOptions options = _list.Read(parsed, files.Read<SampleListOptions>(parsed));
        SampleList list = SampleList.Read(LabFile.Load(path), options);
        terminal.Warnings(ToolVoices.Usual.Say(list.Findings.Warnings));
        return list.Priors is { Count: > 0 } priors
            ? priors
            : throw new InputException($"{path} gives no priors; put them in a column headed 'prior'.");
    }
}
