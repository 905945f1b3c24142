namespace GtDsl.Lab;

/// <summary>All that is known of some samples under the Ct model. A state's probability is in proportion to the product of these.</summary>
/// <param name="Weights">For each sample and level: its prior, times the likelihood of its retests.</param>
/// <param name="Curves">For each pool.</param>
internal sealed record LoadEvidence(double[][] Weights, PoolCurve[] Curves)
{
    public LoadEvidence Of(List<int> samples, List<int> pools) =>
        new([.. samples.Select(sample => Weights[sample])], [.. pools.Select(pool => Curves[pool])]);
}

/// <summary>What a pool's wells say of its load, for each of the <see cref="LoadGrid"/>'s bins.</summary>
/// <param name="Likelihoods">Relative to the greatest.</param>
/// <param name="Faults">The chance that one of its wells is stray or has failed.</param>
internal sealed record PoolCurve(double[] Likelihoods, double[] Faults)
{
    /// <summary>The most that it can weigh, as a logarithm. It is negative where no load is likelier than none.</summary>
    public double LogRatio { get; } = Math.Log(Likelihoods.Min()) * (Likelihoods[0] < 1 ? -1 : 1);
}
