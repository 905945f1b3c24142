using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options that make <c>decode</c> allow for wrong tests.</summary>
internal sealed class PosteriorFlags
{
    private readonly AssayFlags _assay = new("With it, every sample gets a probability.");
    private readonly Option<bool> _savedAssay = Flags.Switch(
        "--saved-assay",
        "Use the assay that the design file remembers, in place of any protocol's."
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
    private readonly Option<long?> _seed = Flags.Whole("--seed", "X", "With those: seeds the sampling. 0 unless set.");

    public Option[] All => [.. _assay.All, _savedAssay, .. Dependent];

    private Option[] Dependent => [_samples, .. _list.All, _seed];

    public string? SamplesPath(ParseResult parsed) => parsed.GetValue(_samples);

    public string? PastCtsPath(ParseResult parsed) => _assay.PastCtsPath(parsed);

    public bool UsesSavedAssay(ParseResult parsed) => parsed.GetValue(_savedAssay);

    /// <summary>Null where the tests are assumed to be right.</summary>
    public PosteriorOptions? Read(ParseResult parsed, FileOptions files, Terminal terminal, PosteriorOptions? saved)
    {
        if (_assay.Read(parsed, terminal, saved) is not { } assay)
        {
            parsed.Forbid("without --sensitivity or --specificity", Dependent);
            return null;
        }

        return assay with
        {
            Priors = ReadPriors(parsed, files, terminal),
            Seed = parsed.GetValue(_seed) ?? assay.Seed,
        };
    }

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
