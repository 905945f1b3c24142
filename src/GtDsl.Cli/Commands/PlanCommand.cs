using System.CommandLine;

namespace GtDsl.Cli;

/// <summary><c>gtdsl plan</c>.</summary>
internal sealed class PlanCommand : Command
{
    private const string About = """
        Find the cheapest design for a target, beside two-stage and individual testing.

        Examples:
          gtdsl plan --items 384 --defectives 4
          gtdsl plan --items 10000 --prevalence 0.01 --max-items-per-test 32
          gtdsl plan --items 384 --prevalence 0.01 --sensitivity 0.95 --specificity 0.99
          gtdsl plan --items 384 --defectives 4 --decoder smallest --out design.csv
        """;

    private readonly Terminal _terminal;
    private readonly PlanSearchOptions _search;
    private readonly Option<long?> _items = Flags.Whole("--items", "N", "The number of samples.", required: true);
    private readonly Option<long?> _defectives = Flags.Whole(
        "--defectives",
        "K",
        "The number of positive samples, all of which are to be found."
    );
    private readonly Option<double?> _prevalence = Flags.Real(
        "--prevalence",
        "P",
        "The share of positive samples, where some errors are allowed."
    );
    private readonly Option<double?> _maxError = Flags.Real(
        "--max-error-probability",
        "E",
        "With --defectives: the share of runs that may be wrong. 0.05 unless set; 0 asks for a proof."
    );
    private readonly Option<Algorithm?> _decoder = Flags.Choice<Algorithm>(
        "--decoder",
        "The decoder that is held to the target. dd unless set, or bp with noise."
    );
    private readonly Option<double?> _maxMissed = Flags.Real(
        "--max-false-negative-rate",
        "A",
        "With --prevalence: the share of positives that the decoder may miss. 0.05 unless set, or only COMP has a target."
    );
    private readonly Option<double?> _maxNamed = Flags.Real(
        "--max-false-positives-per-defective",
        "A",
        "With --prevalence: the sound samples that may be named for each positive. It is COMP's, unless the decoder can err both ways: then 0.05 unless set."
    );
    private readonly Option<bool> _exactLimit = Flags.Switch(
        "--use-exact-limit",
        "With --prevalence: plan by DD's exact limit, not Theorem 2's bound."
    );
    private readonly Option<long?> _maxRounds = Flags.Whole(
        "--max-tests-per-item",
        "R",
        "The most pools that a sample can go into."
    );
    private readonly Option<long?> _maxPool = Flags.Whole(
        "--max-items-per-test",
        "S",
        "The most samples that a pool may hold."
    );
    private readonly Option<bool> _randomOnly = Flags.Switch(
        "--random-only",
        "Don't offer a Reed-Solomon design or another code."
    );
    private readonly Option<long?> _seed = Flags.Whole(
        "--seed",
        "X",
        "The seed of the matrix that is measured and handed over. 1 unless set."
    );
    private readonly NoiseOptions _noise = new("Plans for tests that can be wrong.");
    private readonly Option<OutputFormat?> _format = Flags.Format();

    public PlanCommand(Terminal terminal)
        : base("plan", About)
    {
        _terminal = terminal;
        _search = new(terminal);
        this.AddAll(
            _items,
            _defectives,
            _prevalence,
            _maxError,
            _decoder,
            _maxMissed,
            _maxNamed,
            _exactLimit,
            _maxRounds,
            _maxPool,
            _randomOnly,
            _seed
        );
        this.AddAll(_noise.All);
        this.AddAll([.. _search.All, _format]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        long items = parsed.GetValue(_items)!.Value;
        PlanOptions options = new()
        {
            Noise = _noise.Read(parsed, _terminal),
            MaxTestsPerItem = parsed.GetValue(_maxRounds).AsInt(_maxRounds),
            MaxItemsPerTest = parsed.GetValue(_maxPool),
            AllowReedSolomon = !parsed.GetValue(_randomOnly),
            Seed = parsed.GetValue(_seed) ?? new PlanOptions().Seed,
        };
        if (parsed.GetValue(_decoder) is { } decoder)
            options = options with { Algorithm = decoder };

        Regime regime = ReadRegime(parsed, AlgorithmTraits.Of(options.Algorithm).CanMiss(options.RealNoise));
        OutputFiles output = _search.CheckOutput(parsed, _noise.PastCtsPath(parsed));
        PlanComparison plans = _terminal.WithProgress(progress =>
            PlanComparison.Of(items, regime, options, progress, CancellationToken.None)
        );
        FoundMatrix? found;
        try
        {
            found = _search.Find(parsed, plans.Request, plans.Best, output);
        }
        catch (OperationCanceledException)
        {
            _terminal.Warn("Interrupted: no file was written.");
            return ExitCode.Interrupted;
        }

        Plan? betterDecoder = found is null ? plans.WithBetterDecoder(options, CancellationToken.None) : null;
        new PlanReport(plans, found, betterDecoder).Print(_terminal, parsed.GetValue(_format) ?? OutputFormat.Table);
        return ExitCode.Success;
    }

    private Regime ReadRegime(ParseResult parsed, bool canMiss)
    {
        if (parsed.GetValue(_defectives) is long defectives)
        {
            parsed.Forbid("with --defectives", _prevalence, _maxMissed, _maxNamed, _exactLimit);
            return new SublinearRegime(defectives, parsed.GetValue(_maxError) ?? Regime.DefaultTarget);
        }

        double prevalence = parsed.GetValue(_prevalence)
            ?? throw new UsageException("Give --defectives or --prevalence.");
        parsed.Forbid("with --prevalence", _maxError);

        if (!canMiss)
            parsed.Forbid("with --decoder comp", _maxMissed);

        LinearRegime regime = new(prevalence)
        {
            MaxFalseNegativeRate = parsed.GetValue(_maxMissed),
            MaxFalsePositivesPerDefective = parsed.GetValue(_maxNamed),
            UseExactLimit = parsed.GetValue(_exactLimit),
        };
        return regime.HasTarget ? regime : regime.WithDefaultTarget(canMiss);
    }
}
