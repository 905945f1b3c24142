namespace GtDsl;

/// <summary>Finds the block design that makes two-stage testing cheapest.</summary>
internal static class TwoStageSearch
{
    /// <summary>The cost has one dip in r, so the search ends this many rounds past the best so far.</summary>
    private const int RoundsPastTheBest = 6;

    /// <summary>Null where testing each item alone is as cheap.</summary>
    public static DesignParameters? Cheapest(long items, Prior prior, PlanOptions options)
    {
        // Search whichever is the smaller number, the pools or their size: in the other the cost has flat steps.
        long largest = options.LargestPool(items);
        long fewestPools = Divide.Up(items, largest);
        bool byPools = Math.Min(largest, items / prior.Typical(items)) > Math.Sqrt(items);
        DoublyRegularBlueprint With(int rounds, long value) =>
            new(items, rounds, byPools ? Divide.Up(items, fewestPools + value - 1) : value);

        double Cost(int rounds, long value)
        {
            DoublyRegularBlueprint design = With(rounds, value);
            PassedOn retests = ByFormula(design, prior, options.RealNoise);
            return design.Tests + retests.Defective + retests.Sound;
        }

        long most = byPools ? items - fewestPools + 1 : largest;
        int mostRounds = Brief.DeclarableRounds(items, options.MostRounds);
        return Minimum(mostRounds, most, items, Cost) is var (bestRounds, bestValue)
            ? new(With(bestRounds, bestValue))
            : null;
    }

    /// <summary>The figures of the very matrix. With one round every seed gives the same, and the formula is exact.</summary>
    public static TwoStagePlan Measure(
        DesignParameters design,
        Prior prior,
        PlanOptions options,
        CancellationToken cancellationToken
    )
    {
        PassedOn retests = ByFormula((DoublyRegularBlueprint)design.Blueprint, prior, options.RealNoise);
        Scenario scenario = Scenario.Of(design, prior, Algorithm.Comp) with
        {
            Seed = options.Seed,
            Noise = options.RealNoise,
        };
        if (
            design.TestsPerItem > 1
            && Predictor.Predict(scenario, Effort.Moderate, null, cancellationToken)
                is { IsOfThisMatrix: true } forecast
        )
        {
            retests = retests with { Sound = forecast.FalsePositivesPerDefective * scenario.MeanDefectives };
        }

        return new(design, options.Seed, prior, options.RealNoise, retests);
    }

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

    /// <summary>An item is retested if all its pools read positive. Given k, the rounds are independent.</summary>
    private static PassedOn ByFormula(DoublyRegularBlueprint design, Prior prior, Noise? noise)
    {
        RoundShape round = design.Round;
        double sensitivity = noise is null
            ? 1
            : round.MeanOverItems(
                design.Items,
                noise.SensitivityAt(round.Largest),
                noise.SensitivityAt(round.Smallest)
            );
        double falseAlarm = 1 - (noise?.Specificity ?? 1);

        double SoundRetests(long defectives)
        {
            double withDefective = RoundErrors.Accompanied(design.Items, round, Math.Min(defectives, design.Items - 1));
            double readsPositive = (withDefective * sensitivity) + ((1 - withDefective) * falseAlarm);
            return (design.Items - defectives) * Math.Pow(readsPositive, design.TestsPerItem);
        }

        return new(
            prior.Mean(design.Items) * Math.Pow(sensitivity, design.TestsPerItem),
            prior.Weights(design.Items).Sum(term => term.Weight * SoundRetests(term.Defectives))
        );
    }
}
