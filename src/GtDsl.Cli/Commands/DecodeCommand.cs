using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary><c>gtdsl decode</c>.</summary>
internal sealed class DecodeCommand : Command
{
    private const string About = """
        Say which samples are positive and which to retest. It assumes error-free tests, and is not a validated diagnostic device.

        Examples:
          gtdsl decode --design design.csv --results calls.csv
          gtdsl decode --design design.csv --results run.xlsx --ct-cutoff 38 --missing no-result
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
        "Each pool's result, as CSV, TSV or xlsx.",
        required: true
    );
    private readonly Option<double?> _cutoff = Flags.Real(
        "--ct-cutoff",
        "C",
        "A Ct above 0 and below this is positive. Ct values need it."
    );
    private readonly Option<PoolResult?> _missing = Flags.Choice<PoolResult>(
        "--missing",
        "What a pool means that is blank or not in the file. Unless set, such a pool is an error."
    );
    private readonly Option<long?> _firstPool = Flags.Whole(
        "--first-pool",
        "0|1",
        "The results number the design's pools in order, from this."
    );
    private readonly Option<string?> _poolColumn = Flags.Text(
        "--pool-column",
        "NAME",
        "The column of pool names, where that is ambiguous."
    );
    private readonly Option<string?> _resultColumn = Flags.Text(
        "--result-column",
        "NAME",
        "The column of results, where that is ambiguous."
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
            _cutoff,
            _missing,
            _firstPool,
            _poolColumn,
            _resultColumn,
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
        OutputFiles output = new([reportPath], [designPath, resultsPath], parsed.GetValue(_force));
        ResultsOptions options = ReadOptions(parsed);
        options.Validate();

        LabDesign design = _files.ReadDesign(parsed, designPath);
        DecodeReport report = new(Readout.Read(design, LabFile.Load(resultsPath), options));

        ReportFormat format = AsReportFormat(parsed.GetValue(_format) ?? OutputFormat.Table);
        output.Write(reportPath, writer => report.Write(writer, format));
        Print(report, format);
        return report.UnexplainedPools.Count > 0 ? ExitCode.UnexplainedPools : ExitCode.Success;
    }

    private ResultsOptions ReadOptions(ParseResult parsed) =>
        _files.Read<ResultsOptions>(parsed) with
        {
            CtCutoff = parsed.GetValue(_cutoff),
            Missing = parsed.GetValue(_missing),
            FirstPool = parsed.GetValue(_firstPool).AsInt(_firstPool),
            PoolColumn = parsed.GetValue(_poolColumn),
            ResultColumn = parsed.GetValue(_resultColumn),
        };

    private void Print(DecodeReport report, ReportFormat format)
    {
        // CSV has no place for the notes.
        if (format == ReportFormat.Csv)
        {
            foreach (string note in report.Readout.Notes)
                _terminal.Warn(note);
        }

        report.Write(_terminal.Out, format, _terminal.Alarm);

        // Whoever sends the report to a file or a program still sees the alarms.
        if (format != ReportFormat.Text || !_terminal.OutIsTerminal)
        {
            foreach (string alarm in report.Alarms)
                _terminal.Warn("warning: " + alarm);
        }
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
