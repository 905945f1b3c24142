namespace GtDsl;

/// <summary>Finds the block design that makes two-stage testing cheapest.</summary>
internal sealed class TwoStageSearch(long items, Prior prior, PlanOptions options)
{
    /// <summary>The cost has one dip in r, so the search ends this many rounds past the best so far.</summary>
    private const int RoundsPastTheBest = 6;

    /// <summary>A tiny limit on false positives may need many rounds, but never this many.</summary>
    private const int MostRoundsForATarget = 64;

    /// <summary>The matrices that are measured before the search gives up on all but Dorfman's, whose formula is exact.</summary>
    private const int MostMeasured = 16;

    private int MostRounds => PlanRequest.DeclarableRounds(items, options.MostRounds);

    private long LargestPool => options.LargestPool(items);

    private long FewestPools => Divide.Up(items, LargestPool);

    /// <summary>The search runs over whichever is the smaller number, the pools or their size: in the other the cost has flat steps.</summary>
    private bool CountsPools => Math.Min(LargestPool, items / prior.Typical(items)) > Math.Sqrt(items);

    private long MostValue => CountsPools ? items - FewestPools + 1 : LargestPool;

    /// <summary>The r, and the value from 1 to <paramref name="most"/>, that cost least; null unless that is below <paramref name="individual"/>.</summary>
    public static (int Rounds, long Value)? Minimum(
        int mostRounds,
        long most,
        double individual,
        Func<int, long, double> cost
    )
    {
        (int Rounds, long Value)? best = null;
        double least = individual;
        for (int rounds = 1; rounds <= Math.Min(mostRounds, (best?.Rounds ?? 0) + RoundsPastTheBest); rounds++)
        {
            long value = Search.Minimum(most, candidate => cost(rounds, candidate));
            double here = cost(rounds, value);
            if (here < least)
            {
                best = (rounds, value);
                least = here;
            }
        }

        return best;
    }

    /// <summary>The design with the fewest tests for each defective that it finds. Null where testing each item alone is as good.</summary>
    public DesignParameters? Cheapest()
    {
        double Cost(int rounds, long value)
        {
            TwoStagePlan plan = ByFormula(With(rounds, value));
            return plan.ExpectedTests / plan.Sensitivity;
        }

        double individual = items / (options.RealNoise?.SensitivityAt(1) ?? 1);
        return Minimum(MostRounds, MostValue, individual, Cost) is var (bestRounds, bestValue)
            ? With(bestRounds, bestValue)
            : null;
    }

    /// <summary>The plan with the fewest tests whose own matrix meets the targets. Null where none saves tests.</summary>
    public TwoStagePlan? CheapestWithin(IReadOnlyList<Target> targets, CancellationToken cancellationToken)
    {
        // A matrix may name more sound items than the formula says. Then the same rounds are tried with one pool more.
        List<(TwoStagePlan Plan, bool IsMeasured)> candidates =
        [
            .. EachRoundsCheapest(targets).Select(plan => (plan, false)),
        ];
        for (int measured = 0; candidates.Count > 0; )
        {
            (TwoStagePlan plan, bool isMeasured) = candidates
                .OrderBy(candidate => candidate.Plan.ExpectedTests)
                .First();
            if (plan.ExpectedTests >= items)
                return null;
            if (isMeasured || plan.FirstStage.TestsPerItem == 1)
                return plan;

            candidates.Remove((plan, false));
            if (measured++ >= MostMeasured)
                continue;

            TwoStagePlan ofMatrix = Measure(plan.FirstStage, cancellationToken);
            if (ofMatrix.Errors.AreWithin(targets))
                candidates.Add((ofMatrix, true));
            else if (WithSmallerPools(plan.FirstStage) is { } next)
                candidates.Add((ByFormula(next), false));
        }

        return null;
    }

