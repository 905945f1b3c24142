using System.CommandLine;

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
        (string designPath, string resultsPath) = (parsed.GetValue(_design)!, parsed.GetValue(_results)!);
        OutputFiles output = new([parsed.GetValue(_out)], [designPath, resultsPath], parsed.GetValue(_force));
        if (parsed.GetValue(_cutoff) is <= 1 or > ResultValue.MostCycles)
            throw new UsageException($"--ct-cutoff must be above 1 and at most {ResultValue.MostCycles}.");
        if (parsed.GetValue(_firstPool) is not (null or 0 or 1))
            throw new UsageException("--first-pool takes 0 or 1.");

        (PoolingDesign design, bool ordersPools) = _files.ReadDesign(parsed, designPath);
        PoolLookup pools = new(design, (int?)parsed.GetValue(_firstPool)) { AreInOrder = ordersPools };
        ResultsReader reader = new(
            pools,
            parsed.GetValue(_cutoff),
            parsed.GetValue(_missing),
            parsed.GetValue(_poolColumn),
            parsed.GetValue(_resultColumn)
        );
        PoolResult[] results = InputException.Reading(resultsPath, () =>
            reader.Read(_files.ReadRows(parsed, resultsPath, spacesDelimit: false), _files.Notes)
        );

        DecodeReport report = new(design, design.Classify(results), _files.Notes);
        OutputFormat format = parsed.GetValue(_format) ?? OutputFormat.Table;
        output.Write(parsed.GetValue(_out), writer => report.Print(new(writer, TextWriter.Null, false, false), format));
        report.Print(_terminal, format);
        return report.HasUnexplainedPools ? ExitCode.UnexplainedPools : ExitCode.Success;
    }
}
