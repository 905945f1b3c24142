namespace GtDsl.Lab;

/// <summary>How to read a results file. Each property is the option of <c>gtdsl decode</c> with the same name.</summary>
public sealed record ResultsOptions : ReadOptions
{
    /// <summary>A Ct above 0 and below this is positive. Ct values need it.</summary>
    public double? CtCutoff { get; init; }

    /// <summary>What a pool means that is blank or not in the file. Unless set, such a pool is an error.</summary>
    public PoolResult? Missing { get; init; }

    /// <summary>0 or 1, where the results ignore the design's names and number its pools in order from this.</summary>
    public int? FirstPool { get; init; }

    /// <summary>The heading of the pools' names, where that is ambiguous.</summary>
    public string? PoolColumn { get; init; }

    /// <summary>The heading of the results, where that is ambiguous.</summary>
    public string? ResultColumn { get; init; }

    /// <summary>Checks the options without reading a file.</summary>
    /// <exception cref="OptionException">An option is out of range.</exception>
    public void Validate()
    {
        if (CtCutoff is not (null or (> 1 and <= ResultValue.MostCycles)))
            throw new OptionException($"--ct-cutoff must be above 1 and at most {ResultValue.MostCycles}.");
        if (FirstPool is not (null or 0 or 1))
            throw new OptionException("--first-pool takes 0 or 1.");
    }
}
