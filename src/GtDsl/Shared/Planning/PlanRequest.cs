namespace GtDsl;

/// <summary>What a plan must achieve, and the limits that it must keep to.</summary>
/// <param name="Items">n.</param>
/// <param name="Regime">A valid one.</param>
/// <param name="Decoders">Those to be declared.</param>
internal sealed record PlanRequest(long Items, Regime Regime, IReadOnlyList<Algorithm> Decoders)
{
    /// <summary>Names the matrix that is measured.</summary>
    public long Seed { get; init; }

    public Noise? Noise { get; init; }

    public (int Least, int Most) Rounds { get; init; } = (1, Limits.TestsPerItem);

    public long LargestPool { get; init; } = Items;

    /// <summary>A pool size that the user has chosen already.</summary>
    public long? FixedPoolSize { get; init; }

    /// <summary>A design with this many tests saves nothing.</summary>
    public long TooManyTests { get; init; } = Items;

    public bool AllowsReedSolomon { get; init; }

    /// <summary>Whether the design is for a declaration that exists, whose regime and family can't change.</summary>
    public bool IsForDeclaration { get; init; }

    public IEnumerable<Target> Targets => Target.StatedAndImplied(SettingOf(Individual, Regime));

    public DesignParameters Individual => DesignParameters.DoublyRegular(Items, 1, 1);

    /// <summary>Whether the user has stated the exponents, and so asks for the theorem that has them.</summary>
    public bool StatesExponents =>
        Regime is SizeConstrainedRegime { StatesExponents: true } regime && Domain.Beta(regime, Items) < 1;

    public int MostRounds => DeclarableRounds(Items, Rounds.Most);

    /// <summary>Whether the search goes by <see cref="CostlyTrials"/>.</summary>
    public bool HasCostlyTrials =>
        !IsForDeclaration
        && Items > CostlyTrials.MostItemsOfCheapTrials
        && (Noise is not null || Decoders.Any(decoder => AlgorithmTraits.Of(decoder).AllowsForNoise));

    /// <summary>Why no one-stage design can be looked for, if none can. Noise has no formula, so every candidate is simulated.</summary>
    public Problem? Obstacle =>
        Noise is not null && Items > Limits.NoisyPlanItems
            ? new(
                nameof(Items),
                $"Under noise, one stage is planned for up to {Format.Count(Limits.NoisyPlanItems)} items; split the items into batches, and plan one",
                IsLimit: true
            )
            : null;

    /// <summary>A request from a caller's arguments, which it checks.</summary>
    public static PlanRequest Of(long items, Regime regime, PlanOptions? options)
    {
        options = PlanOptions.Checked(options);
        Problem.ThrowIfAny(Guard.NotNull(regime, nameof(regime)).Check(items));
        if (regime is LinearRegime linear)
        {
            RequireTarget(linear);
            regime = AlgorithmTraits.Of(options.Algorithm).ErrsBothWays(options.RealNoise)
                ? linear.WithBothTargets()
                : linear;
        }

        return new(items, regime, DecodersFor(regime, options))
        {
            Seed = options.Seed,
            Noise = options.RealNoise,
            Rounds = (1, options.MostRounds),
            LargestPool = Math.Min(
                options.LargestPool(items),
                (regime as SizeConstrainedRegime)?.MaxItemsPerTest ?? items
            ),
            AllowsReedSolomon = options.AllowReedSolomon,
        };
    }

    /// <summary>The most rounds, up to a limit. Where the items can be declared at all, so must the whole matrix be.</summary>
    public static int DeclarableRounds(long items, int limit) =>
        items > Limits.MatrixSide ? limit : (int)Math.Min(limit, Limits.MatrixEntries / items);

    public static void RequireTarget(LinearRegime regime)
    {
        if (!regime.HasTarget)
        {
            throw new ArgumentException(
                "A plan needs MaxFalseNegativeRate, MaxFalsePositivesPerDefective or both.",
                nameof(regime)
            );
        }
    }

    public Setting SettingOf(DesignParameters design, Regime regime) =>
        Setting.Of(design, regime, Decoders) with
        {
            Seed = Seed,
            Noise = Noise,
            CertifiedDefectives = design.Blueprint.KnownCertificate?.Defectives ?? 0,
        };

    /// <summary>The regimes that say what was asked for and could be declared with this design, the one asked for first.</summary>
    public IEnumerable<Regime> Readings(DesignParameters design)
    {
        yield return Regime;
        if (IsForDeclaration || StatesExponents || Regime.MaxWrongRuns is not double target)
            yield break;

        long defectives = Regime.DefectivesAmong(Items);
        yield return new SublinearRegime(defectives, target);
        yield return new SizeConstrainedRegime(defectives, LargestPool, target);
        yield return new SizeConstrainedRegime(defectives, PoolSizeOf(design), target);
    }

    /// <summary>The size that is held to the limit: the declared one, where the family has one.</summary>
    public static long PoolSizeOf(DesignParameters design) =>
        design.ItemsPerTest ?? design.Blueprint.LargestPool!.Value;

    private static Algorithm[] DecodersFor(Regime regime, PlanOptions options)
    {
        // Beside COMP, a limit on false positives would be COMP's.
        AlgorithmTraits decoder = AlgorithmTraits.Of(options.Algorithm);
        bool hasBothTargets = regime is LinearRegime && decoder.ErrsBothWays(options.RealNoise);
        if (hasBothTargets || (options.RealNoise is not null && decoder.AllowsForNoise))
            return [options.Algorithm];
        if (regime is not LinearRegime linear)
            return [.. new[] { Algorithm.Comp, options.Algorithm }.Distinct()];

        // COMP misses nothing, so a limit on misses is about DD unless a better decoder is asked for.
        Algorithm missing = options.Algorithm == Algorithm.Comp ? Algorithm.DD : options.Algorithm;
        return linear.MaxFalseNegativeRate is null ? [Algorithm.Comp] : [Algorithm.Comp, missing];
    }
}
