using System.CommandLine;
using GtDsl.Plots;

namespace GtDsl.Cli;

/// <summary><c>gtdsl simulate</c>.</summary>
internal sealed class SimulateCommand : Command
{
    private const string About = """
        Run an experiment. A number may be a range (7..15), a range with a step (100..200:20) or a list (1e3,1e6).
        Ctrl-C stops it and keeps what is done.

        Examples:
          gtdsl simulate --items 10000 --defectives 100 --tests-per-item 7..15 --items-per-test 69 --trials 10000 --chart dd.svg
          gtdsl simulate --design design.csv --defectives 1..6 --decoders dd,scomp
          gtdsl simulate --design design.csv --defectives 4 --sensitivity 0.8..1:0.05 --specificity 0.99 --decoders dd,bp
          gtdsl simulate --items 500 --defectives 10 --tests-per-item 7 --items-per-test 35 --shard 1/3 --out shard1.json
          gtdsl simulate --items 1000 --defectives 5..20:5 --family near-constant --tests-per-item 7 --least-tests 0.95 --chart least.svg
          gtdsl simulate --merge shard1.json shard2.json shard3.json
          gtdsl simulate --items 500 --defectives 10 --tests-per-item 7 --items-per-test 35 --trials 1e9 --slurm study --jobs 100
        """;

