namespace GtDsl;

/// <summary>
/// The fewest mistakes that a decoder can make under noise, at any n. It is told the state of every item but one, so a test bears
/// on that item only if it holds no other defective. Where a design works this is nearly exact, and where it fails this is
/// hopeful: so it can condemn a design, and can't pass one. It is not in the paper.
/// </summary>
internal static class NoiseBound
{
    /// <summary>The bound assumes independent defectives and tests that share no second item, so it may be off by this factor.</summary>
    private const double Margin = 1.25;

    /// <summary>With fewer tests an item, a real decoder may call all of a pool's items, and so miss fewer than the bound's does.</summary>
    private const int RoundsToBoundMisses = 3;

    /// <summary>With T at least this many times r, the binomial number of an item's tests is close to Poisson.</summary>
    private const long SparseTestsPerRound = 20;

    /// <summary>The bound as a forecast, if it shows that some target is missed.</summary>
    public static Forecast? Condemning(Scenario scenario, IReadOnlyList<Target> targets)
    {
        if (scenario.Noise is null || targets.Count == 0)
            return null;

        Forecast bound = Of(scenario);
        return targets.Any(target => target.IsMissedBy(bound)) ? bound : null;
    }

    /// <summary>The bound as a forecast, for a scenario with noise.</summary>
    public static Forecast Of(Scenario scenario)
    {
        Noise noise = scenario.Noise!;
        (int rounds, long poolSize) = KindestShape(scenario);
        (double missed, double named) = Mistakes(scenario, MaskingShare(scenario));
        double traceless = TracelessShare(scenario, rounds, poolSize);
        missed = Math.Max(missed, traceless * scenario.MeanDefectives);
        double mistakes = missed + named;
        Figure wrongRuns = new(ChanceOfAny(mistakes), ChanceOfAny(mistakes / Margin), High: 1);

        double missedShare = 0;
        if (!scenario.Traits.AllowsForNoise)
        {
            missedShare = Numerics.Any(
                1 - noise.SensitivityWithCopies(poolSize),
                scenario.Matrix?.RowWeights().Least ?? rounds
            );

            // A run is wrong at least as often as its first defective is missed.
            if (scenario.Prior.Defectives is not null && missedShare > wrongRuns.Value)
                wrongRuns = new(missedShare, missedShare / Margin, High: 1);
        }
        else if (rounds >= RoundsToBoundMisses)
        {
            missedShare = missed / scenario.MeanDefectives;
        }
        else
        {
            missedShare = traceless;
        }

        // A decoder that knows less may name fewer items, so false positives have no bound of their own.
        return new(
            scenario.Decoder,
            ForecastBasis.Formula,
            wrongRuns,
            new(missedShare, missedShare / Margin, High: 1),
            new(named / scenario.MeanDefectives, Low: 0, High: double.PositiveInfinity)
        )
        {
            IsLowerBound = true,
            Work = WorkOf(scenario),
        };
    }

    /// <summary>The mean numbers of defectives missed and of sound items named in a run, by the best call on each item.</summary>
    /// <param name="scenario">One with noise.</param>
    /// <param name="maskingShare">The chance that another item of a pool is defective.</param>
    public static (double Missed, double Named) Mistakes(Scenario scenario, double maskingShare)
    {
        (int rounds, long poolSize) = KindestShape(scenario);
        double prevalence = scenario.MeanDefectives / scenario.Items;

        // Where each item draws its own tests, any other item may join it in one.
        double bears = scenario.Design?.Blueprint is ColumnBlueprint drawn
            ? Numerics.None(maskingShare * rounds / drawn.Tests, drawn.Items - 1)
            : Numerics.None(maskingShare, poolSize - 1);
        double sensitivity = scenario.Noise!.SensitivityWithCopies(poolSize);

        double[] bearing = HasPoissonTests(scenario) ? PoissonChances(rounds, bears) : BinomialChances(rounds, bears);

        // By the number of positive tests among those that bear on it: the chance of that, and of the item's state.
        double[] ifDefective = new double[bearing.Length];
        double[] ifSound = new double[bearing.Length];
        ifDefective[0] = prevalence;
        ifSound[0] = 1 - prevalence;
        double missed = 0;
        double named = 0;
        for (int tests = 0; tests < bearing.Length; tests++)
        {
            if (tests > 0)
            {
                AddTest(ifDefective, tests, sensitivity);
                AddTest(ifSound, tests, 1 - scenario.Noise.Specificity);
            }

            for (int positive = 0; positive <= tests; positive++)
            {
                if (ifDefective[positive] > ifSound[positive])
                    named += bearing[tests] * ifSound[positive];
                else
                    missed += bearing[tests] * ifDefective[positive];
            }
        }

        return (scenario.Items * missed, scenario.Items * named);
    }

