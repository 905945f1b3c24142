using static GtDsl.BeliefMath;

namespace GtDsl;

/// <summary>A matrix, its assay and its priors, as belief propagation needs them. It is immutable and safe to share between threads.</summary>
internal sealed class BeliefModel
{
    /// <summary>The level of a negative result that clears its pool: far below what other tests can make up.</summary>
    private const int ClearedLevel = -(1 << 20);

    /// <summary>With no more entries than this, leaving items out saves too little to be worth any error.</summary>
    private const int SmallMatrix = 1_000;

    /// <summary>The same prior for every item, and the assay's sensitivity for each pool's size.</summary>
    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="itemsIn">Its transpose.</param>
    /// <param name="noise">Null for error-free tests.</param>
    /// <param name="prevalence">The prior.</param>
    public BeliefModel(Incidence testsOf, Incidence itemsIn, Noise? noise, double prevalence)
        : this(
            testsOf,
            itemsIn,
            _ => prevalence,
            test => noise?.SensitivityAt(itemsIn[test].Length) ?? 1,
            noise?.Specificity ?? 1,
            negligible: null
        ) { }

    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="itemsIn">Its transpose.</param>
    /// <param name="priorOf">Each item's chance of being defective, from 0 to 1.</param>
    /// <param name="sensitivityOf">Each test's.</param>
    /// <param name="specificity">Every test's.</param>
    /// <param name="negligible">The probability below which an item need pass no messages. Null to choose it from the matrix.</param>
    public BeliefModel(
        Incidence testsOf,
        Incidence itemsIn,
        Func<int, double> priorOf,
        Func<int, double> sensitivityOf,
        double specificity,
        double? negligible
    )
    {
        TestsOf = testsOf;
        ItemsIn = itemsIn;
        MostTestsPerItem = testsOf.RowWeights().Most;
        PriorOdds = new double[testsOf.Rows];
        for (int item = 0; item < PriorOdds.Length; item++)
            PriorOdds[item] = OddsOf(priorOf(item));

        (int smallestPool, int largestPool) = itemsIn.RowWeights();
        NegligibleOdds = negligible is double given ? OddsOf(given) : DefaultNegligibleOdds(largestPool);

        // What a test is expected to say only serves to screen items, so pools of nearly one size may share it.
        bool arePoolsAlike =
            largestPool - smallestPool <= 1 && Array.TrueForAll(PriorOdds, odds => odds == PriorOdds[0]);
        double sharedChance = Math.Pow(1 + PriorOdds[0], -Math.Max(0, largestPool - 1));
        Tests = new TestModel[itemsIn.Rows];
        IsUniform = true;
        for (int test = 0; test < Tests.Length; test++)
        {
            double othersSound = arePoolsAlike ? sharedChance : ChanceOthersAreSound(itemsIn[test]);
            double sensitivity = sensitivityOf(test);
            bool isLikeLast = test > 0 && arePoolsAlike && sensitivity == sensitivityOf(test - 1);
            Tests[test] = isLikeLast ? Tests[test - 1] : Describe(sensitivity, specificity, othersSound);
            IsUniform &= isLikeLast || test == 0;
        }

        IsUniform &= arePoolsAlike;
        BaseLevels = new int[testsOf.Rows];
        SetBaseLevels();
    }

    public Incidence TestsOf { get; }

    public Incidence ItemsIn { get; }

    public int MostTestsPerItem { get; }

    public double[] PriorOdds { get; }

    public TestModel[] Tests { get; }

    /// <summary>Whether all items have the same prior, and all tests the same <see cref="TestModel"/>.</summary>
    public bool IsUniform { get; }

    /// <summary>An item whose odds can't be above this passes no messages.</summary>
    public double NegligibleOdds { get; }

    /// <summary>Each item's level if all its tests are negative, counted from that of <see cref="NegligibleOdds"/>.</summary>
    public int[] BaseLevels { get; }

    private static TestModel Describe(double sensitivity, double specificity, double othersSound)
    {
        ResultModel Result(double contrast) => new(contrast, Greater(1 + (contrast * othersSound), LeastDivisor));
        ResultModel positive = Result(PositiveContrast(sensitivity, specificity));
        ResultModel negative = Result(NegativeContrast(sensitivity, specificity));
        int negativeLevel = negative.Contrast == Certain ? ClearedLevel : LevelOf(1 / negative.ExpectedDivisor);
        return new(positive, negative, negativeLevel, LevelOf(1 / positive.ExpectedDivisor) - negativeLevel);
    }

    /// <summary>In a large pool the bar is lower, so that the items left out can't add up to much.</summary>
    private double DefaultNegligibleOdds(int largestPool)
    {
        const double Usual = 1.0 / 32;
        const double MostInOnePool = 4;
        return TestsOf.Entries.Length <= SmallMatrix ? 0 : Math.Min(Usual, MostInOnePool / largestPool);
    }

    /// <summary>By the priors alone, and for the pool's most likely item.</summary>
    private double ChanceOthersAreSound(ReadOnlySpan<int> pool)
    {
        double chance = 1;
        double largestOdds = 0;
        foreach (int item in pool)
        {
            chance /= 1 + PriorOdds[item];
            largestOdds = Greater(largestOdds, PriorOdds[item]);
        }

        return Lesser(1, chance * (1 + largestOdds));
    }

    private void SetBaseLevels()
    {
        int priorLevel = 0;
        for (int item = 0; item < BaseLevels.Length; item++)
        {
            if (item == 0 || PriorOdds[item] != PriorOdds[item - 1])
                priorLevel = PriorLevel(PriorOdds[item]);

            // A sum that wraps comes back when the positive tests are added.
            int level = priorLevel;
            foreach (int test in TestsOf[item])
                level = unchecked(level + Tests[test].NegativeLevel);
            BaseLevels[item] = level;
        }
    }

    private int PriorLevel(double odds)
    {
        if (odds == 0)
            return ClearedLevel;

        // With nothing negligible, only a test that clears an item keeps it out.
        const int Highest = -ClearedLevel / 2;
        double aboveTheBar = odds / NegligibleOdds;
        return double.IsInfinity(aboveTheBar) ? Highest : LevelOf(aboveTheBar);
    }
}
