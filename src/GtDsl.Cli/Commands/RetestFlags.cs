using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The files of retests, and the options that read them otherwise than the pools.</summary>
internal sealed class RetestFlags
{
    private readonly Option<string[]> _files = new("--retests")
    {
        HelpName = "FILE",
        Description =
            "The results of samples tested alone, which finish the report. Give it once for each file or round.",
        Arity = ArgumentArity.OneOrMore,
    };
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
    private readonly LabFlags<ResultsOptions> _run = new(
        ResultsOption.Table,
        [ResultsOption.Run with { Summary = "The retests' run, in a file that has several; all, if each is a round." }],
        ToolVoices.OfRetests
    );
    private readonly LabFlags<ReadOptions> _sheet = new(
        ReadOption.Table,
        [ReadOption.Sheet with { Summary = "The retests' sheet, where it is not --sheet." }],
        ToolVoices.OfRetests
    );

    public Option[] All => [_files, .. Dependent];

    private Option[] Dependent => [.. _scale.All, .. _run.All, .. _sheet.All];

    public string[] Paths(ParseResult parsed) => parsed.GetValue(_files) ?? [];

    /// <summary>The pools' options, with whatever the retests have of their own.</summary>
    public ResultsOptions OptionsFrom(ParseResult parsed, ResultsOptions ofPools)
    {
        string[] paths = Paths(parsed);
        if (paths.Length == 0)
            parsed.Forbid("without --retests", Dependent);
        if (paths.GroupBy(Path.GetFullPath).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw new UsageException(
                $"--retests has {repeated.First()} twice, which would count each of its retests twice."
            );
        }

        ResultsOptions options = _run.Read(parsed, _sheet.Read(parsed, ofPools));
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

    /// <summary>Null where no file is given.</summary>
    public Lab.Retests? Read(ParseResult parsed, LabDesign design, ResultsOptions options)
    {
        try
        {
            string[] paths = Paths(parsed);
            return paths.Length == 0
                ? null
                : Lab.Retests.Combine(paths.Select(path => Lab.Retests.Read(design, LabFile.Load(path), options)));
        }
        catch (LabFileException error) when (error.Question?.Row == ResultsOption.Run)
        {
            throw new InputException(ToolVoices.OfRetests.Say(error.Rejection), error);
        }
    }
}