    private readonly Terminal _terminal;
    private readonly ExperimentOptions _experiment = new();
    private readonly SlurmOptions _slurm = new();
    private readonly Option<long?> _threads = Flags.Whole(
        "--threads",
        "N",
        "The threads to use. All the cores unless set."
    );
    private readonly Option<string?> _shard = Flags.Text(
        "--shard",
        "I/N",
        "Run only the I-th of N equal parts of the trials, counted from 1."
    );
    private readonly Option<string?> _checkpoint = Flags.Text(
        "--checkpoint",
        "FILE",
        "Keep progress in this file, and resume from it if it exists."
    );
    private readonly Option<string[]> _merge = new("--merge")
    {
        HelpName = "FILE ...",
        Description = "Run nothing, but join these saved shards, or show one saved result.",
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<string?> _out = Flags.Text(
        "--out",
        "FILE",
        "Save the result: as CSV if the name ends in .csv, and otherwise as JSON, which --merge reads."
    );
    private readonly Option<string?> _chart = Flags.Text(
        "--chart",
        "FILE",
        "Draw the success rates as SVG; with noise, the errors too."
    );
    private readonly Option<SweepAxis?> _axis = Flags.Choice<SweepAxis>(
        "--axis",
        "With --chart: what is along the horizontal axis. auto unless set."
    );
    private readonly Option<double?> _leastTests = Flags.Real(
        "--least-tests",
        "RATE",
        "For each point, find the fewest tests at which the success rate reaches this."
    );
    private readonly Option<bool> _force = Flags.Force();
    private readonly Option<OutputFormat?> _format = Flags.Format();

    public SimulateCommand(Terminal terminal)
        : base("simulate", About)
    {
        _terminal = terminal;
        this.AddAll([
            .. _experiment.All,
            _threads,
            _shard,
            _checkpoint,
            _merge,
            .. _slurm.All,
            _out,
            _chart,
            _axis,
            _leastTests,
            _force,
            _format,
        ]);
        SetAction(Choose);
    }

    private int Choose(ParseResult parsed)
    {
        if (parsed.GetValue(_chart) is null)
            parsed.Forbid("without --chart", _axis);
        if (_slurm.AreGiven(parsed))
            return WriteJobs(parsed);
        return parsed.GetValue(_leastTests) is double rate ? FindLeastTests(parsed, rate) : Run(parsed);
    }

    private int FindLeastTests(ParseResult parsed, double successRate)
    {
        parsed.Forbid("with --least-tests", _shard, _checkpoint, _merge);
        OutputFiles output = new(
            [parsed.GetValue(_out), parsed.GetValue(_chart)],
            [_experiment.DesignPath(parsed), _experiment.PastCtsPath(parsed)],
            parsed.GetValue(_force)
        );
        Experiment experiment = _experiment.Read(parsed, _terminal, findsSize: true);

        using Interruption interruption = new();
        LeastTestsResult result = _terminal.WithProgress(progress =>
            experiment.FindLeastTests(
                successRate,
                new() { Threads = Threads(parsed), Progress = progress },
                interruption.Token
            )
        );

        LeastTestsReport report = new(result);
        _terminal.Out.Write(report.As(parsed.GetValue(_format) ?? OutputFormat.Table));
        output.Write(parsed.GetValue(_out), writer =>
            writer.Write(report.As(IsCsv(parsed.GetValue(_out)) ? OutputFormat.Csv : OutputFormat.Json))
        );
        if (result.Rows.Any(row => row.Tests is not null))
        {
            output.Write(parsed.GetValue(_chart), writer =>
                writer.Write(Chart.OfLeastTests(result, Axis(parsed)).ToSvg())
            );
        }

        return result.IsComplete ? ExitCode.Success : ExitCode.Interrupted;
    }

    private int WriteJobs(ParseResult parsed)
    {
        parsed.Forbid("with --slurm", _threads, _shard, _checkpoint, _merge, _out, _chart, _leastTests);
        OutputFormat format = parsed.GetValue(_format) ?? OutputFormat.Table;
        _slurm.Write(parsed, _experiment.Read(parsed, _terminal), parsed.GetValue(_force), format, _terminal);
        return ExitCode.Success;
    }

    private int Run(ParseResult parsed)
    {
        (string? path, string? chart, string[] shards) = (
            parsed.GetValue(_out),
            parsed.GetValue(_chart),
            parsed.GetValue(_merge) ?? []
        );
        OutputFiles output = new(
            [path, chart],
            [.. shards, parsed.GetValue(_checkpoint), _experiment.DesignPath(parsed), _experiment.PastCtsPath(parsed)],
            parsed.GetValue(_force)
        );

        // A merge has no progress to keep, so a signal ends it at once.
        using Interruption? interruption = shards.Length > 0 ? null : new();
        ExperimentResult result = interruption is null ? Merge(parsed, shards) : Simulate(parsed, interruption.Token);

        // Printed first, so that a file that can't be written loses nothing.
        _terminal.Out.Write(
            parsed.GetValue(_format) switch
            {
                OutputFormat.Json => result.ToJson(),
                OutputFormat.Csv => result.ToCsv(),
                _ => result + "\n",
            }
        );
        output.Write(path, writer => writer.Write(IsCsv(path) ? result.ToCsv() : result.ToJson()));
        if (result.Rows.Count > 0)
            output.Write(chart, writer => writer.Write(Draw(result, Axis(parsed)).ToSvg()));
        if (interruption is { Token.IsCancellationRequested: true } && !result.IsComplete)
        {
            _terminal.Warn(
                "Interrupted: these are the trials that were done."
                    + (parsed.GetValue(_checkpoint) is null ? "" : " The same command resumes from the checkpoint.")
            );
            return ExitCode.Interrupted;
        }

        if (shards.Length > 0 && !result.IsComplete)
            _terminal.Warn("warning: Some of the experiment's trials are in none of these files.");
        return ExitCode.Success;
    }

    private static bool IsCsv(string? path) => Cell.Is(Path.GetExtension(path) ?? "", ".csv");

    private static Chart Draw(ExperimentResult result, SweepAxis axis) =>
        result.Experiment.HasNoise ? Chart.OfErrors(result, axis) : Chart.OfSweep(result, axis);

    private SweepAxis Axis(ParseResult parsed) => parsed.GetValue(_axis) ?? SweepAxis.Auto;

    private int Threads(ParseResult parsed) => parsed.GetValue(_threads).AsInt(_threads) ?? Environment.ProcessorCount;

    private ExperimentResult Merge(ParseResult parsed, string[] paths)
    {
        parsed.Forbid("with --merge", [.. _experiment.All, _threads, _shard, _checkpoint]);
        ShardReader reader = new();
        ExperimentResult[] shards = [.. paths.Select(path => InputException.Reading(path, () => reader.Load(path)))];
        try
        {
            return ExperimentResult.Merge(shards);
        }
        catch (ArgumentException error)
        {
            throw new InputException(Flags.InToolsWords(error), error);
        }
    }

    private ExperimentResult Simulate(ParseResult parsed, CancellationToken cancellationToken)
    {
        Experiment experiment = _experiment.Read(parsed, _terminal);
        RunOptions options = new()
        {
            Threads = Threads(parsed),
            Shard = parsed.GetValue(_shard) is { } shard ? ParseShard(shard, experiment.Trials) : null,
            Checkpoint = parsed.GetValue(_checkpoint),
        };

        return _terminal.WithProgress(progress =>
            InputException.Reading(options.Checkpoint ?? "", () =>
                experiment.Run(options with { Progress = progress }, cancellationToken)
            )
        );
    }

    private static TrialRange ParseShard(string text, long trials) =>
        text.Split('/').Select(Flags.ParseWhole).ToArray() is [long index and > 0, long parts and <= int.MaxValue]
        && index <= parts
            ? TrialRange.Part((int)index - 1, (int)parts, trials)
            : throw new UsageException($"--shard takes I/N with I from 1 to N, not {Format.Quote(text)}.");
}
