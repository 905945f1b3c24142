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
