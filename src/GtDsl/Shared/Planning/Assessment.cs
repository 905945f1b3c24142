namespace GtDsl;

/// <summary>
/// Holds a design to its regime. The analyzer reports these faults and the planner searches for a design without any,
/// so a plan can't raise a warning.
/// </summary>
/// <param name="Items">n.</param>
/// <param name="Tests">T.</param>
/// <param name="Regime">A valid one, or none.</param>
/// <param name="Decoders">Those declared.</param>
internal sealed record Assessment(long Items, long Tests, Regime? Regime, IReadOnlyCollection<Algorithm> Decoders)
{
    /// <summary>Null for a matrix from a file.</summary>
    public DesignParameters? Design { get; init; }

    /// <summary>The matrix, where it is at hand.</summary>
    public Incidence? Matrix { get; init; }

    public int CertifiedDefectives { get; init; }

    public CancellationToken CancellationToken { get; init; }

    /// <summary>The decoder that the error target is held against. SCOMP counts as DD.</summary>
    public Algorithm? Strongest =>
        Decoders.Count == 0 ? null
        : Decoders.Any(Check.IsDD) ? Algorithm.DD
        : Algorithm.Comp;

    public long Defectives => Regime!.DefectivesAmong(Items);

    public double? MaxErrorProbability =>
        (Regime as SublinearRegime)?.MaxErrorProbability ?? (Regime as SizeConstrainedRegime)?.MaxErrorProbability;

    public bool IsBlock => Design?.Family is DesignFamily.DoublyRegular;

    public bool IsIndividualTesting =>
        Design?.IsIndividualTesting
        ?? (Tests == Items && Matrix?.Entries.Length == Items && CertifiedDefectives == Items);

    public bool IsCertified =>
        Regime is not null && CertifiedDefectives >= (Regime is LinearRegime ? Items : Defectives);

    /// <summary>Null where the seed decides and the matrix is too large to build.</summary>
    public long? KnownLargestPool => Design?.LargestPool ?? Matrix?.ColumnWeights().Max();

    /// <summary>Where it is not known, the greatest of T Poisson sizes is expected.</summary>
    public long LargestPool =>
        KnownLargestPool
        ?? (
            (double)Items * Design!.TestsPerItem / Tests is var mean
                ? Math.Min(Items, (long)Math.Ceiling(mean + Math.Sqrt(2 * mean * Math.Log(Tests))))
                : 0
        );

    /// <summary>Whether the design is held to some limit on its errors.</summary>
    public bool HasTarget =>
        Regime is LinearRegime linear ? linear.For(Decoders).HasTarget : Regime is not null && Strongest is not null;

    public bool HasPoolTooLarge => Regime is SizeConstrainedRegime regime && LargestPool > regime.MaxItemsPerTest;

    /// <summary>The argument that puts the regime outside the theorems' domain, if one does.</summary>
    public string? OutsideDomain =>
        Regime switch
        {
            SublinearRegime { Defectives: 1 } when Design is { Family: not DesignFamily.ReedSolomon } => nameof(
                SublinearRegime.Defectives
            ),
            SizeConstrainedRegime regime when !Ties.Below(regime.ThetaAt(Items), 1) => regime.Theta is null
                ? nameof(regime.Defectives)
                : nameof(regime.Theta),
            SizeConstrainedRegime regime when regime.BetaAt(Items) is 0 or >= 1 => regime.Beta is null
                ? nameof(regime.MaxItemsPerTest)
                : nameof(regime.Beta),
            _ => null,
        };

    /// <summary>The least r of Theorem 3, or of the COMP bound; null where neither is about this design and decoder.</summary>
    public double? SizeConstrainedRounds =>
        Regime is SizeConstrainedRegime regime
        && OutsideDomain is null
        && Strongest is { } decoder
        && (IsBlock || (Design?.Family is DesignFamily.UniformRegular && decoder == Algorithm.Comp))
            ? SizeConstrainedTheory.LeastRounds(regime.ThetaAt(Items), regime.BetaAt(Items, Design!.Size), decoder)
            : null;

    /// <summary>The tests above which another family is known to succeed; for the two with exact weights, only heuristically.</summary>
    public double? FamilyThreshold =>
        Regime is not SublinearRegime || OutsideDomain is not null || Strongest is not { } decoder
            ? null
            : Design?.Family switch
            {
                DesignFamily.Bernoulli => SublinearTheory.BernoulliThreshold(Items, Defectives, decoder),
                DesignFamily.NearConstant => SublinearTheory.NearConstantThreshold(Items, Defectives, decoder),
                DesignFamily.ConstantColumn or DesignFamily.UniformRegular when decoder == Algorithm.DD =>
                    SublinearTheory.NearConstantThreshold(Items, Defectives, decoder),
                _ => null,
            };

