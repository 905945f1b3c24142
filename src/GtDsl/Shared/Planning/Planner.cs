namespace GtDsl;

/// <summary>Finds the fewest tests that meet a target. A later release may find a better plan, so write the plan's numbers down.</summary>
public static class Planner
{
    /// <summary>More rounds than any linear optimum has for a prevalence above 1e-15 and a target above 1e-30.</summary>
    private const int MostUsefulRounds = 200;

    /// <summary>The cheapest design that raises no warning in the regime; individual testing where there is none.</summary>
    public static Plan Plan(
        long items,
        Regime regime,
        PlanOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options = PlanOptions.Checked(options);
        Problem.ThrowIfAny((regime ?? throw new ArgumentNullException(nameof(regime))).Check(items));
        Algorithm[] decoders = regime is LinearRegime linear
            ? DecodersFor(linear)
            : [.. new[] { Algorithm.Comp, options.Algorithm }.Distinct()];
        long largestPool = Math.Min(
            options.LargestPool(items),
            (regime as SizeConstrainedRegime)?.MaxItemsPerTest ?? items
        );

        // In order of preference, since the first of equals wins: a certain answer is better than a likely one.
        List<Plan> plans = [new(DesignParameters.DoublyRegular(items, 1, 1), regime, decoders)];
        if (
            regime is not LinearRegime
            && options.AllowReedSolomon
            && ReedSolomon(items, regime.DefectivesAmong(items), options.MostRounds, largestPool) is { } code
        )
        {
            plans.Add(new(code, regime, decoders));
        }

        foreach (Regime reading in Readings(items, regime, largestPool))
        {
            if (
                new BlockSearch(items, reading, decoders, cancellationToken)
                {
                    Rounds = (1, options.MostRounds),
                    PoolSize = (1, largestPool),
                }.Cheapest() is
                { } design
            )
            {
                plans.Add(new(design, reading, decoders));
            }
        }

        return plans.OrderBy(plan => plan.Parameters.Tests).First();
    }

    /// <summary>The least r/s that meets a linear regime's targets as n grows. A tie goes to the smaller r; (1, 1) is individual testing.</summary>
    public static (int TestsPerItem, long ItemsPerTest) Optimum(LinearRegime regime, PlanOptions? options = null)
    {
        options = PlanOptions.Checked(options);
        Problem.ThrowIfAny((regime ?? throw new ArgumentNullException(nameof(regime))).Check(Limits.Items));
        DecodersFor(regime);
        (int Rounds, long Size) best = (1, 1);
        long largest = options.LargestPool(Limits.Items);
        for (int rounds = 1; rounds <= Math.Min(options.MostRounds, MostUsefulRounds); rounds++)
        {
            bool Fails(long size) =>
                size > largest || Theorem2.Misses(regime, rounds, size) || Theorem5.Misses(regime, rounds, size);
            long better = (best.Size * rounds / best.Rounds) + 1;
            if (!Fails(better))
                best = (rounds, Search.Between(better, largest + 1, Fails) - 1);
        }

        return best;
    }

    /// <summary>
    /// The first stage that makes conservative two-stage testing cheapest; see <see cref="FiniteSize.TwoStageTests"/>.
    /// Null where testing each item alone is as cheap.
    /// </summary>
    public static DesignParameters? TwoStage(long items, long defectives, PlanOptions? options = null)
    {
        options = PlanOptions.Checked(options);
        Guard.Counts(items, defectives);

        // Search whichever is the smaller number, the pools or their size: in the other the cost has flat steps.
        long largest = options.LargestPool(items),
            fewestPools = Divide.Up(items, largest);
        bool byPools = Math.Min(largest, items / defectives) > Math.Sqrt(items);
        DesignParameters With(int rounds, long value) =>
            new(new DoublyRegularBlueprint(items, rounds, byPools ? Divide.Up(items, fewestPools + value - 1) : value));
        (int, long)? best = Cheapest(options, byPools ? items - fewestPools + 1 : largest, items, (rounds, value) =>
            FiniteSize.TwoStageTests(With(rounds, value), defectives)
        );
        return best is var (bestRounds, bestValue) ? With(bestRounds, bestValue) : null;
    }

