namespace GtDsl.Generators;

/// <summary>The values that a code fix writes. They travel as a diagnostic's properties, so the fix does no mathematics.</summary>
internal sealed record Remedy(int? TestsPerItem = null, long? ItemsPerTest = null)
{
    public IEnumerable<(string Key, string Value)> Properties =>
        new (string Key, long? Value)[]
        {
            (MemberNames.TestsPerItem, TestsPerItem),
            (MemberNames.ItemsPerTest, ItemsPerTest),
        }
            .Where(property => property.Value is not null)
            .Select(property => (property.Key, Format.Plain(property.Value!.Value)));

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
        if (regime is LinearRegime linear && !linear.For(decoders).HasTarget)
        {
            regime = decoders.Any(Check.IsDD)
                ? linear with
                {
                    MaxFalseNegativeRate = Regime.DefaultTarget,
                }
                : linear with
                {
                    MaxFalsePositivesPerDefective = Regime.DefaultTarget,
                };
        }

        BlockSearch free = new(items, regime, decoders, cancellationToken)
        {
            Rounds = (1, Math.Min(Limits.TestsPerItem, Limits.MatrixEntries / items)),
            Accepted = [Fault.OutsideDomain],
        };
        BlockSearch? kept =
            testsPerItem is int rounds && rounds <= free.Rounds.Most ? free with { Rounds = (rounds, rounds) }
            : itemsPerTest is int size
                ? free with
                {
                    PoolSize = (size, size),
                    Accepted = [Fault.OutsideDomain, Fault.Theorem1PoolSize],
                }
            : null;
        DesignParameters? design = kept?.Cheapest() ?? free.Cheapest();
        return new(design?.TestsPerItem ?? 1, design?.Size ?? 1);
    }

    /// <summary>Why the result would be no design, or past a size limit, if it would.</summary>
    public Problem? Obstacle(DesignParameters design) =>
        new DesignParameters(
            design.Family,
            design.Items,
            TestsPerItem ?? design.TestsPerItem,
            ItemsPerTest ?? design.Size
        )
            is var changed
            ? changed.Check() ?? changed.CheckMatrixSize()
            : null;

    public override string ToString() =>
        string.Join(", ", Properties.Select(property => $"{property.Key} = {property.Value}"));
}
