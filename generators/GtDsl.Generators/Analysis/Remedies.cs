namespace GtDsl.Generators;

/// <summary>Asks the planner for the values that a code fix writes.</summary>
internal static class Remedies
{
    /// <summary>
    /// The planner's r and s for a block design. A value that the user gave is kept if some design with it meets the regime.
    /// </summary>
    public static Remedy Planned(
        int items,
        int? testsPerItem,
        int? itemsPerTest,
        Regime regime,
        IReadOnlyCollection<Algorithm> decoders,
        CancellationToken cancellationToken
    )
    {
        decoders = decoders.Count > 0 ? decoders : [Algorithm.Comp, Algorithm.DD];
        BlockSearch free = new(items, WithTarget(regime, decoders), decoders, cancellationToken)
        {
            Rounds = (1, Math.Min(Limits.TestsPerItem, Limits.MatrixEntries / items)),
            Accepted = [Fault.OutsideDomain],
        };
        BlockSearch? kept = null;
        if (testsPerItem is int rounds && rounds <= free.Rounds.Most)
            kept = free with { Rounds = (rounds, rounds) };
        else if (itemsPerTest is int size)
            kept = free with { PoolSize = (size, size), Accepted = [Fault.OutsideDomain, Fault.Theorem1PoolSize] };

        DesignParameters? design = kept?.Cheapest() ?? free.Cheapest();
        return new(design?.TestsPerItem ?? 1, design?.ItemsPerTest ?? 1);
    }

    /// <summary>A linear regime that sets these decoders no target gets the default one.</summary>
    private static Regime WithTarget(Regime regime, IReadOnlyCollection<Algorithm> decoders)
    {
        if (regime is not LinearRegime linear || linear.For(decoders).HasTarget)
            return regime;

        LinearRegime forDD = linear with { MaxFalseNegativeRate = Regime.DefaultTarget };
        return forDD.For(decoders).HasTarget
            ? forDD
            : linear with
            {
                MaxFalsePositivesPerDefective = Regime.DefaultTarget,
            };
    }
}
