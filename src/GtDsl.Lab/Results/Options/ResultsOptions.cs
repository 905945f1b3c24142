namespace GtDsl.Lab;

/// <summary>How to read a results file. Each property is the option of <c>gtdsl decode</c> with the same name.</summary>
public sealed record ResultsOptions : ReadOptions
{
    /// <summary>No run has more cycles, so a larger number is a slip, such as a lost decimal point.</summary>
    internal const int MostCycles = 100;

    /// <summary>A Ct above 0 and below this is positive. Ct values need it.</summary>
    public double? CtCutoff { get; init; }

    /// <summary>For an assay that gives an amount, not a Ct: an amount above this is positive.</summary>
    public double? PositiveAbove { get; init; }

    /// <summary>What a pool means that is blank or not in the file. Unless set, such a pool is an error.</summary>
    public PoolResult? Missing { get; init; }

    /// <summary>The target, dye or channel to read, where the file has several.</summary>
    public string? Target { get; init; }

    /// <summary>The target, dye or channel of the internal control. Where that is not positive, a negative is void.</summary>
    public string? ControlTarget { get; init; }

    /// <summary>How the wells of one pool combine. Unless set, wells that disagree are an error.</summary>
    public ReplicateRule? Replicates { get; init; }

    /// <summary>Whether pools are found by name or by well.</summary>
    public PoolMatch Match { get; init; }

    /// <summary>What becomes of named wells that are neither pools nor controls.</summary>
    public OtherWells OtherWells { get; init; }

    /// <summary>Whether control wells are checked.</summary>
    public ControlPolicy Controls { get; init; }

    /// <summary>0 or 1, where the results ignore the design's names and number its pools in order from this.</summary>
    public int? FirstPool { get; init; }

    /// <summary>The heading of the names, where that is ambiguous.</summary>
    public string? PoolColumn { get; init; }

    /// <summary>The heading of the results, where that is ambiguous.</summary>
    public string? ResultColumn { get; init; }

    /// <summary>Checks the options without reading a file.</summary>
    /// <exception cref="OptionException">An option is out of range, or does not go with another.</exception>
    public void Validate()
    {
        if (CtCutoff is not (null or (> 1 and <= MostCycles)))
            throw new OptionException($"--ct-cutoff must be above 1 and at most {MostCycles}.");
        if (PositiveAbove is double threshold && !double.IsFinite(threshold))
            throw new OptionException("--positive-above must be a finite number.");
        if (CtCutoff is not null && PositiveAbove is not null)
            throw new OptionException("--positive-above is for amounts, and does not go with --ct-cutoff.");
        if (FirstPool is not (null or 0 or 1))
            throw new OptionException("--first-pool takes 0 or 1.");
        if (Target is not null && Cell.Key(Target) == Cell.Key(ControlTarget ?? ""))
            throw new OptionException("--target must name a target, and not the one that --control-target names.");

        Enum?[] choices = [Missing, Replicates, Match, OtherWells, Controls];
        if (
            choices.FirstOrDefault(choice => choice is not null && !Enum.IsDefined(choice.GetType(), choice)) is { } odd
        )
        {
            throw new OptionException($"{odd} is not a member of {odd.GetType().Name}.");
        }
    }

    /// <inheritdoc cref="ReadOptions.With"/>
    public new ResultsOptions With(string name, string value) =>
        name switch
        {
            "--ct-cutoff" => this with { CtCutoff = Spelling.Number(name, value), PositiveAbove = null },
            "--positive-above" => this with { PositiveAbove = Spelling.Number(name, value), CtCutoff = null },
            "--missing" => this with { Missing = Spelling.Parse<PoolResult>(name, value) },
            "--target" => this with { Target = value },
            "--control-target" => this with { ControlTarget = value },
            "--replicates" => this with { Replicates = Spelling.Parse<ReplicateRule>(name, value) },
            "--match" => this with { Match = Spelling.Parse<PoolMatch>(name, value) },
            "--other-wells" => this with { OtherWells = Spelling.Parse<OtherWells>(name, value) },
            "--controls" => this with { Controls = Spelling.Parse<ControlPolicy>(name, value) },
            "--first-pool" => this with { FirstPool = ZeroOrOne(name, value) },
            "--pool-column" => this with { PoolColumn = value },
            "--result-column" => this with { ResultColumn = value },
            _ => (ResultsOptions)base.With(name, value),
        };

    private static int ZeroOrOne(string name, string value) =>
        value is "0" or "1" ? value[0] - '0' : throw new OptionException($"{name} takes 0 or 1.");
}
