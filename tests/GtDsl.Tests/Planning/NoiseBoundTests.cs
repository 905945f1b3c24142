namespace GtDsl.Tests;

public class NoiseBoundTests
{
    /// <summary>The values were computed apart from GtDsl, and are given to two or three digits.</summary>
    [Theory]
    [InlineData(384, 4, 8, 32, 0.95, 0.99, 0.022)]
    [InlineData(10_000, 100, 13, 69, 0.95, 0.99, 0.567)]
    [InlineData(30_000, 100, 18, 207, 0.95, 0.99, 0.095)]
    [InlineData(30_000, 100, 10, 207, 0.95, 0.99, 3.14)]
    [InlineData(100_000, 1_000, 16, 69, 0.8, 0.9, 140)]
    public void ItHasTheReferenceValues(
        int items,
        int defectives,
        int rounds,
        int size,
        double sensitivity,
        double specificity,
        double mistakes
    )
    {
        // The reference has every pool at its full size, so the items are rounded to whole pools.
        int whole = items / size * size;
        DesignParameters design = DesignParameters.DoublyRegular(whole, rounds, size);
        Scenario scenario = Scenario.Of(
            design,
            Prior.Independent((double)defectives / items),
            Algorithm.BeliefPropagation
        );
        (double missed, double named) = NoiseBound.Mistakes(
            scenario with
            {
                Noise = new(sensitivity, specificity),
            },
            scenario.Prior.Prevalence.Value
        );
        Assert.Equal(mistakes, (missed + named) * items / whole, 0.02 * mistakes);
    }

    /// <summary>With ten tests for every item, as many tests would be exact in over 95% of runs.</summary>
    [Fact]
    public void ItAllowsForABernoulliDesignsItemsWithFewTests()
    {
        Noise noise = new(0.95, 0.99);
        DesignParameters design = DesignParameters.Bernoulli(3_000, 10, 1_500);
        Prior prior = Prior.Exactly(20);
        PlanMeter meter = new(PoolingDesign.Create(design, seed: 1)) { UsesPlainBeliefs = true };
        PlanMeter.Measured measured = meter.Run(prior, Algorithm.BeliefPropagation, Measure.WrongRuns, 400, noise);

        Forecast bound = NoiseBound.Of(Scenario.Of(design, prior, Algorithm.BeliefPropagation) with { Noise = noise });
        Assert.Equal(measured.Value, bound.ErrorProbability, 3 * measured.StandardError);
    }

    /// <summary>Read as a block design of its mean pool, each of these would seem to be exact in 95% of runs.</summary>
    [Theory]
    [InlineData(DesignFamily.ConstantColumn, 3, 24, 55, 0.999, 0.999)]
    [InlineData(DesignFamily.NearConstant, 31, 6, 2_004, 0.95, 0.99)]
    public void AFixsEstimateIsCautiousWhereItemsDrawTheirOwnTests(
        DesignFamily family,
        int defectives,
        int rounds,
        int tests,
        double sensitivity,
        double specificity
    )
    {
        Noise noise = new(sensitivity, specificity);
        DesignParameters design =
            family == DesignFamily.ConstantColumn
                ? DesignParameters.ConstantColumn(1_000, rounds, tests)
                : DesignParameters.NearConstant(1_000, rounds, tests);
        Prior prior = Prior.Exactly(defectives);
        PlanMeter meter = new(PoolingDesign.Create(design, seed: 1));
        PlanMeter.Measured measured = meter.Run(prior, Algorithm.BeliefPropagation, Measure.WrongRuns, 1_000, noise);

        Scenario scenario = Scenario.Of(design, prior, Algorithm.BeliefPropagation) with { Noise = noise };
        Assert.InRange(FixForecast.Estimate(scenario, []).ErrorProbability, measured.Value - measured.StandardError, 1);
    }

    /// <summary>Belief propagation misses 8.7% here, in 1,200 trials: a run with four defectives leaves too few sound pools.</summary>
    [Fact]
    public void AFixsEstimateIsCautiousWherePoolsAreFarTooLarge()
    {
        DesignParameters design = DesignParameters.DoublyRegular(1_000, 187, 500);
        Scenario scenario = Scenario.Of(design, Prior.Independent(0.001), Algorithm.BeliefPropagation);
        Target target = new(Algorithm.BeliefPropagation, Measure.Missed, 0.05);
        Assert.False(target.IsLikelyMetBy(FixForecast.Estimate(scenario with { Noise = new(0.8, 0.99) }, [target])));
    }

    [Theory]
    [InlineData(96, 1, 4, 24)]
    [InlineData(96, 3, 5, 12)]
    [InlineData(384, 4, 8, 32)]
    [InlineData(2_000, 20, 9, 69)]
    public void BeliefPropagationDoesNoBetter(int items, int defectives, int rounds, int size)
    {
        Noise noise = new(0.9, 0.98);
        PoolingDesign design = PoolingDesign.DoublyRegular(items, rounds, size, seed: 1);
        foreach (Prior prior in new[] { Prior.Exactly(defectives), Prior.Independent((double)defectives / items) })
        {
            var measured = new PlanMeter(design) { UsesPlainBeliefs = true }.Run(
                prior,
                Algorithm.BeliefPropagation,
                400_000 / items,
                noise
            );
            Scenario scenario = Scenario.Of(design.Parameters, prior, Algorithm.BeliefPropagation) with
            {
                Noise = noise,
            };
            Assert.All(new[] { Measure.WrongRuns, Measure.Missed }, measure =>
            {
                Target Limit(double share) =>
                    new(Algorithm.BeliefPropagation, measure, share * measured[measure].Value);
                Assert.Null(NoiseBound.Condemning(scenario, [Limit(1)]));
                Assert.NotNull(NoiseBound.Condemning(scenario, [Limit(0.001)]));
            });
        }
    }
}