    /// <summary>The r and s with the least <see cref="LinearTheory.TwoStageCost"/>; null where testing each item alone is as cheap.</summary>
    public static (int TestsPerItem, long ItemsPerTest)? TwoStageOptimum(double prevalence, PlanOptions? options = null)
    {
        options = PlanOptions.Checked(options);
        return Cheapest(options, options.LargestPool(Limits.Items), 1, (rounds, size) =>
            LinearTheory.TwoStageCost(prevalence, rounds, size)
        );
    }

    /// <summary>The r, and the value from 1 to <paramref name="most"/>, that cost least; null unless that is below <paramref name="individual"/>.</summary>
    private static (int, long)? Cheapest(
        PlanOptions options,
        long most,
        double individual,
        Func<int, long, double> cost
    )
    {
        (int Rounds, long Value)? best = null;
        double least = individual;
        for (int rounds = 1; rounds <= Math.Min(options.MostRounds, (best?.Rounds ?? 0) + 6); rounds++)
        {
            long value = Search.Minimum(most, candidate => cost(rounds, candidate));
            if (cost(rounds, value) is double here && here < least)
                (best, least) = ((rounds, value), here);
        }

        return best;
    }

    private static Algorithm[] DecodersFor(LinearRegime regime) =>
        !regime.HasTarget
            ? throw new ArgumentException(
                "A plan needs MaxFalseNegativeRate, MaxFalsePositivesPerDefective or both.",
                nameof(regime)
            )
        : regime.MaxFalseNegativeRate is null ? [Algorithm.Comp]
        : [Algorithm.Comp, Algorithm.DD];

    /// <summary>The regimes whose theorems could cover the problem, the one asked for first.</summary>
    private static IEnumerable<Regime> Readings(long items, Regime regime, long largestPool)
    {
        (long defectives, double target) = regime switch
        {
            SublinearRegime free when largestPool < items || free.Defectives == 1 => (
                free.Defectives,
                free.MaxErrorProbability
            ),
            SizeConstrainedRegime limited
                when limited is { Theta: null, Beta: null } || Domain.Beta(limited, items) >= 1 => (
                limited.Defectives,
                limited.MaxErrorProbability
            ),
            _ => (0, 0),
        };

        // Theorem 4's first term, n / (ρ (1 − β)), is least at ρ = n / (e k), so a tighter limit can be met with fewer tests.
        long tighter = Math.Max(1, Math.Min(largestPool, (long)(items / (Math.E * Math.Max(1, defectives)))));
        Regime[] others =
            defectives == 0
                ? []
                :
                [
                    new SublinearRegime(defectives, target),
                    new SizeConstrainedRegime(defectives, largestPool, target),
                    new SizeConstrainedRegime(defectives, tighter, target),
                ];
        return others.Prepend(regime).Distinct();
    }

    /// <summary>The cheapest whose certificate covers k.</summary>
    private static DesignParameters? ReedSolomon(long items, long defectives, int mostRounds, long largestPool) =>
        Enumerable
            .Range(2, Limits.FieldSize - 1)
            .Select(size => (Size: size, Rounds: new ReedSolomonBlueprint(items, 1, size).RoundsFor(defectives)))
            .Where(code => code.Rounds <= Math.Min(mostRounds, code.Size + 1) && FiniteField.Exists(code.Size))
            .Select(code => new DesignParameters(new ReedSolomonBlueprint(items, (int)code.Rounds, code.Size)))
            .Where(design => design.Blueprint.LargestPool <= largestPool)
            .OrderBy(design => design.Tests)
            .FirstOrDefault();
}
