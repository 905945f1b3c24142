namespace GtDsl;

/// <summary>Chooses how a point's trials are run.</summary>
internal static class TrialRunners
{
    /// <summary>Makes one runner for each thread. What they can share is built once.</summary>
    public static Func<ITrialRunner> For(ExperimentPoint point, IReadOnlyList<AlgorithmTraits> lineup)
    {
        if (SweepPoint.NeedsReadouts(point.Noise, lineup.Select(decoder => decoder.Algorithm)))
        {
            KernelMatrix? shared = point.RandomBlueprint is null ? new(EngineOf(point)) : null;
            double prevalence = point.Prior.Mean(point.Items) / point.Items;
            TrialDecoder Create(AlgorithmTraits decoder) => TrialDecoder.For(decoder, (testsOf, itemsIn) => new(testsOf, itemsIn, point.Noise, prevalence));
            return () => new WholeTrials(new(shared ?? (TrialMatrix)new BuiltMatrix(point.Parameters!), (int)point.Items, (int)point.Tests, point.Prior, point.Noise), [.. lineup.Select(Create)], countsMasked: true);
        }

        if (point.RandomBlueprint is { } blueprint)
        {
            Func<IFreshTrial> createTrial = blueprint.PrepareTrials();
            return () => new MatrixFreeTrials(blueprint, createTrial(), point.Prior, lineup);
        }

        DecodingEngine engine = EngineOf(point);
        return () => new BatchTrials(engine, point.Prior, lineup);
    }

    private static DecodingEngine EngineOf(ExperimentPoint point) => point.Engine ?? PoolingDesign.Create(point.Parameters!).RunTimeEngine;
}
