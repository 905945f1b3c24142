using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary><c>gtdsl decode</c>.</summary>
internal sealed class DecodeCommand : Command
{
    private const string About = """
        Say which samples are positive and which to retest. Without --sensitivity or --specificity it assumes error-free tests.
        It is not a validated diagnostic device.

        Examples:
          gtdsl decode --design design.csv --results calls.csv
          gtdsl decode --design design.csv --results run.xlsx --ct-cutoff 38 --missing no-result
          gtdsl decode --design design.csv --results run.csv --ct-cutoff 38 --target N1 --control-target RNaseP --retest-list retest.csv
          gtdsl decode --design design.csv --results calls.csv --retests retest.csv
          gtdsl decode --design design.csv --results calls.csv --sensitivity 0.95 --specificity 0.99 --prevalence 0.01
        """;

    private readonly Terminal _terminal;
    private readonly FileOptions _files = new();
    private readonly Option<string?> _design = Flags.Text(
        "--design",
        "FILE",
        "A design file, a 0/1 matrix, or lists of pools and samples.",
        required: true
    );
    private readonly Option<string[]> _results = new("--results")
    {
        HelpName = "FILE",
        Description =
            "Each pool's result: an instrument's export, RDML, a plate grid or a table, as text or a workbook. Give it once for each plate.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> _positivePools = Flags.Text(
        "--positive-pools",
        "LIST|none",
        "In place of a file: the positive pools' names or wells, with commas between them. The others are negative."
    );
    private readonly ProtocolFlags _protocol = new();
    private readonly Option<string?> _operator = Flags.Text(
        "--operator",
        "NAME",
        "Who decodes. With this, or for a named batch, the report is one to sign."
    );
    private readonly Option<string?> _retestWorklist = Flags.Text(
        "--retest-worklist",
        "FILE",
        "Also write a worklist that moves each sample to retest into a well of its own."
    );
    private readonly LabFlags<BenchOptions> _bench = new(
        BenchOption.Table,
        [
            BenchOption.WorklistFormat,
            BenchOption.Volume,
            BenchOption.DestinationWells,
            BenchOption.SourceLabware,
            BenchOption.DestinationLabware,
            BenchOption.LiquidClass,
        ]
    );
    private readonly LabFlags<ResultsOptions> _reading = new(ResultsOption.Table);
    private readonly LabFlags<ReadOptions> _controls = new(ReadOption.Controls);
    private readonly RetestFlags _retests = new();
    private readonly PosteriorFlags _posterior = new();

    private readonly Option<string?> _retestList = Flags.Text(
        "--retest-list",
        "FILE",
        "Also write the samples to retest and their source wells, as CSV."
    );
    private readonly Option<string?> _out = Flags.Text(
        "--out",
        "FILE",
        "Also write the report to this file, in the same format."
    );
    private readonly Option<bool> _force = Flags.Force();
    private readonly Option<OutputFormat?> _format = Flags.Format();

