namespace GtDsl.Tests;

public class PlannerTests
{
    public static TheoryData<long, Regime, Algorithm> Problems =>
        new()
        {
            { 500, new SublinearRegime(10), Algorithm.DD },
            { 300, new SublinearRegime(3, 0.01), Algorithm.DD },
            { 400, new SublinearRegime(5, 0.1), Algorithm.Comp },
            { 600, new SizeConstrainedRegime(6, 12), Algorithm.DD },
            { 600, new SizeConstrainedRegime(4, 10), Algorithm.Comp },
            {
                500,
                new LinearRegime(0.02) { MaxFalseNegativeRate = 0.1 },
                Algorithm.DD
            },
            {
                700,
                new LinearRegime(0.01) { MaxFalseNegativeRate = 0.1, MaxFalsePositivesPerDefective = 0.05 },
                Algorithm.DD
            },
        };

    [Theory]
    [MemberData(nameof(Problems))]
    public void NoBlockDesignWithoutFaultsIsCheaper(long items, Regime regime, Algorithm algorithm)
    {
        Plan plan = Planner.Plan(items, regime, new() { Algorithm = algorithm, AllowReedSolomon = false });
        var designs =
            from r in Enumerable.Range(1, 25)
            from s in Enumerable.Range(2, (int)items - 1)
            select DesignParameters.DoublyRegular(items, r, s);

        DesignParameters cheapest = designs
            .OrderBy(design => design.Tests)
            .First(design => !Assessment.Of(design, regime, plan.Decoders, default).Faults().Any());

        Assert.Equal((cheapest.Tests, cheapest.TestsPerItem), (plan.Parameters.Tests, plan.Parameters.TestsPerItem));
    }

    [Fact]
    public void LimitsAreKeptAndIndividualTestingIsTheFallBack()
    {
        Plan limited = Planner.Plan(
            100_000,
            new SublinearRegime(100),
            new() { MaxItemsPerTest = 32, MaxTestsPerItem = 5 }
        );
        Assert.Equal(new SizeConstrainedRegime(100, 32), limited.Regime);
        Assert.Equal((3, 32), (limited.Parameters.TestsPerItem, limited.Parameters.ItemsPerTest));
        Assert.True(Planner.Plan(100_000, new SublinearRegime(100), new() { MaxTestsPerItem = 1 }).IsIndividualTesting);
        Assert.True(Planner.Plan(100, new SublinearRegime(40)).IsIndividualTesting);
        Assert.Equal(
            (1, 1),
            Planner.Optimum(
                new(1e-9) { MaxFalseNegativeRate = 1e-300 },
                new() { MaxItemsPerTest = 2, MaxTestsPerItem = 3 }
            )
        );
    }

    [Fact]
    public void ALooserLimitNeverCostsMoreTests()
    {
        long[] tests =
        [
            .. Enumerable
                .Range(2, 110)
                .Select(limit => Planner.Plan(10_000, new SizeConstrainedRegime(100, limit)).Parameters.Tests),
        ];
        Assert.Equal(tests.OrderDescending(), tests);
        Assert.Equal(
            tests[30],
            Planner.Plan(10_000, new SizeConstrainedRegime(100, 100), new() { MaxItemsPerTest = 32 }).Parameters.Tests
        );
        Assert.InRange(
            Planner.Plan(1_000, new SublinearRegime(1), new() { AllowReedSolomon = false }).Parameters.Tests,
            10,
            50
        );
    }

    [Fact]
    public void ReedSolomonIsOfferedWhereItIsCheaper()
    {
        Plan plan = Planner.Plan(384, new SublinearRegime(2, 0.001));
        Assert.Equal(DesignParameters.ReedSolomon(384, 5, 8), plan.Parameters);
        Assert.Equal(2, PoolingDesign.Create(plan.Parameters).Certify().Defectives);
        Assert.True(Planner.Plan(384, plan.Regime, new() { AllowReedSolomon = false }).Parameters.Tests > 40);
    }

    [Theory]
    [InlineData(200, 2)]
    [InlineData(300, 30)]
    [InlineData(1_000, 27)]
    [InlineData(60, 30)]
    public void TheTwoStagePlanIsTheCheapest(int items, int defectives)
    {
        var costs =
            from r in Enumerable.Range(1, 12)
            from s in Enumerable.Range(1, items)
            select FiniteSize.TwoStageTests(DesignParameters.DoublyRegular(items, r, s), defectives);
        double planned = Planner.TwoStage(items, defectives) is { } design
            ? FiniteSize.TwoStageTests(design, defectives)
            : items;
        Assert.Equal(Math.Min(items, costs.Min()), planned, 1e-9);
    }
}
