using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options that say which experiment to run.</summary>
internal sealed class ExperimentOptions
{
    private static readonly string[] DecoderNames =
    [
        .. AlgorithmTraits.All.Select(decoder => decoder.Name),
        PosteriorDecoder.Name,
    ];

    private readonly FileOptions _files = new();
    private readonly Option<string?> _items = Flags.Text("--items", "N", "The number of items.");
    private readonly Option<string?> _defectives = Flags.Text("--defectives", "K", "Exactly this many are defective.");
    private readonly Option<string?> _prevalence = Flags.Text(
        "--prevalence",
        "P",
        "Each is defective independently, with this probability."
    );

    private readonly FamilyOptions<string?> _family = new(Flags.Text);
    private readonly NoiseSweepOptions _noise = new();
    private readonly CtOptions _cts = new();
    private readonly Option<string?> _design = Flags.Text(
        "--design",
        "FILE",
        "Measure this one matrix, in place of a fresh design in each trial."
    );
    private readonly Option<long?> _trials = Flags.Whole(
        "--trials",
        "M",
        "The trials at each point. 10000 unless set."
    );
    private readonly Option<double?> _precision = Flags.Real(
        "--precision",
        "W",
        "Stop a point early, once its success rates are known to within this."
    );
    private readonly Option<long?> _seed = Flags.Whole("--seed", "X", "Names the trials' randomness. 0 unless set.");
    private readonly Option<string?> _decoders = Flags.Text(
        "--decoders",
        string.Join(",", DecoderNames),
        "The decoders to measure. comp,dd unless set."
    );

    public Option[] All =>
        [
            _items,
            _defectives,
            _prevalence,
            .. _family.All,
            .. _noise.All,
            .. _cts.All,
            _design,
            .. _files.All,
            _trials,
            _precision,
            _seed,
            _decoders,
        ];

    public string? DesignPath(ParseResult parsed) => parsed.GetValue(_design);

    public string? PastCtsPath(ParseResult parsed) => _cts.PastPath(parsed);

    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">For notes on the design's file.</param>
    /// <param name="findsSize">Whether the number that sets the tests is to be searched for, and so need not be given.</param>
    public Experiment Read(ParseResult parsed, Terminal terminal, bool findsSize = false)
    {
        bool independent = parsed.GetValue(_defectives) is null;
        if (!independent)
            parsed.Forbid("with --defectives", _prevalence);
        (string, string?) prior = independent
            ? (
                nameof(Prior.Prevalence),
                parsed.GetValue(_prevalence) ?? throw new UsageException("Give --defectives or --prevalence.")
            )
            : (nameof(Prior.Defectives), parsed.GetValue(_defectives));

        SweepPoint origin = new(null, null, null, independent) { Cts = _cts.Read(parsed, terminal) };
        IEnumerable<ExperimentPoint> points;
        if (DesignPath(parsed) is { } path)
        {
            parsed.Forbid("with --design", [_items, .. _family.All]);
            LabDesign read = _files.ReadDesign(parsed, path);
            foreach (string note in read.Notes)
                terminal.Warn(note);
            PoolingDesign design = read.Design;
            points = Sweep(origin, design.Items, [prior, .. _noise.Sweeps(parsed)])
                .Select(point =>
                    _noise.Apply(parsed, point, ExperimentPoint.ThisMatrix(design, point.PriorAmong(design.Items)))
                );
        }
        else
        {
            (Family family, (string, string?)[] arguments) = _family.Read(parsed, findsSize ? AnySize : null);

            // Tests per item come first among a family's arguments, and are to vary fastest.
            (string, string?)[] swept =
            [
                (ParameterNames.Items, parsed.GetValue(_items)),
                prior,
                .. _noise.Sweeps(parsed),
                .. Enumerable.Reverse(arguments),
            ];
            points = Sweep(origin with { Design = family.Create(_ => 0) }, 0, swept)
                .Select(point =>
                    _noise.Apply(parsed, point, ExperimentPoint.FreshDesigns(point.Design!, point.PriorAmong(0)))
                );
        }

        Experiment experiment = new(points)
        {
            Seed = parsed.GetValue(_seed) ?? 0,
            Precision = parsed.GetValue(_precision),
        };
        string[]? names = parsed.GetValue(_decoders)?.Split(',', StringSplitOptions.TrimEntries);
        experiment = experiment with
        {
            Trials = parsed.GetValue(_trials) ?? experiment.Trials,
            CustomDecoders =
                names?.Any(IsPosterior) == true ? [new(PosteriorDecoder.Name, () => new PosteriorDecoder())] : [],
            Decoders = names
                ?.Where(name => !IsPosterior(name))
                .Select(name =>
                    Flags.ParseChoice<Algorithm>(name)
                    ?? throw new UsageException(
                        $"--decoders takes {string.Join(", ", DecoderNames[..^1])} and {DecoderNames[^1]}, not {Format.Quote(name)}."
                    )
                )
                .ToArray()
                ?? experiment.Decoders,
        };
        if (!experiment.Decoders.Contains(Algorithm.BeliefPropagation))
            parsed.Forbid("without bp among the --decoders", _noise.Assumptions);
        return experiment;
    }

    private static bool IsPosterior(string name) => Cell.Is(name, PosteriorDecoder.Name);

    /// <summary>A value that stands in for the number that a search will vary, where one value suits every design.</summary>
    private static string? AnySize(DesignFamily family, string parameter) =>
        (family, parameter) switch
        {
            (_, ParameterNames.Tests) => Format.Plain(Limits.TestsPerItem),
            (DesignFamily.DoublyRegular, ParameterNames.TestsPerItem)
            or (DesignFamily.NearRegular, ParameterNames.ItemsPerTest) => "1",
            _ => null,
        };

    private static SweepPoint[] Sweep(
        SweepPoint origin,
        long matrixItems,
        params (string Parameter, string? Text)[] given
    )
    {
        (string Parameter, IReadOnlyList<double> Values)[] sweeps =
        [
            .. given.Select(sweep =>
                (
                    sweep.Parameter,
                    NumberRanges.Parse(
                        Flags.For(sweep.Parameter),
                        sweep.Text ?? throw new UsageException($"Give {Flags.For(sweep.Parameter)}.")
                    )
                )
            ),
        ];
        Problem.ThrowIfAny(
            Problem.First(sweeps.Select(sweep => SweepPoint.CheckValues(sweep.Parameter, sweep.Values)))
                ?? SweepPoint.CheckCount(sweeps.Select(sweep => sweep.Values.Count))
        );
        SweepPoint[] points = [.. origin.Vary(sweeps)];
        Problem.ThrowIfAny(Problem.First(points.Select(point => point.Check(matrixItems))));
        return points;
    }
}
