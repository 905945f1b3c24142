namespace GtDsl;

/// <summary>
/// Designs of one family and one number of rounds, numbered so that each rung has more tests and smaller pools than the last.
/// A higher rung should make fewer errors.
/// </summary>
/// <param name="First">The lowest rung.</param>
/// <param name="Last">The highest. If it is below the lowest, the ladder is empty.</param>
/// <param name="Rung">The design on a rung.</param>
internal sealed record Ladder(long First, long Last, Func<long, DesignParameters> Rung)
{
    /// <summary>Every ladder that a brief allows. Where two designs tie, the earlier ladder's is taken.</summary>
    public static IEnumerable<Ladder> AllFor(Brief brief)
    {
        // Only a certificate shows that a design never errs.
        if (brief.Regime.MaxWrongRuns == 0)
            return ReedSolomonLadders.For(brief);
        return ReedSolomonLadders.For(brief).Concat(BlockLadders.For(brief)).Concat(NearRegularLadder.For(brief));
    }

    /// <summary>Every size of a design's family that differs from it only in the number that sets its tests. Some may not exist.</summary>
    public static Ladder OfSizes(DesignParameters design)
    {
        (string parameter, long step, long most) = design.Blueprint.Growth;
        if (parameter != ParameterNames.ItemsPerTest)
            return new(1, most / step, rung => design.With(parameter, rung * step));

        long largest = NearRegularBlueprint.MostItemsPerTest(design.Items);
        return new(1, largest, rung => design.With(parameter, largest + 1 - rung));
    }

    /// <summary>The lowest rung that passes, given that all above it do; one past the last if none does.</summary>
    public long Lowest(Func<DesignParameters, bool> passes) =>
        First > Last || !passes(Rung(Last)) ? Last + 1 : Search.Between(First, Last, rung => passes(Rung(rung)));
}
