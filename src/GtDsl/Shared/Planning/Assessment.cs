namespace GtDsl;

/// <summary>
/// Holds a design to the theory and to its predicted error. The analyzer reports these faults and the planner searches for
/// a design without any, so a plan can't raise a warning.
/// </summary>
internal sealed record Assessment(Setting Setting, CancellationToken CancellationToken)
{
    public double? MaxErrorProbability =>
        (Setting.Regime as SublinearRegime)?.MaxErrorProbability
        ?? (Setting.Regime as SizeConstrainedRegime)?.MaxErrorProbability;

    private bool IsSimulated =>
        Setting is { Design: null or { Blueprint.IsRandom: false }, Matrix: { } matrix }
        && matrix.Entries.Length + Setting.Items + Setting.Tests <= MatrixSimulation.MostEntries;

    public static Assessment Of(
        DesignParameters design,
        Regime? regime,
        IReadOnlyCollection<Algorithm> decoders,
        CancellationToken cancellationToken
    ) => new(Setting.Of(design, regime, decoders), cancellationToken);

    /// <summary>Lazily, and the costly one last.</summary>
    public IEnumerable<Fault> Faults()
    {
        foreach (Finding finding in Theory.Findings(Setting))
            yield return finding.Fault;
        if (MissesTarget())
            yield return Fault.PredictedError;
    }

    /// <summary>By trials on a fixed matrix, by formula for a random one; null for a file that is too large.</summary>
    public Prediction? Predict()
    {
        if (IsSimulated)
            return MatrixSimulation.Predict(Setting.Matrix!, (int)Setting.Defectives, CancellationToken);
        return Setting.Design is null ? null : Predictor.Predict(Setting.Design, Setting.Defectives, CancellationToken);
    }

    public bool MissesTarget()
    {
        if (!Setting.HasTarget || Setting.IsIndividualTesting || Setting.IsCertified)
            return false;
        if (Setting.Regime is LinearRegime linear)
            return Setting.Block is null && MissesRates(linear.For(Setting.Decoders));

        Guarantee decoder = Setting.Strongest!.Value;
        double target = MaxErrorProbability!.Value;
        return IsSimulated || Setting.Design is null
            ? Predict()?.ErrorOf(decoder) > target
            : Predictor.Exceeds(Setting.Design, Setting.Defectives, decoder, target, CancellationToken);
    }

    private bool MissesRates(LinearRegime regime) =>
        Predict() is { } predicted
        && (
            predicted.FalseNegatives / Setting.Defectives > regime.MaxFalseNegativeRate
            || predicted.FalsePositives / Setting.Defectives > regime.MaxFalsePositivesPerDefective
        );
}
