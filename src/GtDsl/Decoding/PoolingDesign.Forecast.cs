namespace GtDsl;

public sealed partial class PoolingDesign
{
    /// <summary>The errors to expect of a decoder on this matrix. The same arguments always give the same answer.</summary>
    /// <param name="prior">How defectives are chosen.</param>
    /// <param name="decoder">The decoder.</param>
    /// <param name="noise">The assay's errors; null for none.</param>
    /// <param name="cancellationToken">Checked between batches of trials.</param>
    /// <returns>Null where the matrix is too large for a quick simulation and no formula describes it. Run an <c>Experiment</c> then.</returns>
    public Forecast? Forecast(
        Prior prior,
        Algorithm decoder,
        Noise? noise = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(prior);
        Guard.Counts(Items, prior.Typical(Items));
        Problem.ThrowIfAny(AlgorithmTraits.Check("Decoder", decoder) ?? noise?.CheckPool(ByItem.ColumnWeights().Max()));

        bool isQuickToCertify = Certificate.Work(ByItem) <= Effort.Moderate.Work;
        Scenario scenario = new(Items, prior, decoder)
        {
            Design = Parameters,
            Matrix = ByItem,
            Noise = noise is { IsPerfect: false } ? noise : null,
            CertifiedDefectives = isQuickToCertify ? Certify(cancellationToken).Defectives : 0,
        };
        return Predictor.Predict(scenario, Effort.Thorough, [], cancellationToken);
    }
}