    /// <summary>The chance that a run has any mistake, when it has so many on average.</summary>
    public static double ChanceOfAny(double mistakes) => -Numerics.ExpM1(-mistakes);

    /// <summary>The steps that the bound takes.</summary>
    public static long WorkOf(Scenario scenario)
    {
        const int SetupWork = 1_000;
        const int WorkOfATerm = 3;
        int rounds = KindestShape(scenario).Rounds;
        long mostTests = HasPoissonTests(scenario) ? MostPoissonTests(rounds) : rounds;
        return SetupWork + (WorkOfATerm * mostTests * mostTests);
    }

    /// <summary>An item's most tests and a pool's fewest items, which keep the bound hopeful where those vary.</summary>
    public static (int Rounds, long PoolSize) KindestShape(Scenario scenario)
    {
        if (scenario.Design is { } design)
        {
            long meanPool = (long)((double)design.Items * design.TestsPerItem / design.Tests);
            return (design.TestsPerItem, Math.Max(1, Math.Min(meanPool, design.ItemsPerTest ?? meanPool)));
        }

        // Past the limit on r the bound would take too long, so it is made as kind as can be instead.
        Incidence matrix = scenario.Matrix!;
        int rounds = matrix.RowWeights().Most;
        int smallestPool = matrix.ColumnWeights().Where(size => size > 0).DefaultIfEmpty(1).Min();
        return rounds > Limits.TestsPerItem ? (Limits.TestsPerItem, 1) : (rounds, smallestPool);
    }

    /// <summary>
    /// Under the Ct model, the share of defectives that put no copy into any of their wells. They look like sound items, of which
    /// a decoder that names only likely ones names a share of at most about the prevalence.
    /// </summary>
    private static double TracelessShare(Scenario scenario, int rounds, long poolSize)
    {
        if (scenario is not { Noise.Cts: { } cts, Traits.AllowsForNoise: true } || poolSize < rounds || rounds == 0)
            return 0;
        double namedByChance = Math.Min(1, 2 * scenario.MeanDefectives / scenario.Items);
        return cts.LostShare(poolSize / rounds) * (1 - namedByChance);
    }

    /// <summary>With exactly k, a defective has only k − 1 others to be masked by.</summary>
    private static double MaskingShare(Scenario scenario) =>
        scenario.Prior.Prevalence ?? ((scenario.MeanDefectives - 1) / scenario.Items);

    /// <summary>In a Bernoulli design r is only a mean, and the few items with far fewer tests make most of the mistakes.</summary>
    private static bool HasPoissonTests(Scenario scenario) =>
        scenario.Design is { Family: DesignFamily.Bernoulli } design
        && design.Tests >= SparseTestsPerRound * design.TestsPerItem;

    /// <summary>An item with more tests than this is rare, and hardly ever mistaken.</summary>
    private static int MostPoissonTests(int meanTests) => meanTests + 10;

    /// <summary>The chance of each number of an item's tests that bear on it, where it has exactly so many tests.</summary>
    private static double[] BinomialChances(int rounds, double bears)
    {
        double[] chances = new double[rounds + 1];
        chances[0] = 1;
        for (int tests = 1; tests <= rounds; tests++)
            AddTest(chances, tests, bears);
        return chances;
    }

    /// <summary>The same, where it has so many on average.</summary>
    private static double[] PoissonChances(int meanTests, double bears)
    {
        double mean = meanTests * bears;
        double[] chances = new double[MostPoissonTests(meanTests) + 1];
        chances[0] = Math.Exp(-mean);
        for (int tests = 1; tests < chances.Length; tests++)
            chances[tests] = chances[tests - 1] * mean / tests;
        return chances;
    }

    /// <summary>Turns the binomial distribution of one test fewer into that of so many tests.</summary>
    private static void AddTest(double[] chances, int tests, double chance)
    {
        for (int hits = tests; hits > 0; hits--)
            chances[hits] = (chances[hits] * (1 - chance)) + (chances[hits - 1] * chance);
        chances[0] *= 1 - chance;
    }
}
