namespace GtDsl;

/// <summary>What a prediction is about: a design or a matrix, how defectives arise, the assay, and a decoder.</summary>
/// <param name="Items">n.</param>
/// <param name="Prior">How defectives are chosen.</param>
/// <param name="Decoder">The decoder whose errors are wanted.</param>
internal sealed record Scenario(long Items, Prior Prior, Algorithm Decoder)
{
    /// <summary>Null for a matrix that was given.</summary>
    public DesignParameters? Design { get; init; }

    /// <summary>With a seed the scenario is about that one matrix. Without, it is about fresh designs.</summary>
    public long? Seed { get; init; }

    /// <summary>The matrix, where it is at hand.</summary>
    public Incidence? Matrix { get; init; }

    /// <summary>What the matrix is known to prove, beyond what its construction does.</summary>
    public int CertifiedDefectives { get; init; }

    /// <summary>Null for error-free tests.</summary>
    public Noise? Noise { get; init; }

    public AlgorithmTraits Traits => AlgorithmTraits.Of(Decoder);

    public double MeanDefectives => Prior.Mean(Items);

    /// <summary>The prior that belief propagation is told.</summary>
    public double Prevalence => MeanDefectives / Items;

    /// <summary>Whether it is about one matrix, at hand or not.</summary>
    public bool NamesOneMatrix => Matrix is not null || Seed is not null || !Design!.Blueprint.IsRandom;

    /// <summary>Whether every readout that can occur is decoded exactly.</summary>
    public bool IsProven
    {
        get
        {
            long certified = Math.Max(CertifiedDefectives, Design?.Blueprint.KnownCertificate?.Defectives ?? 0);
            bool isCovered = certified >= (Prior.Defectives ?? Items) || Design?.Blueprint.IsIndividualTesting == true;
            return isCovered && Noise is null && !Traits.AllowsForNoise;
        }
    }

    /// <summary>Its one matrix.</summary>
    public Incidence BuildMatrix() => Matrix ?? Design!.Blueprint.Build(Seed ?? 0);

    /// <summary>Trials on that matrix.</summary>
    public WholeTrial CreateTrial()
    {
        Incidence testsOf = BuildMatrix();
        return new(new TrialMatrix(testsOf), testsOf.Rows, testsOf.Columns, Prior, Noise);
    }

    /// <summary>A decoder in a setting that has a regime.</summary>
    public static Scenario Of(Setting setting, Algorithm decoder) =>
        new(setting.Items, setting.Regime!.Prior, decoder)
        {
            Design = setting.Design,
            Seed = setting.Seed,
            Matrix = setting.Matrix,
            CertifiedDefectives = setting.CertifiedDefectives,
            Noise = setting.Noise,
        };

    public static Scenario Of(DesignParameters design, Prior prior, Algorithm decoder) =>
        new(design.Items, prior, decoder) { Design = design };
}
