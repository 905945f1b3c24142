namespace GtDsl;

/// <summary>Chooses how a point's trials are run.</summary>
internal static class TrialRunners
{
    /// <summary>Makes one runner for each thread. What they can share is built once.</summary>
    public static Func<ITrialRunner> For(ExperimentPoint point, IReadOnlyList<Algorithm> algorithms)
    {
        AlgorithmTraits[] decoders = [.. algorithms.Select(AlgorithmTraits.Of)];
        if (SweepPoint.NeedsReadouts(point.Noise, algorithms))
        {
            Assay? fixedAssay = point.RandomBlueprint is null ? new(DesignOf(point).ByItem, point) : null;
            return () => new ReadoutTrials(point, fixedAssay, decoders);
        }

        if (point.RandomBlueprint is { } blueprint)
        {
            Func<IFreshTrial> createTrial = blueprint.PrepareTrials();
            return () => new FreshTrials(createTrial(), point.Items, point.Prior, decoders);
        }

        DecodingEngine engine = point.Engine ?? DesignOf(point).RunTimeEngine;
        return () => new MatrixTrials(engine, point.Prior, decoders);
    }

    private static PoolingDesign DesignOf(ExperimentPoint point) =>
        point.Design ?? PoolingDesign.Create(point.Parameters!);
}
