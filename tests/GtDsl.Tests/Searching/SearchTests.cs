namespace GtDsl.Tests;

/// <summary>Every matrix is measured again by <see cref="PlanMeter"/>. Tolerances are about four of its standard errors.</summary>
public class SearchTests
{
    private const int Trials = 8_000;
    private const double Closeness = 0.01;

    /// <summary>The most tests are those that another program's annealed block designs needed.</summary>
    [Theory]
    [InlineData(96, 2, 20, 20)]
    [InlineData(96, 3, 96, 25)]
    [InlineData(384, 2, 384, 24)]
    [InlineData(384, 4, 384, 42)]
    [InlineData(384, 8, 384, 84)]
    [InlineData(1_000, 10, 1_000, 120)]
    [InlineData(1_536, 5, 1_536, 63)]
    [Trait("Suite", "Long")]
    public void TheSmallestExplanationNeedsNoMoreThanTheReferenceTests(
        int items,
        int defectives,
        int largestPool,
        int mostTests
    )
    {
        PlanOptions options = new() { Algorithm = Algorithm.Smallest, MaxItemsPerTest = largestPool };
        SearchResult result = DesignSearch.Run(items, new SublinearRegime(defectives), options);

        Assert.InRange(result.Design.Tests, 1, mostTests);
        AssertKeepsLimits(result, options);
        Assert.InRange(result.Forecast.ErrorProbability, 0, 0.05);
        Assert.Equal(result.Forecast.ErrorProbability, WrongRuns(result, defectives), Closeness);
    }

    [Theory]
    [InlineData(Algorithm.Comp, 120, 2, 12, 6)]
    [InlineData(Algorithm.DD, 200, 3, 200, 3)]
    [InlineData(Algorithm.DD, 150, 2, 9, 9)]
    public void ItKeepsToTheDecoderAndTheLimits(
        Algorithm decoder,
        int items,
        int defectives,
        int largestPool,
        int mostRounds
    )
    {
        PlanOptions options = new()
        {
            Algorithm = decoder,
            MaxItemsPerTest = largestPool,
            MaxTestsPerItem = mostRounds,
        };
        SearchResult result = DesignSearch.Run(items, new SublinearRegime(defectives, 0.03), options);

        AssertKeepsLimits(result, options);
        Assert.InRange(result.Forecast.ErrorProbability, 0, 0.03);
        Assert.Equal(decoder, result.Forecast.Decoder);
        Assert.Equal(result.Forecast.ErrorProbability, WrongRuns(result, defectives), Closeness);
    }

    [Fact]
    public void WithIndependentDefectivesItMeetsBothTargets()
    {
        LinearRegime regime = new(0.02) { MaxFalseNegativeRate = 0.05, MaxFalsePositivesPerDefective = 0.3 };
        PlanOptions options = new() { MaxItemsPerTest = 32 };
        SearchResult result = DesignSearch.Run(96, regime, options);
        PlanMeter meter = new(result.Design);
        double missed = meter.Run(Prior.Independent(0.02), Algorithm.DD, Measure.Missed, 40_000).Value;
        double named = meter.Run(Prior.Independent(0.02), Algorithm.Comp, Measure.Named, 40_000).Value;

        AssertKeepsLimits(result, options);
        Assert.InRange(result.Design.Tests, 1, result.Plan.Parameters.Tests - 1);
        Assert.InRange(missed, 0, 0.05);
        Assert.InRange(named, 0, 0.3);
        Assert.Equal(result.Forecast.FalseNegativeRate, missed, Closeness);
    }

    [Fact]
    [Trait("Suite", "Long")]
    public void UnderNoiseEachPoolHasTheSensitivityOfItsSize()
    {
        Noise noise = Noise.Parse("1:0.99,8:0.95,16:0.85", 0.99);
        SearchResult result = DesignSearch.Run(48, new SublinearRegime(2, 0.1), new() { Noise = noise });
        double measured = new PlanMeter(result.Design)
            .Run(Prior.Exactly(2), Algorithm.BeliefPropagation, Measure.WrongRuns, 20_000, noise)
            .Value;

        AssertKeepsLimits(result, new() { MaxItemsPerTest = 16 });
        Assert.True(result.IsImproved);
        Assert.InRange(result.Forecast.ErrorProbability, 0, 0.1);
        Assert.Equal(result.Forecast.ErrorProbability, measured, Closeness);
        Assert.Contains("[Noise(", result.ToAttributes("design.csv"));
    }

