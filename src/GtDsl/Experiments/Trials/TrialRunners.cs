namespace GtDsl;

/// <summary>Chooses how a point's trials are run.</summary>
internal static class TrialRunners
{
    /// <summary>Makes one runner for each thread. What they can share is built once.</summary>
    public static Func<ITrialRunner> For(ExperimentPoint point, IReadOnlyList<Algorithm> algorithms)
    {
        AlgorithmTraits[] decoders = [.. algorithms.Select(AlgorithmTraits.Of)];
        if (decoders.Any(decoder => decoder.AllowsForNoise))
            throw new Problem("Decoders", "Experiments can't measure belief propagation").ToException();
        if (point.RandomBlueprint is { } blueprint)
        {
            Func<IFreshTrial> createTrial = blueprint.PrepareTrials();
            return () => new FreshTrials(createTrial(), point.Items, point.Prior, decoders);
        }

        DecodingEngine engine = point.Engine ?? PoolingDesign.Create(point.Parameters!).RunTimeEngine;
        return () => new MatrixTrials(engine, point.Prior, decoders);
    }
}
