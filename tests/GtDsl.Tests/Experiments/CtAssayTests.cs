namespace GtDsl.Tests;

public sealed class CtAssayTests
{
    private static readonly CtAssay Weak = new(37.5, 30, 5);
    private static readonly Noise Assay = new Noise(0.99, 0.995).WithCts(Weak);

    private static Experiment Of(PoolingDesign design, Prior prior, Noise noise, Algorithm decoder, int trials) =>
        new([ExperimentPoint.ThisMatrix(design, prior).WithNoise(noise)]) { Trials = trials, Decoders = [decoder] };

    /// <summary>A sample at the limit has 3 copies, and so 3/s in a pool of s.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void APoolLosesASampleByPoissonsLaw(int size) =>
        Assert.Equal(
            Math.Exp(-3.0 / size),
            CtAssay.FromPastCts(37.5, Enumerable.Repeat(37.5, 10)).LostShare(size),
            1e-12
        );

    /// <summary>Half the samples never drop out and half always do. Independent errors would lose 15 in 16.</summary>
    [Fact]
    public void AWeakSampleDropsOutOfAllItsPoolsAtOnce()
    {
        Noise noise = new Noise(1, 1).WithCts(
            CtAssay.FromPastCts(25, Enumerable.Range(0, 10).Select(at => at < 5 ? 12.0 : 40))
        );
        PoolingDesign design = PoolingDesign.Create(DesignParameters.DoublyRegular(64, 4, 8), 1);
        ResultRow row = Of(design, Prior.Exactly(1), noise, Algorithm.Comp, 4_000).Run().Rows[0];
        Assert.Equal(0.5, row.FalseNegativeRate.Value, 0.03);
    }

    [Fact]
    public void ATrialsCtsHaveTheModelsMeanAndScatter()
    {
        Noise noise = new Noise(1, 1).WithCts(CtAssay.FromPastCts(37.5, Enumerable.Repeat(20.0, 10), ctNoise: 0.7));
        PoolingDesign design = PoolingDesign.Create(DesignParameters.DoublyRegular(64, 4, 8), 1);
        Experiment experiment = Of(design, Prior.Exactly(1), noise, Algorithm.DD, 500);
        double[] cts =
        [
            .. Enumerable
                .Range(0, 500)
                .SelectMany(trial => experiment.Replay(0, trial).Observation.Cts)
                .OfType<double>(),
        ];

        Assert.Equal(2_000, cts.Length);
        Assert.Equal(23, cts.Average(), 0.06);
        Assert.Equal(0.7, Math.Sqrt(cts.Average(ct => (ct - 23) * (ct - 23))), 0.04);
    }

    [Fact]
    public void AResultKeepsItsModelInItsFile()
    {
        using TempFolder folder = new();
        PoolingDesign design = PoolingDesign.Create(DesignParameters.DoublyRegular(64, 2, 8), 1);
        foreach (
            CtAssay cts in new[] { Weak, CtAssay.FromPastCts(38, Enumerable.Range(0, 12).Select(at => 20.1 + at)) }
        )
        {
            Experiment experiment = Of(design, Prior.Exactly(1), Assay.WithCts(cts), Algorithm.DD, 10);
            experiment.Run().Save(folder["r.json"]);
            Experiment loaded = ExperimentResult.Load(folder["r.json"]).Experiment;
            Assert.Equal(cts, loaded.Points[0].Noise.Cts);
            Assert.Equal(experiment, loaded);
            Assert.NotEqual(Of(design, Prior.Exactly(1), Assay.WithCts(null), Algorithm.DD, 10), loaded);
        }
    }

    [Fact]
    public void APlansFigureIsTrueOfWeakSamples()
    {
        Noise noise = Assay.WithCts(new(37.5, 27, 5));
        LinearRegime regime = new(0.01) { MaxFalseNegativeRate = 0.07, MaxFalsePositivesPerDefective = 0.1 };
        PlanOptions options = new()
        {
            Noise = noise,
            MaxTestsPerItem = 3,
            AllowReedSolomon = false,
        };
        Plan plan = Planner.Plan(192, regime, options);
        Plan hopeful = Planner.Plan(192, regime, options with { Noise = noise.WithCts(null) });
        double Missed(Plan of) =>
            Of(
                    PoolingDesign.Create(of.Parameters, of.Seed),
                    Prior.Independent(0.01),
                    noise,
                    Algorithm.BeliefPropagation,
                    10_000
                )
                .Run()
                .Rows[0]
                .FalseNegativeRate.Value;

        Assert.InRange(plan.Parameters.Tests, hopeful.Parameters.Tests + 1, 191);
        Assert.Equal(plan.Forecast.FalseNegativeRate, Missed(plan), 0.008);
        Assert.InRange(Missed(hopeful), 0.08, 1);
        Assert.Contains(
            "[CtAssay(DetectionLimit = 37.5, MeanCt = 27, CtSpread = 5, CtNoise = 0.5)]",
            plan.ToAttributes()
        );
    }

    /// <summary>Each retest is a further pool of one, and so COMP on both stages at once gives the final calls.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void TwoStagesMissWhatTheyAreSaidTo(int rounds)
    {
        Prior prior = Prior.Independent(0.02);
        DesignParameters first = DesignParameters.DoublyRegular(240, rounds, 12);
        TwoStagePlan plan = new TwoStageSearch(240, prior, new() { Noise = Assay }).Measure(first, default);
        PoolingDesign pools = PoolingDesign.Create(first, plan.Seed);
        PoolingDesign both = PoolingDesign.FromTests(
            240,
            [
                .. Enumerable.Range(0, pools.Tests).Select(test => pools.ItemsIn(test).ToArray()),
                .. Enumerable.Range(0, 240).Select(item => new[] { item }),
            ]
        );

        ResultRow row = Of(both, prior, Assay, Algorithm.Comp, 8_000).Run().Rows[0];
        Assert.Equal(1 - plan.Sensitivity, row.FalseNegativeRate.Value, 0.007);
    }
}
