using static GtDsl.BeliefMath;

namespace GtDsl;

/// <summary>A matrix, its assay and its priors, as belief propagation needs them. Threads can share it, unless its matrix is redrawn.</summary>
internal sealed class BeliefModel
{
    /// <summary>The level of a negative result that clears its pool: far below what other tests can make up.</summary>
    private const int ClearedLevel = -(1 << 20);

    /// <summary>With no more entries than this, leaving items out saves too little to be worth any error.</summary>
    private const int SmallMatrix = 256;

    private const double LeastTolerance = 0.001;

    /// <summary>Measured: at this ratio, stopping early adds about as few errors as leaving items out does.</summary>
    private const double NegligibleOverTolerance = 6;

    /// <summary>Odds that an item gets only from several tests that nothing else explains.</summary>
    private const double StrongOdds = 8;

    /// <summary>Whether every test has the same assay.</summary>
    private readonly bool _areTestsAlike;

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

        NegligibleOdds = negligible is double given ? OddsOf(given) : DefaultNegligibleOdds();
        Tolerance = Math.Max(LeastTolerance, NegligibleOdds / NegligibleOverTolerance);

        Tests = new TestModel[itemsIn.Rows];
        double lastSensitivity = double.NaN;
        for (int test = 0; test < Tests.Length; test++)
        {
            double sensitivity = sensitivityOf(test);
            Tests[test] = sensitivity == lastSensitivity ? Tests[test - 1] : Describe(sensitivity, specificity);
            lastSensitivity = sensitivity;
        }

        _areTestsAlike = Array.TrueForAll(Tests, test => ReferenceEquals(test, Tests[0]));
        BaseLevels = new int[testsOf.Rows];
        SetBaseLevels();
        FirstBar = NegligibleOdds == 0 ? 0 : ChooseFirstBar();
        SecondBar = LevelOfOdds(StrongOdds);
    }

    public Incidence TestsOf { get; }

    public Incidence ItemsIn { get; }

    public int MostTestsPerItem { get; }

    public double[] PriorOdds { get; }

    public TestModel[] Tests { get; }

    /// <summary>An item whose odds are below this passes no messages. Levels count from it.</summary>
    public double NegligibleOdds { get; }

    /// <summary>An item has settled when an update moves its probability by no more than this.</summary>
    public double Tolerance { get; }

    /// <summary>Each item's level if all its tests are negative.</summary>
    public int[] BaseLevels { get; }

    /// <summary>The level at which an item is active from the start. The bars change only how much work is done.</summary>
    public int FirstBar { get; }

    /// <summary>The level of the items that join next, which may explain enough tests to keep weaker ones out.</summary>
    public int SecondBar { get; }

    /// <summary>Null unless the matrix is redrawn, in which case a row must be asked for before it is read.</summary>
    public IRowWriter? RowWriter { get; private set; }

    /// <summary>Says that the matrix will get new entries, with as many in each row and each column as now.</summary>
    public BeliefModel WithRowsFrom(IRowWriter writer)
    {
        RowWriter = writer;
        return this;
    }

    /// <summary>Call this each time that it has them.</summary>
    public void FollowRedrawnMatrix()
    {
        if (_areTestsAlike)
            return;

        // The levels are about to be replaced, so their array can list the items.
        for (int item = 0; item < BaseLevels.Length; item++)
            BaseLevels[item] = item;
        RowWriter?.WriteRows(BaseLevels);
        SetBaseLevels();
    }

    private TestModel Describe(double sensitivity, double specificity)
    {
        // Over all of an item's tests the margin comes to one bit. Without it, nearly every test would need its levels changed.
        double margin = Math.Pow(2, -1.0 / Math.Max(1, MostTestsPerItem));
        ResultModel Result(double contrast)
        {
            double allowed = margin * Math.Max(1, 1 + contrast);
            return new(contrast, allowed, contrast == Certain ? ClearedLevel : LevelOf(1 / allowed));
        }

        return new(
            Result(PositiveContrast(sensitivity, specificity)),
            Result(NegativeContrast(sensitivity, specificity))
        );
    }

    /// <summary>In a large pool it is lower, so that the items left out can't add up to much.</summary>
    private double DefaultNegligibleOdds()
    {
        const double Usual = 1.0 / 16;
        const double MostInOnePool = 4;
        return TestsOf.Entries.Length <= SmallMatrix ? 0 : Math.Min(Usual, MostInOnePool / ItemsIn.RowWeights().Most);
    }

    /// <summary>It lets in a typical item with as many negative tests as leave it even odds, while all the others have just their priors.</summary>
    private int ChooseFirstBar()
    {
        double prior = PriorOdds.Average();
        double tests = (double)TestsOf.Entries.Length / TestsOf.Rows;
        double poolSize = (double)TestsOf.Entries.Length / TestsOf.Columns;
        double othersSound = Math.Pow(1 + prior, -Math.Max(0, poolSize - 1));
        TestModel typical = Tests[Tests.Length / 2];
        double gainOfPositive = -Math.Log(1 + (typical.Positive.Contrast * othersSound));
        double lossOfNegative = Math.Log(1 + (typical.Negative.Contrast * othersSound));

        int negatives = 0;
        double logOdds = Math.Log(2 * prior) + (tests * gainOfPositive);
        while (negatives + 1 <= tests && logOdds > (negatives + 1) * (gainOfPositive + lossOfNegative))
            negatives++;

        // Halfway to the next negative test, and never so low as to let in an item that is cleared.
        double bar = LevelOfOdds(prior) + (tests * typical.Positive.Level) - ((negatives + 0.5) * typical.Lift);
        return (int)Math.Max(bar, ClearedLevel / 4);
    }

    private void SetBaseLevels()
    {
        int priorLevel = 0;
        for (int item = 0; item < BaseLevels.Length; item++)
        {
            if (item == 0 || PriorOdds[item] != PriorOdds[item - 1])
                priorLevel = LevelOfOdds(PriorOdds[item]);

            // A sum that wraps comes back when the positive tests are added.
            int level = priorLevel;
            foreach (int test in TestsOf[item])
                level = unchecked(level + Tests[test].Negative.Level);
            BaseLevels[item] = level;
        }
    }

    private int LevelOfOdds(double odds)
    {
        if (odds == 0)
            return ClearedLevel;

        // With nothing negligible, only a test that clears an item keeps it out.
        const int Highest = -ClearedLevel / 2;
        double aboveTheBar = odds / NegligibleOdds;
        return double.IsInfinity(aboveTheBar) ? Highest : LevelOf(aboveTheBar);
    }
}
