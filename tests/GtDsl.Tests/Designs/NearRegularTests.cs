namespace GtDsl.Tests;

public class NearRegularTests
{
    [Fact]
    public void EachPoolHasOneLonerAndNoTwoItemsShareBothPools()
    {
        for (int items = 1; items <= 70; items++)
        {
            for (int size = 1; size <= items; size++)
            {
                int tests = ((2 * items) + size) / (size + 1);
                if (items - tests > tests * (tests - 1) / 2)
                {
                    Assert.Throws<ArgumentOutOfRangeException>(() => DesignParameters.NearRegular(items, size));
                    continue;
                }

                DesignParameters parameters = DesignParameters.NearRegular(items, size);
                PoolingDesign design = PoolingDesign.Create(parameters, seed: items);
                int[][] rows = [.. Enumerable.Range(0, items).Select(item => design.TestsOf(item).ToArray())];
                int[] sizes = [.. Enumerable.Range(0, tests).Select(test => design.ItemsIn(test).Length)];
                Assert.Equal(tests, design.Tests);
                Assert.Equal(
                    Enumerable.Range(0, tests),
                    rows.Where(row => row.Length == 1).Select(row => row[0]).Order()
                );
                Assert.Equal(
                    items - tests,
                    rows.Where(row => row.Length == 2).DistinctBy(row => (row[0], row[1])).Count()
                );
                Assert.InRange(sizes.Max(), sizes.Min(), Math.Min(size, sizes.Min() + 1));
                Assert.Equal(sizes.Max(), parameters.Blueprint.LargestPool);
            }
        }
    }

    [Fact]
    public void APoolThatIsTooLargeIsRefusedWithTheLargestThatWorks() =>
        Assert.StartsWith(
            "ItemsPerTest must be at most 13 for 96 items, but is 32",
            Assert.Throws<ArgumentOutOfRangeException>(() => DesignParameters.NearRegular(96, 32)).Message
        );

    /// <summary>Ten items in pools of three make a cycle through five pools, and there are 12 such cycles.</summary>
    [Fact]
    public void TheGraphIsUniform() =>
        Statistics.AssertUniform(Enumerable.Range(0, 3_000).Select(seed => Edges(10, 3, seed)), 12);

    /// <summary>Six pools make one of 60 hexagons or one of 10 pairs of triangles. Only switching reaches the triangles.</summary>
    [Fact]
    public void SwitchingReachesEveryGraph() =>
        Statistics.AssertUniform(Enumerable.Range(0, 7_000).Select(seed => Edges(12, 3, seed)), 70);

    /// <summary>The reference rates are another program's, on one matrix and 20,000 readouts. Both vary by up to 0.25%.</summary>
    [Theory]
    [InlineData(940, 2, 6, 269, 0.984)]
    [InlineData(2_000, 4, 5, 667, 0.965)]
    [InlineData(96, 2, 5, 32, 0.872)]
    public void TheSmallestExplanationSucceedsAsOftenAsTheReferenceSays(
        int items,
        int defectives,
        int size,
        int tests,
        double success
    )
    {
        PoolingDesign design = PoolingDesign.Create(DesignParameters.NearRegular(items, size), seed: 1);
        Assert.Equal(tests, design.Tests);
        double error = new PlanMeter(design)
            .Run(Prior.Exactly(defectives), Algorithm.Smallest, Measure.WrongRuns, 20_000)
            .Value;
        Assert.Equal(success, 1 - error, 0.008);
    }

    [Theory]
    [InlineData(940, 2, 6)]
    [InlineData(2_000, 20, 5)]
    public void TheFormulaAgreesWithFreshDesigns(int items, int defectives, int size)
    {
        DesignParameters parameters = DesignParameters.NearRegular(items, size);
        ExperimentResult result = new Experiment(parameters, Prior.Exactly(defectives)) { Trials = 1_000 }.Run();
        ErrorModel model = parameters.Blueprint.Errors(defectives);
        Assert.Equal(1, result.Rows[0].FalsePositives.Value / model.Intruders, 0.06);
        Assert.Equal(1, result.Rows[1].FalseNegatives.Value / model.Average().Missed, 0.06);
    }

    /// <summary>About 800 runs of each go wrong, so the tolerance is four standard errors.</summary>
    [Theory]
    [InlineData(940, 2, 6)]
    [InlineData(20_000, 12, 5)]
    public void TheFormulaForConfusedPairsIsScompsError(int items, int defectives, int size)
    {
        DesignParameters parameters = DesignParameters.NearRegular(items, size);
        ExperimentPoint point = ExperimentPoint.ThisMatrix(PoolingDesign.Create(parameters), Prior.Exactly(defectives));
        ResultRow measured = new Experiment([point]) { Trials = 30_000, Decoders = [Algorithm.Scomp] }
            .Run()
            .Rows[0];
        Forecast formula = ErrorFormula.Forecast(Scenario.Of(parameters, point.Prior, Algorithm.Scomp));
        Assert.Equal(1, (1 - measured.SuccessRate.Value) / formula.ErrorProbability, 0.15);
        Assert.InRange(measured.FalseNegativeRate.Value, 0, formula.FalseNegativeRate);
    }

    [Theory]
    [InlineData(940, 2, 6, Algorithm.Smallest, DesignFamily.NearRegular, 269)]
    [InlineData(2_000, 4, 5, Algorithm.Smallest, DesignFamily.NearRegular, 667)]
    [InlineData(1_000_000, 50, 5, Algorithm.Scomp, DesignFamily.NearRegular, 333_334)]
    [InlineData(1_000_000, 50, 5, Algorithm.DD, DesignFamily.DoublyRegular, 400_000)]
    public void ThePlannerTakesItForSmallPoolsAndADecoderPastDD(
        int items,
        int defectives,
        int size,
        Algorithm decoder,
        DesignFamily family,
        int tests
    )
    {
        Plan plan = Planner.Plan(items, new SizeConstrainedRegime(defectives, size), new() { Algorithm = decoder });
        Assert.Equal(family, plan.Parameters.Family);
        Assert.Equal(tests, plan.Parameters.Tests);
    }

    private static string Edges(int items, int size, int seed)
    {
        PoolingDesign design = PoolingDesign.Create(DesignParameters.NearRegular(items, size), seed);
        return string.Join(
            " ",
            Enumerable.Range(0, items).Select(item => string.Join("-", design.TestsOf(item).ToArray())).Order()
        );
    }
}
