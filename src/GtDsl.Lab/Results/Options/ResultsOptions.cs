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

    /// <summary>The run to read, where the file has several; "all" if they are the plates of one batch, or rounds of retests.</summary>
    public string? Run { get; init; }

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

    /// <summary>Whether the Ct model will weigh every Ct. A cutoff is then asked for only where something else rests on it.</summary>
    internal bool WeighsCts { get; init; }

    /// <summary>Whether a column of Cts is wanted before a column of calls.</summary>
    internal bool PrefersCts => CtCutoff is not null || WeighsCts;

    /// <summary>Checks the options without reading a file.</summary>
    /// <exception cref="OptionException">An option is out of range, or does not go with another.</exception>
    public void Validate()
    {
        if (CtCutoff is not (null or (> 1 and <= MostCycles)))
            throw new OptionException($"{ResultsOption.CtCutoff} must be above 1 and at most {MostCycles}");
        if (PositiveAbove is double threshold && !double.IsFinite(threshold))
            throw new OptionException($"{ResultsOption.PositiveAbove} must be a finite number");
        if (CtCutoff is not null && PositiveAbove is not null)
        {
            throw new OptionException(
                $"{ResultsOption.PositiveAbove} is for amounts, and does not go with {ResultsOption.CtCutoff}"
            );
        }

        ResultsOption.ZeroOrOne(FirstPool);
        if (Target is not null && Cell.Key(Target) == Cell.Key(ControlTarget ?? ""))
        {
            throw new OptionException(
                $"{ResultsOption.Target} must name a target, and not the one that {ResultsOption.ControlTarget} names"
            );
        }

        Enum?[] choices = [Missing, Replicates, Match, OtherWells, Controls];
        if (
            choices.FirstOrDefault(choice => choice is not null && !Enum.IsDefined(choice.GetType(), choice)) is { } odd
        )
        {
            throw new OptionException($"{odd.ToString()} is not a member of {odd.GetType().Name}");
        }
    }

    /// <inheritdoc cref="ReadOptions.With"/>
    public new ResultsOptions With(string name, string value)
    {
        ResultsOptions options = ResultsOption.Table.With(this, name, value) ?? (ResultsOptions)base.With(name, value);
        if (name == ResultsOption.CtCutoff.Key)
            return options with { PositiveAbove = null };
        return name == ResultsOption.PositiveAbove.Key ? options with { CtCutoff = null } : options;
    }
}
