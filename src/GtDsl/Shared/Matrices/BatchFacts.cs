namespace GtDsl;

/// <summary>What a design file says of the batch that was pooled by it. No decoder uses it.</summary>
internal sealed record BatchFacts
{
    public static BatchFacts None { get; } = new();

    /// <summary>It starts each pool's name.</summary>
    public string? Name { get; init; }

    public SavedAssay? Assay { get; init; }

    /// <summary>The wells that every plate of pools keeps for controls.</summary>
    public IReadOnlyList<(string Well, bool IsPositive)> Controls { get; init; } = [];

    /// <summary>The places of the sample list that gave no sample, such as a tube that the scanner could not read.</summary>
    public IReadOnlyList<(string Place, string Reason)> Untested { get; init; } = [];

    public bool IsEmpty => Name is null && Assay is null && Controls.Count == 0 && Untested.Count == 0;
}

/// <summary>An assay's figures, as fractions.</summary>
/// <param name="Sensitivity">One number, or pool sizes with theirs, as in "1:0.99,32:0.88".</param>
/// <param name="Specificity">The chance that a pool without a positive sample reads negative.</param>
/// <param name="Prevalence">Null where the samples have priors of their own.</param>
internal sealed record SavedAssay(string Sensitivity, double Specificity, double? Prevalence = null);
