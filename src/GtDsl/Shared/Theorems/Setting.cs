namespace GtDsl;

/// <summary>What the theorems look at: a design, the regime that it is held to, and its decoders.</summary>
/// <param name="Items">n.</param>
/// <param name="Tests">T.</param>
/// <param name="Regime">A valid one, or none.</param>
/// <param name="Decoders">Those declared.</param>
internal sealed record Setting(long Items, long Tests, Regime? Regime, IReadOnlyCollection<Algorithm> Decoders)
{
    /// <summary>Null for a matrix from a file.</summary>
    public DesignParameters? Design { get; init; }

    /// <summary>The matrix, where it is at hand.</summary>
    public Incidence? Matrix { get; init; }

    public int CertifiedDefectives { get; init; }

    /// <summary>The seed that names the design's matrix.</summary>
    public long? Seed { get; init; }

    /// <summary>Null for error-free tests.</summary>
    public Noise? Noise { get; init; }

    /// <summary>Whether a user's decoder is declared too. Nothing can be said of it without running it.</summary>
    public bool HasCustomDecoder { get; init; }

    /// <summary>The design, if it is the paper's block design.</summary>
    public DoublyRegularBlueprint? Block => Design?.Blueprint as DoublyRegularBlueprint;

    /// <summary>Whose theorems the best of the decoders is held to; null where none is declared.</summary>
    public Guarantee? Strongest
    {
        get
        {
            if (Has(Guarantee.DD))
                return Guarantee.DD;
            return Has(Guarantee.Comp) ? Guarantee.Comp : null;
        }
    }

    public long Defectives => Regime!.DefectivesAmong(Items);

    public bool IsIndividualTesting =>
        Design?.Blueprint.IsIndividualTesting
        ?? (Tests == Items && Matrix?.Entries.Length == Items && CertifiedDefectives == Items);

    public bool IsCertified =>
        Regime is not null && Noise is null && CertifiedDefectives >= (Regime is LinearRegime ? Items : Defectives);

    /// <summary>The strongest of the decoders; null where none is declared.</summary>
    public AlgorithmTraits? BestDecoder =>
        Decoders.Select(AlgorithmTraits.Of).OrderBy(decoder => decoder.Strength).LastOrDefault();

    /// <summary>Whether the decoder that is held to the target is belief propagation.</summary>
    public bool PropagatesBeliefs => BestDecoder is { AllowsForNoise: true };

    /// <summary>The decoder that a limit on misses is about; null where none can miss.</summary>
    public Algorithm? HeldToMisses => BestDecoder is { } best && best.CanMiss(Noise) ? best.Algorithm : null;

    /// <summary>The decoder that a limit on false positives is about: COMP, unless it is absent, or another allows for the noise.</summary>
    public Algorithm? HeldToFalsePositives
    {
        get
        {
            if (BestDecoder is not { } best)
                return null;
            if (Decoders.Contains(Algorithm.Comp) && (Noise is null || !best.AllowsForNoise))
                return Algorithm.Comp;
            return best.CanNameSoundItem(Noise) ? best.Algorithm : null;
        }
    }

    /// <summary>Whether the design is held to some limit on its errors.</summary>
    public bool HasTarget =>
        Regime switch
        {
            LinearRegime { MaxFalseNegativeRate: not null } when HeldToMisses is not null => true,
            LinearRegime linear => linear.MaxFalsePositivesPerDefective is not null && HeldToFalsePositives is not null,
            _ => Regime is not null && BestDecoder is not null,
        };

    /// <summary>The argument that most directly sets the number of tests.</summary>
    public string Budget => Design?.Blueprint.Growth.Parameter ?? ParameterNames.TestsPerItem;

    /// <summary>"4 defectives among 384 items".</summary>
    public string Population => $"{Format.Count(Defectives, "defective")} among {Format.Count(Items)} items";

    /// <summary>"T = 48".</summary>
    public string TestCount => $"T = {Format.Count(Tests)}";

    public static Setting Of(DesignParameters design, Regime? regime, IReadOnlyCollection<Algorithm> decoders) =>
        new(design.Items, design.Tests, regime, decoders) { Design = design };

    public bool Has(Guarantee guarantee) => Decoders.Any(decoder => AlgorithmTraits.Of(decoder).HeldTo == guarantee);
}
