namespace GtDsl;

/// <summary>
/// What a decoder promises. The theorems, the predictor, experiments and reports ask this table, and never name a decoder.
/// </summary>
/// <param name="Algorithm">The decoder.</param>
/// <param name="Label">Its name in a sentence.</param>
internal sealed record AlgorithmTraits(Algorithm Algorithm, string Label)
{
    /// <summary>A row for each member of <see cref="GtDsl.Algorithm"/>, in its order.</summary>
    public static IReadOnlyList<AlgorithmTraits> All { get; } =
    [
        new(Algorithm.Comp, "COMP") { HeldTo = Guarantee.Comp, MissesNoDefective = true },
        new(Algorithm.DD, "DD") { HeldTo = Guarantee.DD, NamesNoSoundItem = true },
        new(Algorithm.Scomp, "SCOMP") { HeldTo = Guarantee.DD },
    ];

    /// <summary>Whose theorems hold for it.</summary>
    public required Guarantee HeldTo { get; init; }

    /// <summary>With error-free tests, every defective is in its answer.</summary>
    public bool MissesNoDefective { get; init; }

    /// <summary>With error-free tests, every item in its answer is defective.</summary>
    public bool NamesNoSoundItem { get; init; }

    /// <summary>The row of a decoder. A value that has none throws.</summary>
    public static AlgorithmTraits Of(Algorithm algorithm)
    {
        Problem.ThrowIfAny(Problem.Defined(nameof(Algorithm), algorithm));
        return All.Single(row => row.Algorithm == algorithm);
    }
}
