namespace GtDsl.Tests;

/// <summary>Carries out each row of a comparison with the tests' own simulator and belief propagation.</summary>
public class RecommendationTests
{
    /// <summary>A figure is wrong if it is measured this many standard errors away.</summary>
    private const double Tolerance = 4;

    private const int Trials = 2_500;

    /// <summary>The seeds from this one on have weak samples too.</summary>
    private const int FirstWeakSeed = 16;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, FirstWeakSeed + 4)];

    [Theory]
    [Trait("Suite", "Long")]
    [MemberData(nameof(Seeds))]
    public void TheRecommendedRowMeetsBothTargetsAndNoCheaperRowDoes(int seed)
    {
        Random random = new(seed);
        T Any<T>(params T[] values) => values[random.Next(values.Length)];
        int items = Any(48, 64, 96, 96, 150, 192);
        double limit = Any(0.03, 0.05, 0.1);
        LinearRegime linear = new(Any(0.01, 0.02, 0.04, 0.06));
        Regime regime = Any<Regime>(
            linear with
            {
                MaxFalseNegativeRate = limit,
            },
            linear with
            {
                MaxFalsePositivesPerDefective = limit,
            },
            new SublinearRegime(Any(1, 2, 4), limit)
        );
        Noise noise = Any<Noise>(new(0.98, 0.999), new(0.99, 0.99), new(0.985, 0.99), new(0.95, 0.99), new(0.9, 0.97));
        if (seed >= FirstWeakSeed)
            noise = noise.WithCts(new(detectionLimit: 37.5, meanCt: Any(24, 26, 28), ctSpread: 5));
        PlanOptions options = new()
        {
            Noise = noise,
            MaxItemsPerTest = Any<long?>(null, 8, 16, 32),
            Seed = seed,
        };
        Dictionary<Measure, double> limits = regime is LinearRegime stated
            ? new()
            {
                [Measure.Missed] = stated.MaxFalseNegativeRate ?? 0.05,
                [Measure.Named] = stated.MaxFalsePositivesPerDefective ?? 0.05,
            }
            : new() { [Measure.WrongRuns] = limit };

        PlanComparison plans = PlanComparison.Of(items, regime, options, null, default);

        foreach (PlanRow row in plans.Rows)
        {
            PoolingDesign design = PoolingDesign.Create(row.Design, seed);
            Assert.All(Enumerable.Range(0, design.Tests), test =>
                Assert.InRange(design.ItemsIn(test).Length, 1, options.MaxItemsPerTest ?? items)
            );

            var measured = CarryOut(row, design, regime.Prior, noise);
            double Excess(Measure measure) =>
                (measured[measure].Value - limits[measure]) / Math.Max(1e-4, measured[measure].StandardError);
            double worst = limits.Keys.Max(Excess);
            if (row.MeetsTarget)
                Assert.True(worst < Tolerance, $"{row.Design} misses a target.");
            if (row.ExpectedTests < (plans.Recommended?.ExpectedTests ?? double.MaxValue))
                Assert.True(!row.MeetsTarget && worst > -Tolerance, $"{row.Design} is cheaper, and meets the targets.");
        }

        Assert.Equal(plans.Rows.Any(row => row.MeetsTarget), plans.Recommended?.MeetsTarget ?? false);
    }

    /// <summary>Every block design is tried, with the binomial formulas for independent defectives written out here.</summary>
    [Theory]
    [InlineData(384, 0.02, 0.985, 0.99, 2, 84.2)]
    [InlineData(96, 0.06, 0.98, 0.999, 1, 44.4)]
    [InlineData(960, 0.005, 0.995, 0.95, 7, 86.2)]
    public void TheTwoStageRowIsTheCheapestThatMeetsTheTargets(
        int items,
        double prevalence,
        double sensitivity,
        double specificity,
        int rounds,
        double tests
    )
    {
        double[] chances =
        [
            .. Enumerable.Range(0, 30).Select(k => MathNet.Numerics.Distributions.Binomial.PMF(prevalence, items, k)),
        ];
        double Cost(int r, int pools)
        {
            double SoundRetests(int k)
            {
                double withDefective = 1 - Math.Pow(1 - (k / (items - 1.0)), ((double)items / pools) - 1);
                return (items - k)
                    * Math.Pow((withDefective * sensitivity) + ((1 - withDefective) * (1 - specificity)), r);
            }

            double soundRetests = chances.Select((chance, k) => chance * SoundRetests(k)).Sum() / items;
            bool meets =
                1 - Math.Pow(sensitivity, r + 1) <= 0.05 && soundRetests * (1 - specificity) / prevalence <= 0.05;
            return meets
                ? (r * pools) + (items * (soundRetests + (prevalence * Math.Pow(sensitivity, r))))
                : double.MaxValue;
        }

        // These are the figures of a mean matrix, and the plan has those of its own.
        double least = Enumerable
            .Range(1, 12)
            .SelectMany(r => Enumerable.Range(1, items).Select(pools => Cost(r, pools)))
            .Min();
        PlanOptions options = new() { Noise = new(sensitivity, specificity) };
        PlanRequest request = PlanRequest.Of(
            items,
            new LinearRegime(prevalence) { MaxFalseNegativeRate = 0.05 },
            options
        );
        TwoStagePlan plan = new TwoStageSearch(items, request.Regime.Prior, options).CheapestWithin(
            [.. request.Targets],
            default
        );

        Assert.InRange(plan.ExpectedTests, 0.97 * least, 1.03 * least);
        Assert.True(plan.FirstStage.TestsPerItem <= rounds && plan.ExpectedTests < tests + 0.05, plan.ToString());
    }

    /// <summary>Were its row, its column and its retest to fail independently, 9.1% would be missed.</summary>
    [Fact]
    public void AWeakSampleFailsItsRowAndItsColumnTogether()
    {
        PlanOptions options = new() { Noise = new Noise(1, 1).WithCts(new(37.5, 28, 5)) };
        PlanRequest request = PlanRequest.Of(96, new LinearRegime(0.02) { MaxFalseNegativeRate = 0.07 }, options);
        PlanRow row = ArrayPlans.RowFor(request, options);

        CarryOut(row, PoolingDesign.Create(row.Design), request.Regime.Prior, options.Noise);
        Assert.True(row.MeetsTarget);
    }

    [Fact]
    public void AnAssayThatMissesNothingGivesAnArrayThatMissesNothing()
    {
        PlanOptions options = new() { Noise = new(1, 0.9999) };
        Assert.Equal(0, ArrayPlans.RowFor(PlanRequest.Of(96, new SublinearRegime(2), options), options).Errors.Missed);
    }

    [Theory]
    [InlineData(ForecastBasis.Simulation, 313, "313 of 313")]
    [InlineData(ForecastBasis.Simulation, 5_000, "over 99.9%")]
    [InlineData(ForecastBasis.Formula, 0, "over 99.9%")]
    [InlineData(ForecastBasis.Proof, 0, "all")]
    public void OnlyAProofMakesAllRunsExact(ForecastBasis basis, int trials, string share)
    {
        Forecast faultless = new(Algorithm.DD, basis, default, default, default) { Trials = trials };
        PlanRow row = new(PlanKind.OneStage, Tests: 10, Retests: 0, Transfers: 40, new(0, 0, 0), MeetsTarget: true)
        {
            Evidence = [(new(Algorithm.DD, Measure.WrongRuns, 0.05), faultless)],
        };
        Assert.Equal(share, row.ExactShare);
    }

    [Fact]
    public void PoolingIsNotRuledOutWhereOneStageWasNotSearched()
    {
        PlanOptions options = new() { Noise = new Noise(0.9, 0.99).WithCts(new(37.5, 20, 3)) };
        LinearRegime regime = new(0.01) { MaxFalseNegativeRate = 0.05 };
        Assert.Contains(
            "No pooling was shown to meet the target with fewer tests than there are samples.",
            PlanWords.WeakSamples(PlanComparison.Of(300_000, regime, options, null, default))
        );
    }

    [Fact]
    public void TwoStagesDontSaveTestsByMissingEveryone()
    {
        TwoStagePlan plan = Planner.PlanTwoStages(96, Prior.Independent(0.01), new() { Noise = new(0.6, 0.99) });
        Assert.Equal((1, 0.36), (plan.FirstStage.TestsPerItem, Math.Round(plan.Sensitivity, 6)));
        Assert.Null(Planner.PlanTwoStages(96, Prior.Independent(0.4), new() { Noise = new(0.6, 0.99) }));
    }

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(Algorithm.Scomp, null)]
    [InlineData(Algorithm.Smallest, null)]
    [InlineData(Algorithm.BeliefPropagation, 0.98)]
    public void ASearchIsHeldToBothTargets(Algorithm decoder, double? sensitivity)
    {
        Noise noise = sensitivity is double value ? new(value, 0.999) : null;
        LinearRegime regime = new(0.06) { MaxFalseNegativeRate = 0.1 };
        SearchResult found = DesignSearch.Run(36, regime, new() { Algorithm = decoder, Noise = noise });
        var measured = new PlanMeter(found.Design).Run(regime.Prior, decoder, 10_000, noise);

        Assert.InRange(measured[Measure.Missed].Value, 0, 0.1 + (Tolerance * measured[Measure.Missed].StandardError));
        Assert.InRange(measured[Measure.Named].Value, 0, 0.05 + (Tolerance * measured[Measure.Named].StandardError));
        Assert.DoesNotContain(0, found.Design.ByItem.ColumnWeights());
    }

    [Fact]
    public void NoReedSolomonCandidateHasAnEmptyPool()
    {
        int[] sizes = [20, 25, 50, 96, 125, 200];
        DesignParameters[] candidates =
        [
            .. from items in sizes
            from series in ReedSolomonSeries.For(PlanRequest.Of(items, new SublinearRegime(2), null))
            where series.First <= series.Last && series.At(series.First).Tests < items
            select series.At(series.First),
        ];

        Assert.Contains(DesignParameters.ReedSolomon(125, 6, 5), candidates);
        Assert.All(candidates, design => Assert.DoesNotContain(0, PoolingDesign.Create(design).ByItem.ColumnWeights()));
    }

    private static Dictionary<Measure, PlanMeter.Measured> CarryOut(
        PlanRow row,
        PoolingDesign design,
        Prior prior,
        Noise noise
    )
    {
        PlanMeter meter = new(design) { UsesPlainBeliefs = true };
        if (row.Kind is not (PlanKind.TwoStage or PlanKind.Array))
        {
            return meter.Run(
                prior,
                row.Kind == PlanKind.OneStage ? Algorithm.BeliefPropagation : Algorithm.Comp,
                Trials,
                noise
            );
        }

        var (errors, tests) = meter.RunTwoStages(prior, 4 * Trials, noise);
        Assert.Equal(tests, row.ExpectedTests, 0.02 * tests);
        PlanMeter.Measured missed = errors[Measure.Missed];
        Assert.Equal(missed.Value, row.Errors.Missed, Tolerance * missed.StandardError);
        return errors;
    }
}
