namespace GtDsl;

/// <summary>What a plan must keep to, besides its regime.</summary>
public sealed record PlanOptions
{
    /// <summary>The decoder that must recover every defective. DD unless set. In a linear regime the targets name their own decoders.</summary>
    public Algorithm Algorithm { get; init; } = Algorithm.DD;

    /// <summary>The most tests that an item can be split into.</summary>
    public int? MaxTestsPerItem { get; init; }

    /// <summary>The most items that a pool may hold.</summary>
    public long? MaxItemsPerTest { get; init; }

    /// <summary>Whether a Reed–Solomon design is chosen where it needs no more tests than a random one. True unless set.</summary>
    public bool AllowReedSolomon { get; init; } = true;

    internal int MostRounds => Math.Min(MaxTestsPerItem ?? int.MaxValue, Limits.TestsPerItem);

    internal long LargestPool(long items) => Math.Min(MaxItemsPerTest ?? items, items);

    internal static PlanOptions Checked(PlanOptions? options)
    {
        options ??= new();
        Problem.ThrowIfAny(
            Problem.Defined(nameof(Algorithm), options.Algorithm)
                ?? Problem.Positive(nameof(MaxTestsPerItem), options.MaxTestsPerItem ?? 1)
                ?? Problem.Positive(nameof(MaxItemsPerTest), options.MaxItemsPerTest ?? 1)
        );
        return options;
    }
}
