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

    /// <summary>Every cheaper block design that raises no warning is measured, and is not clearly within the target.</summary>
    [Theory]
    [Trait("Suite", "Long")]
    [MemberData(nameof(Problems))]
    public void NoBlockDesignWithoutFaultsIsCheaper(long items, Regime regime, Algorithm algorithm)
    {
        Plan plan = Planner.Plan(items, regime, new() { Algorithm = algorithm, AllowReedSolomon = false });
        IEnumerable<DesignParameters> cheaper =
            from r in Enumerable.Range(1, 25)
            from s in Enumerable.Range(2, (int)items - 1).DistinctBy(s => (items + s - 1) / s)
            let design = DesignParameters.DoublyRegular(items, r, s)
            where design.Tests < plan.Parameters.Tests
            where
                !new Assessment(Setting.Of(design, regime, plan.Decoders) with { Seed = plan.Seed }, default)
                    .Faults()
                    .Any()
            select design;

        Assert.False(plan.IsIndividualTesting);
        Assert.All(cheaper, design =>
        {
            PlanMeter meter = new(PoolingDesign.Create(design, plan.Seed));
            Assert.Contains(plan.Evidence, pair =>
                meter.Run(regime.Prior, pair.Target.Decoder, pair.Target.Measure, 10_000).Value
                > 0.8 * pair.Target.Limit
            );
        });
    }

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(96, 8, 16, Algorithm.DD, 66)]
    [InlineData(96, 10, 16, Algorithm.DD, 88)]
    [InlineData(288, 4, 20, Algorithm.DD, 68)]
    [InlineData(768, 3, 5, Algorithm.DD, 384)]
    [InlineData(1_000, 10, 64, Algorithm.Scomp, 128)]
    public void APlanNeedsFewTestsAndMeetsItsTarget(
        int items,
        int defectives,
        int limit,
        Algorithm decoder,
        int mostTests
    )
    {
        Plan plan = Planner.Plan(
            items,
            new SublinearRegime(defectives),
            new() { MaxItemsPerTest = limit, Algorithm = decoder }
        );
        PoolingDesign design = PoolingDesign.Create(plan.Parameters, plan.Seed);
        double error = new PlanMeter(design).Run(Prior.Exactly(defectives), decoder, Measure.WrongRuns, 20_000).Value;

        Assert.InRange(design.Tests, 1, mostTests);
        Assert.InRange(error, 0, 0.05);
        Assert.Equal(error, plan.Forecast.ErrorProbability, 0.006);
        Assert.Null(design.Certify().IdenticalItems);
    }

    [Fact]
    public void APlanByPrevalenceWorksOnOnePlate()
    {
        Plan plan = Planner.Plan(96, new LinearRegime(0.01) { MaxFalseNegativeRate = 0.05 });
        PlanMeter meter = new(PoolingDesign.Create(plan.Parameters, plan.Seed));
        Assert.InRange(plan.Parameters.Tests, 14, 32);
        Assert.InRange(meter.Run(Prior.Independent(0.01), Algorithm.DD, Measure.Missed, 20_000).Value, 0, 0.05);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void NorDoesALooserLimitOnAPlate(bool allowReedSolomon)
    {
        long Tests(long? limit) =>
            Planner
                .Plan(
                    96,
                    new SublinearRegime(5),
                    new() { MaxItemsPerTest = limit, AllowReedSolomon = allowReedSolomon }
                )
                .Parameters.Tests;
        long[] tests = [.. Enumerable.Range(2, 20).Select(limit => Tests(limit)), Tests(null)];
        Assert.Equal(tests.OrderDescending(), tests);
    }

    [Fact]
    public void AtALowPrevalenceOneRoundIsTheCheapestFirstStage()
    {
        TwoStagePlan plan = Planner.PlanTwoStages(96, Prior.Independent(0.001), new() { MaxItemsPerTest = 32 });
        Assert.Equal(DesignParameters.DoublyRegular(96, 1, 32), plan.FirstStage);
        Assert.Equal(3 + (96 * (1 - Math.Pow(0.999, 32))), plan.ExpectedTests, 1e-3);
    }

    /// <summary>The values are from binGroup2's manual, for one pool.</summary>
    [Theory]
    [InlineData(10, 10, 2.0371, 0.9991, 0.9127)]
    [InlineData(1_100, 11, 2.2383, 0.9990, 0.9052)]
    public void NoisyTwoStagesAgreeWithDorfmansValues(
        int items,
        int pool,
        double tests,
        double specificity,
        double predictiveValue
    )
    {
        TwoStagePlan plan = Planner.PlanTwoStages(
            items,
            Prior.Independent(0.01),
            new() { MaxTestsPerItem = 1, Noise = new(0.99, 0.99) }
        );

        Assert.Equal(pool, plan.FirstStage.ItemsPerTest);
        Assert.Equal(tests, plan.ExpectedTests / plan.FirstStage.Tests, 5e-5);
        Assert.Equal(0.9801, plan.Sensitivity, 5e-5);
        Assert.Equal(specificity, plan.Specificity, 5e-5);
        Assert.Equal(predictiveValue, plan.PositivePredictiveValue, 5e-5);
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
    [Trait("Suite", "Long")]
    public void ALooserLimitNeverCostsMoreTests()
    {
        long[] tests =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(step => Planner.Plan(10_000, new SizeConstrainedRegime(100, 2 + (10 * step))).Parameters.Tests),
        ];
        Assert.Equal(tests.OrderDescending(), tests);
        Assert.Equal(
            tests[3],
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
        Plan plan = Planner.Plan(384, new SublinearRegime(2, 1e-6));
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
