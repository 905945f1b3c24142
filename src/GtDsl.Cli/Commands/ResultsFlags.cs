using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options that say how to read results and retests.</summary>
internal sealed class ResultsFlags
{
    private readonly Option<double?> _cutoff = Flags.Real(
        "--ct-cutoff",
        "C",
        "A Ct above 0 and below this is positive. Ct values need it."
    );
    private readonly Option<double?> _positiveAbove = Flags.Real(
        "--positive-above",
        "X",
        "For an assay that gives an amount: above this is positive."
    );
    private readonly Option<PoolResult?> _missing = Flags.Choice<PoolResult>(
        "--missing",
        "What a pool means that is blank or not in the file. Unless set, such a pool is an error."
    );
    private readonly Option<string?> _target = Flags.Text(
        "--target",
        "NAME",
        "The target, dye or channel to read, where there are several."
    );
    private readonly Option<string?> _controlTarget = Flags.Text(
        "--control-target",
        "NAME",
        "The internal control, whose failure voids a negative."
    );
    private readonly Option<ReplicateRule?> _replicates = Flags.Choice<ReplicateRule>(
        "--replicates",
        "How many of a pool's wells make it positive. Unless set, wells that disagree are an error."
    );
    private readonly Option<PoolMatch?> _match = Flags.Choice<PoolMatch>(
        "--match",
        "Find the pools by name, unless set to the wells that 'gtdsl design' gave them."
    );
    private readonly Option<OtherWells?> _otherWells = Flags.Choice<OtherWells>(
        "--other-wells",
        "Named wells that are neither pools nor controls are an error, unless ignored."
    );
    private readonly Option<ControlPolicy?> _controls = Flags.Choice<ControlPolicy>(
        "--controls",
        "A failed control gives exit code 4, unless ignored."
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
    private readonly Option<double?> _retestCutoff = Flags.Real(
        "--retest-ct-cutoff",
        "C",
        "The retests' cutoff, where it is not the pools'."
    );
    private readonly Option<double?> _retestPositiveAbove = Flags.Real(
        "--retest-positive-above",
        "X",
        "The retests' threshold, where it is not the pools'."
    );

    private readonly Option<string?> _retestSheet = Flags.Text(
        "--retest-sheet",
        "NAME",
        "The retests' sheet, where it is not --sheet."
    );

    public Option[] ForPools =>
        [
            _cutoff,
            _positiveAbove,
            _missing,
            _target,
            _controlTarget,
            _replicates,
            _match,
            _otherWells,
            _controls,
            _firstPool,
            _poolColumn,
            _resultColumn,
        ];

    public Option[] ForRetests => [_retestCutoff, _retestPositiveAbove, _retestSheet];

    public ResultsOptions ReadForPools(ParseResult parsed, FileOptions files)
    {
        ResultsOptions options = files.Read<ResultsOptions>(parsed) with
        {
            CtCutoff = parsed.GetValue(_cutoff),
            PositiveAbove = parsed.GetValue(_positiveAbove),
            Missing = parsed.GetValue(_missing),
            Target = parsed.GetValue(_target),
            ControlTarget = parsed.GetValue(_controlTarget),
            Replicates = parsed.GetValue(_replicates),
            Match = parsed.GetValue(_match) ?? PoolMatch.Names,
            OtherWells = parsed.GetValue(_otherWells) ?? OtherWells.Refuse,
            Controls = parsed.GetValue(_controls) ?? ControlPolicy.Check,
            FirstPool = parsed.GetValue(_firstPool).AsInt(_firstPool),
            PoolColumn = parsed.GetValue(_poolColumn),
            ResultColumn = parsed.GetValue(_resultColumn),
        };
        options.Validate();
        return options;
    }

    /// <summary>The pools' options, with the retests' own sheet, cutoff or threshold if they have one.</summary>
    public ResultsOptions ReadForRetests(ParseResult parsed, ResultsOptions forPools)
    {
        double? cutoff = parsed.GetValue(_retestCutoff);
        double? threshold = parsed.GetValue(_retestPositiveAbove);
        ResultsOptions options = forPools with { Sheet = parsed.GetValue(_retestSheet) ?? forPools.Sheet };
        if (cutoff is null && threshold is null)
            return options;

        options = options with { CtCutoff = cutoff, PositiveAbove = threshold };
        try
        {
            options.Validate();
            return options;
        }
        catch (OptionException error)
        {
            throw new UsageException(error.Message.Replace("--", "--retest-", StringComparison.Ordinal));
        }
    }
}