    /// <summary>The strongest converse that applies.</summary>
    public (double Tests, string Source) Converse
    {
        get
        {
            List<(double Tests, string Source)> all = [(0, "")];
            if (Defectives > 1)
            {
                all.Add(
                    (
                        SublinearTheory.UnconstrainedThreshold(Items, Defectives),
                        "the unconstrained threshold, under which every design"
                    )
                );
            }

            if (Defectives > 1 && Design?.Family is DesignFamily.Bernoulli)
            {
                all.Add(
                    (
                        SublinearTheory.BernoulliConverse(Items, Defectives),
                        "the Bernoulli converse, under which that design"
                    )
                );
            }

            if (Regime is SizeConstrainedRegime regime && OutsideDomain is null && regime.ThetaAt(Items) > 0)
            {
                double rounds = SizeConstrainedTheory.ConverseTestsPerItem(regime.ThetaAt(Items), regime.BetaAt(Items));
                all.Add(
                    (
                        rounds * Items / regime.MaxItemsPerTest,
                        $"Theorem 4's {Format.Real(rounds)} n/ρ, under which every design with such pools"
                    )
                );
            }

            // Testing each item alone always works, so a bound above n says nothing at this n.
            return all.Where(converse => converse.Tests <= Items).OrderBy(converse => converse.Tests).Last();
        }
    }

    public static Assessment Of(
        DesignParameters design,
        Regime? regime,
        IReadOnlyCollection<Algorithm> decoders,
        CancellationToken cancellationToken
    ) => new(design.Items, design.Tests, regime, decoders) { Design = design, CancellationToken = cancellationToken };

    /// <summary>The same regime and decoders on a design of this family with other numbers; null if there is no such design.</summary>
    public Assessment? With(int testsPerItem, long size) =>
        new DesignParameters(Design!.Family, Items, testsPerItem, size) is var design && design.Check() is null
            ? Of(design, Regime, Decoders, CancellationToken)
            : null;

    /// <summary>Lazily, and the costly one last.</summary>
    public IEnumerable<Fault> Faults()
    {
        if (IsIndividualTesting)
            return [];
        IEnumerable<Fault> faults = Tests >= Items ? [Fault.NoSaving] : [];
        if (HasPoolTooLarge)
            faults = faults.Append(Fault.PoolTooLarge);
        return Regime is null || IsCertified
            ? faults
            : faults.Concat(Regime is LinearRegime linear ? LinearFaults(linear.For(Decoders)) : ExactFaults());
    }

    /// <summary>By trials on a fixed matrix, by formula for a random one; null for a file that is too large.</summary>
    public Prediction? Predict() =>
        IsSimulated ? MatrixSimulation.Predict(Matrix!, (int)Defectives, CancellationToken)
        : Design is null ? null
        : Predictor.Predict(Design, Defectives, CancellationToken);

    public bool MissesErrorTarget() =>
        Strongest is { } decoder
        && MaxErrorProbability is double target
        && (
            IsSimulated || Design is null
                ? Predict()?.ErrorOf(decoder) > target
                : Predictor.Exceeds(Design, Defectives, decoder, target, CancellationToken)
        );

    private bool IsSimulated =>
        Design is null or { Family: DesignFamily.ReedSolomon }
        && Matrix is not null
        && Matrix.Entries.Length + Items + Tests <= MatrixSimulation.MostEntries;

    private IEnumerable<Fault> LinearFaults(LinearRegime regime)
    {
        if (!IsBlock)
        {
            if (
                regime.HasTarget
                && Predict() is { } predicted
                && (
                    predicted.FalseNegatives / Defectives > regime.MaxFalseNegativeRate
                    || predicted.FalsePositives / Defectives > regime.MaxFalsePositivesPerDefective
                )
            )
            {
                yield return Fault.PredictedError;
            }

            yield break;
        }

        if (regime.MissesFalseNegativeTarget(Design!.TestsPerItem, Design.Size))
            yield return Fault.Theorem2;
        if (regime.MissesFalsePositiveTarget(Design.TestsPerItem, Design.Size))
            yield return Fault.Theorem5;
    }

    private IEnumerable<Fault> ExactFaults()
    {
        foreach (Fault fault in TheoremFaults())
            yield return fault;
        if (MissesErrorTarget())
            yield return Fault.PredictedError;
    }

    /// <summary>For exact recovery, all but the prediction.</summary>
    public IEnumerable<Fault> TheoremFaults()
    {
        if (OutsideDomain is not null)
        {
            yield return Fault.OutsideDomain;
        }
        else if (Regime is SublinearRegime && IsBlock && Strongest == Algorithm.DD)
        {
            if (Design!.TestsPerItem < SublinearTheory.LeastTestsPerItem(Items, Defectives))
                yield return Fault.Theorem1Rounds;
            (long least, long most) = SublinearTheory.ItemsPerTestRange(Items, Defectives);
            if (Design.Size < least || Design.Size > most)
                yield return Fault.Theorem1PoolSize;
        }

        if (Design?.TestsPerItem < SizeConstrainedRounds)
            yield return Fault.Theorem3;
        if (FamilyThreshold is double threshold && !Ties.Below(threshold, Tests))
            yield return Fault.FamilyThreshold;
        if (Ties.Below(Tests, Converse.Tests))
            yield return Fault.Converse;
        if (Ties.Below(Tests, FiniteSize.CountingBound(Items, Defectives)))
            yield return Fault.CountingBound;
    }
}