    public DecodeCommand(Terminal terminal)
        : base("decode", About)
    {
        _terminal = terminal;
        this.AddAll([
            _design,
            _results,
            _positivePools,
            .. _protocol.All,
            _operator,
            .. _reading.All,
            .. _controls.All,
            .. _retests.All,
            _retestList,
            _retestWorklist,
            .. _bench.All,
            .. _posterior.All,
            .. _files.All,
            _out,
            _force,
            _format,
        ]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string designPath = parsed.GetValue(_design)!;
        string[] resultsPaths = parsed.GetValue(_results) ?? [];
        string? typed = parsed.GetValue(_positivePools);
        if (typed is not null)
            parsed.Forbid("with --positive-pools", _results);
        else if (resultsPaths.Length == 0)
            throw new UsageException("Option '--results' is required, or else --positive-pools.");
        if (parsed.GetValue(_retestWorklist) is null)
            parsed.Forbid("without --retest-worklist", _bench.All);

        string? reportPath = parsed.GetValue(_out);
        string? listPath = parsed.GetValue(_retestList);
        OutputFiles output = new(
            [reportPath, listPath, parsed.GetValue(_retestWorklist), _protocol.Output(parsed)],
            [
                designPath,
                .. resultsPaths,
                _protocol.Input(parsed),
                .. _retests.Paths(parsed),
                _posterior.SamplesPath(parsed),
                _posterior.PastCtsPath(parsed),
            ],
            parsed.GetValue(_force)
        );

        Protocol? protocol = _protocol.Read(parsed);
        ResultsOptions options = ReadOptions(parsed, protocol);
        ResultsOptions retestOptions = _retests.OptionsFrom(parsed, options);

        // A slip in the options is named before any fault of the design file, unless they start from that file.
        Lazy<LabDesign> designFile = new(() => _files.ReadDesign(parsed, designPath));
        PosteriorOptions? saved = _posterior.UsesSavedAssay(parsed)
            ? AssayOf(designFile.Value, designPath)
            : protocol?.Assay;
        PosteriorOptions? posteriorOptions = _posterior.Read(parsed, _files, _terminal, saved);
        bool weighsCts = posteriorOptions?.Noise.Cts is not null;

        LabDesign design = designFile.Value;
        Readout readout = typed is null
            ? Readout.ReadPlates(design, resultsPaths.Select(LabFile.Load), options with { WeighsCts = weighsCts })
            : Readout.FromPositivePools(design, typed);
        Lab.Retests? retests = _retests.Read(parsed, design, retestOptions with { WeighsCts = weighsCts });
        DecodeReport report = posteriorOptions is null
            ? new(readout, retests)
            : new(_terminal.WithProgress(progress => Posterior.Compute(readout, posteriorOptions, retests, progress)));

        ReportFormat format = AsReportFormat(parsed.GetValue(_format) ?? OutputFormat.Table);
        string? operatorName = parsed.GetValue(_operator);
        ReportRecord? record = (operatorName ?? design.Batch) is null
            ? null
            : new(report, operatorName, DateTimeOffset.Now);
        WriteRetestWorklist(parsed, report, protocol, output);
        output.Write(_protocol.Output(parsed), writer =>
            ProtocolOf(parsed, design, protocol, posteriorOptions).Write(writer)
        );
        output.Write(reportPath, writer => report.Write(writer, format, ToolVoices.Usual, record: record));
        output.Write(listPath, report.WriteRetestList);
        Print(report, format, record);
        if (design.Design.RemembersMoreThan(posteriorOptions))
        {
            _terminal.Warn(
                $"note: The design file remembers an assay: {SavedAssays.Describe(design.Assay!)}. To use it, give --saved-assay."
            );
        }

        if (listPath is not null && new DesignWells(design.Design).SampleWellsAreAssumed)
        {
            _terminal.Warn(
                $"note: The design stores no wells, so {listPath} takes the samples to fill plates of 96 down their columns."
            );
        }

        return ExitCodeOf(report);
    }

    private static PosteriorOptions AssayOf(LabDesign design, string path) =>
        design.Assay ?? throw new InputException($"{path} remembers no assay, so --saved-assay has none to use.");

    /// <summary>A failed control comes first, since it may be why a pool is unexplained.</summary>
    private static int ExitCodeOf(DecodeReport report)
    {
        if (report.FailedControls.Count > 0)
            return ExitCode.FailedControl;
        return report.UnexplainedPools.Count > 0 || report.ContradictingRetests.Count > 0
            ? ExitCode.UnexplainedPools
            : ExitCode.Success;
    }

    private ResultsOptions ReadOptions(ParseResult parsed, Protocol? protocol)
    {
        ResultsOptions saved = protocol?.Results ?? new();
        if (
            _reading
                .Of(ResultsOption.CtCutoff, ResultsOption.PositiveAbove)
                .Any(flag => parsed.GetResult(flag) is not null)
        )
        {
            saved = saved with { CtCutoff = null, PositiveAbove = null };
        }

        ResultsOptions options = _reading.Read(parsed, _controls.Read(parsed, _files.Read(parsed, saved)));
        options.Validate();
        return options;
    }

    /// <summary>An earlier protocol keeps its design, which has the places that today's batch may lack.</summary>
    private Protocol ProtocolOf(ParseResult parsed, LabDesign design, Protocol? earlier, PosteriorOptions? assay) =>
        new(
            earlier?.Design ?? Protocol.RequireWhole(design.Design),
            earlier?.SampleSettings,
            earlier?.BenchSettings,
            _reading.Over(parsed, _controls.Over(parsed, _files.Over(parsed, earlier?.ResultsSettings))),
            assay ?? design.Assay
        );

    private void WriteRetestWorklist(ParseResult parsed, DecodeReport report, Protocol? protocol, OutputFiles output)
    {
        if (parsed.GetValue(_retestWorklist) is not { } path)
            return;
        if (!report.NeedsRetests)
        {
            // An earlier round's worklist must not be left for the robot.
            output.Write(path, _ => { });
            _terminal.Warn($"note: No sample is to be retested, so {path} is empty.");
            return;
        }

        BenchLayout bench = report.LayOutRetests(_bench.Read(parsed, protocol?.Bench ?? new()));
        output.Write(path, bench.WriteWorklist, bench.WorklistEncoding);
        foreach (string note in ToolVoices.Usual.Say(bench.Findings.Notes))
            _terminal.Warn("note: " + note);
        _terminal.Warnings(ToolVoices.Usual.Say(bench.Findings.Warnings));
    }

    private void Print(DecodeReport report, ReportFormat format, ReportRecord? record)
    {
        // CSV has no place for the notes.
        if (format == ReportFormat.Csv)
        {
            foreach (string note in ToolVoices.Usual.Say(report.Findings.Notes))
                _terminal.Warn(note);
        }

        report.Write(_terminal.Out, format, ToolVoices.Usual, _terminal.Alarm, record);

        // Where both streams go to one log, a warning must not land in the middle of the buffered report.
        _terminal.Out.Flush();

        // Whoever sends the report to a file or a program still sees the warnings and alarms.
        if (format != ReportFormat.Text || !_terminal.OutIsTerminal)
            _terminal.Warnings(ToolVoices.Usual.Say(report.Findings.Warnings).Concat(report.Alarms));
    }

    private static ReportFormat AsReportFormat(OutputFormat format) =>
        format switch
        {
            OutputFormat.Table => ReportFormat.Text,
            OutputFormat.Json => ReportFormat.Json,
            OutputFormat.Csv => ReportFormat.Csv,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
}
