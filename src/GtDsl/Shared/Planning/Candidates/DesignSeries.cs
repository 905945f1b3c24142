namespace GtDsl;

/// <summary>
/// Designs of one family and one number of rounds, numbered so that each has more tests and smaller pools than the last.
/// A later design should make fewer errors.
/// </summary>
/// <param name="First">The lowest index.</param>
/// <param name="Last">The highest. If it is below the lowest, the series is empty.</param>
/// <param name="At">The design at an index.</param>
internal sealed record DesignSeries(long First, long Last, Func<long, DesignParameters> At)
{
    /// <summary>Every series that a request allows. Where two designs tie, that of the earlier series is taken.</summary>
    public static IEnumerable<DesignSeries> AllFor(PlanRequest request)
    {
        // Only a certificate shows that a design never errs.
        if (request.Regime.MaxWrongRuns == 0)
            return ReedSolomonSeries.For(request);
        return ReedSolomonSeries.For(request).Concat(BlockSeries.For(request)).Concat(NearRegularSeries.For(request));
    }

    /// <summary>Every size of a design's family that differs from it only in the number that sets its tests. Some may not exist.</summary>
    public static DesignSeries OfSizes(DesignParameters design)
    {
        (string parameter, long step, long most) = design.Blueprint.Growth;
        DesignSeries Falling(long largest) => new(1, largest, index => design.With(parameter, largest + 1 - index));

        // Smaller pools and narrower plates take more tests.
        return design.Blueprint switch
        {
            NearRegularBlueprint => Falling(NearRegularBlueprint.MostItemsPerTest(design.Items)),
            ArrayBlueprint array => Falling(Divide.Up(array.Items, array.Rows)),
            _ => new(1, most / step, index => design.With(parameter, index * step)),
        };
    }

    /// <summary>The lowest index that passes, given that all above it do; one past the last if none does.</summary>
    public long Lowest(Func<DesignParameters, bool> passes) =>
        First > Last || !passes(At(Last)) ? Last + 1 : Search.Between(First, Last, index => passes(At(index)));
}