    [Fact]
    [Trait("Suite", "Long")]
    public void TheSeedAloneDecidesTheMatrix()
    {
        static string Found(long seed, int threads) =>
            DesignSearch
                .Run(
                    96,
                    new SublinearRegime(3),
                    new() { Algorithm = Algorithm.Smallest, Seed = seed },
                    new() { Threads = threads }
                )
                .Design.Fingerprint;

        string first = Found(seed: 7, threads: 1);
        Assert.Equal(first, Found(seed: 7, threads: 3));
        Assert.NotEqual(first, Found(seed: 8, threads: 1));
    }

    [Theory]
    [InlineData(96, 2, 0, 21)]
    [InlineData(253, 2, 1e-12, 23)]
    [InlineData(96, 3, 0, 36)]
    [InlineData(384, 4, 0, 63)]
    public void CertaintyTakesACodeThatBeatsReedSolomon(int items, int defectives, double target, int tests)
    {
        SearchResult result = DesignSearch.Run(items, new SublinearRegime(defectives, target));

        Assert.Equal(DesignFamily.ReedSolomon, result.Plan.Parameters.Family);
        Assert.InRange(result.Plan.Parameters.Tests, tests + 1, items);
        Assert.Equal(tests, result.Design.Tests);
        Assert.Equal(ForecastBasis.Proof, result.Forecast.Basis);
        Assert.Equal(defectives, result.Design.Certify().Defectives);
        Assert.Equal(0, WrongRuns(result, defectives));
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 2)]
    [InlineData(12, 6)]
    [InlineData(30_000, 2)]
    public void WhereNothingIsBetterItGivesThePlansOwnMatrix(int items, int defectives)
    {
        SearchResult result = DesignSearch.Run(items, new SublinearRegime(defectives));

        Assert.False(result.IsImproved);
        Assert.Equal(
            PoolingDesign.Create(result.Plan.Parameters, result.Plan.Seed).Fingerprint,
            result.Design.Fingerprint
        );
        Assert.True(result.Forecast.IsOfThisMatrix);
    }

    [Fact]
    public void ProgressRisesToOne()
    {
        List<SearchProgress> reports = [];
        SearchResult result = DesignSearch.Run(
            96,
            new SublinearRegime(3),
            search: new() { Progress = new Listener<SearchProgress>(reports.Add) }
        );

        Assert.InRange(reports.Count, 5, 50);
        Assert.Equal(reports.Select(report => report.Fraction).Order(), reports.Select(report => report.Fraction));
        Assert.Equal((1, result.Design.Tests), (reports[^1].Fraction, reports[^1].Tests));
    }

    [Fact]
    public void ItCanBeCancelledHalfway()
    {
        using CancellationTokenSource source = new();
        double reached = 0;
        void CancelOnceStarted(SearchProgress report)
        {
            reached = report.Fraction;
            if (reached > 0)
                source.Cancel();
        }

        SearchOptions options = new() { Progress = new Listener<SearchProgress>(CancelOnceStarted) };
        Assert.ThrowsAny<OperationCanceledException>(() =>
            DesignSearch.Run(384, new SublinearRegime(4), null, options, source.Token)
        );
        Assert.InRange(reached, 0.01, 0.2);
    }

    private static double WrongRuns(SearchResult result, int defectives) =>
        new PlanMeter(result.Design)
            .Run(Prior.Exactly(defectives), result.Forecast.Decoder, Measure.WrongRuns, Trials)
            .Value;

    private static void AssertKeepsLimits(SearchResult result, PlanOptions options)
    {
        PoolingDesign design = result.Design;
        Assert.InRange(design.Tests, 1, result.Plan.Parameters.Tests);
        Assert.InRange(
            Enumerable.Range(0, design.Tests).Max(test => design.ItemsIn(test).Length),
            1,
            options.MaxItemsPerTest.Value
        );
        Assert.InRange(
            Enumerable.Range(0, design.Items).Max(item => design.TestsOf(item).Length),
            1,
            options.MaxTestsPerItem ?? design.Tests
        );
    }
}
