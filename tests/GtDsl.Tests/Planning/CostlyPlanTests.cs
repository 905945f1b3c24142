namespace GtDsl.Tests;

/// <summary>Plans for belief propagation on many items. Each is measured on other trials than the planner's.</summary>
public class CostlyPlanTests
{
    private const Algorithm Beliefs = Algorithm.BeliefPropagation;

    [Fact]
    [Trait("Suite", "Long")]
    public void ABillionItemsNeedFewerTestsThanTheorem1Asks()
    {
        Plan plan = Planner.Plan(1_000_000_000, new SublinearRegime(100), new() { Algorithm = Beliefs });

        Assert.InRange(plan.Parameters.Tests, 2_465, 3_000);
        Assert.Equal(plan.Parameters.Tests, PlanRow.Of(plan, default).ExpectedTests);
        AssertWithinTarget(ExperimentPoint.FreshDesigns(plan.Parameters, Prior.Exactly(100)));
    }

    [Theory]
    [InlineData(60_000, 8, 1.0)]
    [InlineData(25_000, 25, 0.95)]
    [Trait("Suite", "Long")]
    public void APlanThatCanBeBuiltHoldsForTheDecoderThatAUserGets(int items, int defectives, double sensitivity)
    {
        Noise noise = sensitivity < 1 ? new(sensitivity, 0.99) : null;
        Plan plan = Planner.Plan(
            items,
            new SublinearRegime(defectives),
            new()
            {
                Algorithm = Beliefs,
                Noise = noise,
                AllowReedSolomon = false,
            }
        );

        Assert.InRange(plan.Parameters.Tests, 1, 3 * CountingBound.Bits(items, defectives));
        PoolingDesign design = PoolingDesign.Create(plan.Parameters, plan.Seed);
        AssertWithinTarget(ExperimentPoint.ThisMatrix(design, Prior.Exactly(defectives)).WithNoise(noise));
    }

    [Fact]
    public void ATargetTooSmallForTrialsFallsBackOnTheFormula()
    {
        SublinearRegime regime = new(1_000, 1e-6);
        Plan beliefs = Planner.Plan(1_000_000_000, regime, new() { Algorithm = Beliefs });

        Assert.Equal(ForecastBasis.Formula, beliefs.Forecast.Basis);
        Assert.InRange(beliefs.Parameters.Tests, 1, Planner.Plan(1_000_000_000, regime).Parameters.Tests);
    }

    [Theory]
    [InlineData(17, Beliefs, false)]
    [InlineData(14, Beliefs, true)]
    [InlineData(17, Algorithm.DD, true)]
    public void Theorem1YieldsOnlyWhereTrialsShowBeliefPropagationToWork(int rounds, Algorithm decoder, bool isReported)
    {
        DesignParameters design = DesignParameters.DoublyRegular(10_000_000, rounds, 231_000);
        Assessment assessment = new(Setting.Of(design, new SublinearRegime(30), [decoder]) with { Seed = 1 }, default);

        Assert.Equal(isReported, assessment.Faults().Contains(Fault.Theorem1Rounds));
    }

    /// <summary>The interval must not rule out the target, which is 95%.</summary>
    private static void AssertWithinTarget(ExperimentPoint point)
    {
        Experiment experiment = new([point])
        {
            Trials = 1_000,
            Seed = 7,
            Decoders = [Beliefs],
        };
        Assert.InRange(experiment.Run().Rows[0].SuccessRate.High, 0.95, 1);
    }
}
