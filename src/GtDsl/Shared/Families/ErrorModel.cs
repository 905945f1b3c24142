using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>
/// The formula behind the predictions. The number of positive tests is taken as normal, and given it the number of intruders
/// as Poisson. Given both, a defective is missed when each of its tests is spoilt by another defective or by an intruder.
/// </summary>
/// <param name="Defectives">k.</param>
/// <param name="Intruders">E[G].</param>
/// <param name="Masked">E[M]: the defectives' tests that hold another defective, over r.</param>
/// <param name="Spread">The standard deviation of ln E[G | positive tests].</param>
/// <param name="Missed">
/// For a number of intruders: the chance that DD misses a given defective, and how far its logarithm moves when the
/// positive tests are one standard deviation more.
/// </param>
internal sealed record ErrorModel(
    long Defectives,
    double Intruders,
    double Masked,
    double Spread,
    Func<double, (double Chance, double Tilt)> Missed
)
{
    /// <summary>A Reed–Solomon design is taken for a random one with the same rounds and pools.</summary>
    public static ErrorModel Of(DesignParameters design, long defectives) =>
        design.Family switch
        {
            DesignFamily.DoublyRegular => InRounds(design, design.Round, defectives),
            DesignFamily.UniformRegular => InRounds(
                design,
                new(Divide.Up(design.Items, design.Size), design.Size, 0),
                defectives
            ),
            DesignFamily.ReedSolomon => InRounds(
                design,
                RoundShape.WithPools(design.Items, Math.Min(design.Items, design.Size)),
                defectives
            ),
            DesignFamily.Bernoulli => Bernoulli(design, defectives),
            _ => InColumns(design, defectives),
        };

    public Prediction Predict()
    {
        double compError = 0,
            ddError = 0,
            missed = 0,
            total = 0,
            step = Spread < 0.3 ? 1 : 0.5;
        for (double z = -5; z <= 5; z += step)
        {
            double weight = Math.Exp(-z * z / 2),
                mean = Intruders * Math.Exp(Spread * (z - (Spread / 2)));
            foreach ((double intruders, double share) in PoissonWeights(mean))
            {
                (double chance, double tilt) = Missed(intruders);
                chance = chance == 0 ? 0 : Math.Min(1, chance * Math.Exp(tilt * (z - (tilt / 2))));
                ddError += weight * share * Any(chance, Defectives);
                missed += weight * share * chance;
            }

            compError -= weight * ExpM1(-mean);
            total += weight;
        }

        return new(
            Math.Min(1, compError / total),
            Math.Min(1, ddError / total),
            Intruders,
            Defectives * Math.Min(1, missed / total)
        );
    }

    private static ErrorModel InRounds(DesignParameters design, RoundShape round, long defectives)
    {
        long items = design.Items;
        int rounds = design.TestsPerItem;
        double positive = FiniteSize.Accompanied(items, round, defectives),
            slots = (items - defectives) * positive,
            size = (double)items / round.Pools;
        double deviation = CountDeviation(
            round.Pools,
            LogDisjoint(items, defectives, round.Smallest),
            LogDisjoint(items, defectives, 2 * round.Smallest)
        );

        // An intruder takes any sound slot of a positive pool. A defective that is alone has s − 1 of those.
        double otherPositive = -ExpM1(LogDisjoint(items - round.Largest, defectives - 1, round.Smallest));
        double otherSlots = Math.Max(0, ((items - size) * otherPositive) - defectives + 1);
        double masked = FiniteSize.Accompanied(items, round, defectives - 1);
        Spoiling test = new(
            1 - masked,
            size <= 1 ? 0 : (size - 1) / (size - 1 + otherSlots),
            AloneSlope((double)defectives / round.Pools) / defectives,
            (slots + defectives) / size
        );
        double spread = slots < 1 ? 0 : Math.Sqrt(rounds * Log1P(Math.Min(1, Math.Pow(deviation * size / slots, 2))));
        return new(
            defectives,
            (items - defectives) * Math.Pow(positive, rounds),
            defectives * masked,
            spread,
            intruders => test.All(rounds, intruders, deviation / Math.Sqrt(rounds))
        );
    }

    private static ErrorModel InColumns(DesignParameters design, long defectives)
    {
        double tests = design.Tests,
            draws = design.TestsPerItem;
        bool replaces = design.Family == DesignFamily.NearConstant;
        double joins = replaces ? Any(1 / tests, draws) : draws / tests,
            positives = tests * Any(joins, defectives);
        double avoidsTwo = replaces
            ? draws * Log1P(-Math.Min(1, 2 / tests))
            : LogDisjoint(design.Tests, design.TestsPerItem, 2);
        double deviation = CountDeviation(design.Tests, defectives * Log1P(-joins), defectives * avoidsTwo);

        // An intruder's tests all lie among the positive ones.
        double within = 1,
            spread = Math.Min(5, draws * deviation / positives);
        for (int drawn = 0; drawn < draws; drawn++)
            within *= replaces ? positives / tests : Math.Max(0, positives - drawn) / (tests - drawn);
        Spoiling test = new(
            None(joins, defectives - 1),
            replaces ? Any(Math.Min(1, 1 / positives), draws) : Math.Min(1, draws / positives),
            AloneSlope(defectives * joins) / (defectives * draws),
            positives
        );
        return new(
            defectives,
            (design.Items - defectives) * Math.Min(1, within * Math.Exp(spread * spread * (1 - (1 / draws)) / 2)),
            defectives * joins * tests / draws * Any(joins, defectives - 1),
            spread,
            intruders => test.All(draws, intruders, deviation)
        );
    }

    private static ErrorModel Bernoulli(DesignParameters design, long defectives)
    {
        double tests = design.Tests,
            joins = design.TestsPerItem / tests,
            negative = None(joins, defectives),
            clears = joins * negative;
        return new(
            defectives,
            (design.Items - defectives) * None(clears, tests),
            defectives * Any(joins, defectives - 1),
            Math.Min(5, Math.Sqrt(tests * Log1P(clears * (joins - clears) / Math.Pow(1 - clears, 2)))),
            intruders => (None(joins * None(joins, defectives - 1 + intruders), tests), 0)
        );
    }

    /// <summary>With this many defectives a test on average, one more positive test means so many more with a single defective.</summary>
    private static double AloneSlope(double load) => load < 1e-4 ? 2 : load * load / (ExpM1(load) - load);

    /// <summary>The standard deviation of the number of negative tests, from the log chances that one is and that two are.</summary>
    private static double CountDeviation(long tests, double logOne, double logTwo)
    {
        double one = Math.Exp(logOne);
        return tests is 1 or > 1_000_000_000 || one == 0
            ? 0
            : Math.Sqrt(
                Math.Max(0, tests * one * (((tests - 1) * one * ExpM1(logTwo - (2 * logOne))) - ExpM1(logOne)))
            );
    }

    /// <summary>For a large mean, five Gauss–Hermite points stand for the whole distribution.</summary>
    private static IEnumerable<(double Count, double Weight)> PoissonWeights(double mean)
    {
        if (mean > 16)
        {
            foreach (
                (double z, double chance) in new[]
                {
                    (-2.85697, 0.0112574),
                    (-1.355626, 0.2220759),
                    (0, 0.5333334),
                    (1.355626, 0.2220759),
                    (2.85697, 0.0112574),
                }
            )
            {
                yield return (mean + (z * Math.Sqrt(mean)), chance);
            }

            yield break;
        }

        double weight = Math.Exp(-mean);
        for (int count = 0; count < 6 + mean + (5 * Math.Sqrt(mean)); weight *= mean / ++count)
            yield return (count, weight);
    }

    /// <summary>How one test of a defective gets spoilt.</summary>
    /// <param name="Alone">The chance that no other defective is in it.</param>
    /// <param name="Hit">The chance that a given intruder is.</param>
    /// <param name="Slope">How much <paramref name="Alone"/> rises with one more positive test.</param>
    /// <param name="Positives">The positive tests that an intruder chooses among.</param>
    private readonly record struct Spoiling(double Alone, double Hit, double Slope, double Positives)
    {
        public (double Chance, double Tilt) All(double tests, double intruders, double deviation)
        {
            double clean = None(Hit, intruders),
                spoilt = Math.Max(0, 1 - (Alone * clean));
            return spoilt == 0
                ? (0, 0)
                : (
                    Math.Pow(spoilt, tests),
                    -tests * deviation * clean * (Slope + (Alone * intruders * Hit / Positives)) / spoilt
                );
        }
    }
}
