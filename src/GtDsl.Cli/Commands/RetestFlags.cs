using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options that read the retests otherwise than the pools.</summary>
internal sealed class RetestFlags
{
    private readonly LabFlags<ResultsOptions> _scale = new(
        ResultsOption.Table,
        [
            ResultsOption.CtCutoff with
            {
                Summary = "The retests' cutoff, where it is not the pools'.",
            },
            ResultsOption.PositiveAbove with
            {
                Summary = "The retests' threshold, where it is not the pools'.",
            },
        ],
        ToolVoices.OfRetests
    );
    private readonly LabFlags<ReadOptions> _sheet = new(
        ReadOption.Table,
        [ReadOption.Sheet with { Summary = "The retests' sheet, where it is not --sheet." }],
        ToolVoices.OfRetests
    );

    public Option[] All => [.. _scale.All, .. _sheet.All];

    /// <summary>The pools' options, with whatever the retests have of their own.</summary>
    public ResultsOptions Read(ParseResult parsed, ResultsOptions ofPools)
    {
        ResultsOptions options = _sheet.Read(parsed, ofPools);
        if (_scale.All.All(flag => parsed.GetResult(flag) is null))
            return options;

        options = _scale.Read(parsed, options with { CtCutoff = null, PositiveAbove = null });
        try
        {
            options.Validate();
            return options;
        }
        catch (OptionException error)
        {
            throw new UsageException(ToolVoices.OfRetests.Say(error.Rejection));
        }
    }
}