    /// <summary>The figures of the very matrix. With one round every seed gives the same, and the formula is exact.</summary>
    public TwoStagePlan Measure(DesignParameters design, CancellationToken cancellationToken)
    {
        PassedOn retests = Retests(design);
        Scenario scenario = Scenario.Of(design, prior, Algorithm.Comp) with
        {
            Seed = options.Seed,
            Noise = options.RealNoise,
        };
        if (
            design.TestsPerItem > 1
            && Predictor.Predict(scenario, Effort.Moderate, [], cancellationToken) is { IsOfThisMatrix: true } forecast
        )
        {
            retests = retests with { Sound = forecast.FalsePositivesPerDefective * scenario.MeanDefectives };
        }

        return new(design, options.Seed, prior, options.RealNoise, retests);
    }

    /// <summary>For each number of rounds, the cheapest pools that meet the targets by the formula. Smaller pools never err more.</summary>
    private IEnumerable<TwoStagePlan> EachRoundsCheapest(IReadOnlyList<Target> targets)
    {
        double least = items;
        int lastRounds = MostRoundsForATarget;
        for (int count = 1; count <= Math.Min(MostRounds, lastRounds); count++)
        {
            int rounds = count;
            TwoStagePlan OfSize(long size) => ByFormula(DesignParameters.DoublyRegular(items, rounds, size));
            bool Fails(long size) => !OfSize(size).Errors.AreWithin(targets);
            if (Fails(1))
                continue;

            long largest = Fails(LargestPool) ? Search.Between(1, LargestPool, Fails) - 1 : LargestPool;
            TwoStageSearch within = new(items, prior, options with { MaxItemsPerTest = largest });
            long value = Search.Minimum(within.MostValue, candidate =>
                ByFormula(within.With(rounds, candidate)).ExpectedTests
            );
            TwoStagePlan plan = ByFormula(within.With(rounds, value));
            if (!plan.Errors.AreWithin(targets))
                continue;

            yield return plan;
            if (plan.ExpectedTests < least)
            {
                least = plan.ExpectedTests;
                lastRounds = rounds + RoundsPastTheBest;
            }
        }
    }

    private DesignParameters With(int rounds, long value) =>
        new(new DoublyRegularBlueprint(items, rounds, CountsPools ? Divide.Up(items, FewestPools + value - 1) : value));

    private DesignParameters? WithSmallerPools(DesignParameters design)
    {
        long size = Math.Min(
            design.Blueprint.LargestPool!.Value - 1,
            Divide.Up(items, design.Blueprint.PoolsPerRound + 1)
        );
        return size < 1 ? null : design.With(ParameterNames.ItemsPerTest, size);
    }

    private TwoStagePlan ByFormula(DesignParameters design) =>
        new(design, options.Seed, prior, options.RealNoise, Retests(design));

    /// <summary>An item is retested if all its pools read positive. Given k, the rounds are independent.</summary>
    private PassedOn Retests(DesignParameters design)
    {
        Noise? noise = options.RealNoise;
        RoundShape round = ((DoublyRegularBlueprint)design.Blueprint).Round;
        if (noise?.Cts is not null)
            return new WeakSampleStages(noise, items, round, design.TestsPerItem).PassOn(prior);

        double sensitivity = noise is null
            ? 1
            : round.MeanOverItems(items, noise.SensitivityAt(round.Largest), noise.SensitivityAt(round.Smallest));
        double falseAlarm = 1 - (noise?.Specificity ?? 1);

        double SoundRetests(long defectives)
        {
            double withDefective = RoundErrors.Accompanied(items, round, Math.Min(defectives, items - 1));
            double readsPositive = (withDefective * sensitivity) + ((1 - withDefective) * falseAlarm);
            return (items - defectives) * Math.Pow(readsPositive, design.TestsPerItem);
        }

        return new(
            prior.Mean(items) * Math.Pow(sensitivity, design.TestsPerItem),
            prior.Weights(items).Sum(term => term.Weight * SoundRetests(term.Defectives))
        );
    }
}
