namespace GtDsl;

/// <summary>What a plan must keep to, besides its regime.</summary>
public sealed record PlanOptions
{
    private readonly Algorithm? _algorithm;

    /// <summary>
    /// The decoder that is held to the target. Unless set it is DD, or with <see cref="Noise"/> belief propagation. In a linear
    /// regime, one that can err both ways is held to both targets, each 0.05 unless set. Otherwise false positives are COMP's.
    /// </summary>
    public Algorithm Algorithm
    {
        get => _algorithm ?? (RealNoise is null ? Algorithm.DD : Algorithm.BeliefPropagation);
        init => _algorithm = value;
    }

    /// <summary>The most tests that an item can be split into.</summary>
    public int? MaxTestsPerItem { get; init; }

    /// <summary>The most items that a pool may hold.</summary>
    public long? MaxItemsPerTest { get; init; }

    /// <summary>Whether a Reed–Solomon design is chosen where it needs no more tests than a random one. True unless set.</summary>
    public bool AllowReedSolomon { get; init; } = true;

    /// <summary>The seed of the matrix that is measured and handed over. 1 unless set.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The assay's errors. If its sensitivity depends on the pool, no pool is larger than the largest that was measured.</summary>
    public Noise? Noise { get; init; }

    internal Noise? RealNoise => Noise is { IsPerfect: false } ? Noise : null;

    internal int MostRounds => Math.Min(MaxTestsPerItem ?? int.MaxValue, Limits.TestsPerItem);

    /// <summary>The settings that a caller can see, so a decoder that was set equals the same one by default.</summary>
    private object Settings => (Algorithm, MaxTestsPerItem, MaxItemsPerTest, AllowReedSolomon, Seed, Noise);

    /// <inheritdoc/>
    public bool Equals(PlanOptions? other) => Settings.Equals(other?.Settings);

    /// <inheritdoc/>
    public override int GetHashCode() => Settings.GetHashCode();

    internal long LargestPool(long items) =>
        Math.Min(Math.Min(MaxItemsPerTest ?? items, Noise?.LargestMeasuredPool ?? items), items);

    internal static PlanOptions Checked(PlanOptions? options)
    {
        options ??= new();
        Problem.ThrowIfAny(
            AlgorithmTraits.Check(nameof(Algorithm), options.Algorithm)
                ?? Problem.Positive(nameof(MaxTestsPerItem), options.MaxTestsPerItem ?? 1)
                ?? Problem.Positive(nameof(MaxItemsPerTest), options.MaxItemsPerTest ?? 1)
        );
        return options;
    }
}
