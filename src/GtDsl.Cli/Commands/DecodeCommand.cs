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
    private readonly Option<string?> _results = Flags.Text(
        "--results",
        "FILE",
        "Each pool's result: an instrument's export, RDML, a plate grid or a table, as text or a workbook.",
        required: true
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
            .. _reading.All,
            .. _controls.All,
            .. _retests.All,
            _retestList,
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
        string resultsPath = parsed.GetValue(_results)!;

        string? reportPath = parsed.GetValue(_out);
        string? listPath = parsed.GetValue(_retestList);
        OutputFiles output = new(
            [reportPath, listPath],
            [
                designPath,
                resultsPath,
                .. _retests.Paths(parsed),
                _posterior.SamplesPath(parsed),
                _posterior.PastCtsPath(parsed),
            ],
            parsed.GetValue(_force)
        );

        ResultsOptions options = _reading.Read(parsed, _controls.Read(parsed, _files.Read<ResultsOptions>(parsed)));
        options.Validate();
        ResultsOptions retestOptions = _retests.OptionsFrom(parsed, options);
        PosteriorOptions? posteriorOptions = _posterior.Read(parsed, _files, _terminal);

        LabDesign design = _files.ReadDesign(parsed, designPath);
        Readout readout = Readout.Read(design, LabFile.Load(resultsPath), options);
        Lab.Retests? retests = _retests.Read(parsed, design, retestOptions);
        DecodeReport report = posteriorOptions is null
            ? new(readout, retests)
            : new(_terminal.WithProgress(progress => Posterior.Compute(readout, posteriorOptions, retests, progress)));

        ReportFormat format = AsReportFormat(parsed.GetValue(_format) ?? OutputFormat.Table);
        output.Write(reportPath, writer => report.Write(writer, format, ToolVoices.Usual));
        output.Write(listPath, report.WriteRetestList);
        Print(report, format);
        if (listPath is not null && new DesignWells(design.Design).SampleWellsAreAssumed)
        {
            _terminal.Warn(
                $"note: The design stores no wells, so {listPath} takes the samples to fill plates of 96 down their columns."
            );
        }

        return ExitCodeOf(report);
    }

    /// <summary>A failed control comes first, since it may be why a pool is unexplained.</summary>
    private static int ExitCodeOf(DecodeReport report)
    {
        if (report.FailedControls.Count > 0)
            return ExitCode.FailedControl;
        return report.UnexplainedPools.Count > 0 || report.ContradictingRetests.Count > 0
            ? ExitCode.UnexplainedPools
            : ExitCode.Success;
    }

    private void Print(DecodeReport report, ReportFormat format)
    {
        // CSV has no place for the notes.
        if (format == ReportFormat.Csv)
        {
            foreach (string note in ToolVoices.Usual.Say(report.Findings.Notes))
                _terminal.Warn(note);
        }

        report.Write(_terminal.Out, format, ToolVoices.Usual, _terminal.Alarm);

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
