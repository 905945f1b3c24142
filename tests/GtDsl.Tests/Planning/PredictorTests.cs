namespace GtDsl.Tests;

public class PredictorTests
{
    [Theory]
    [InlineData(Algorithm.Comp)]
    [InlineData(Algorithm.DD)]
    [InlineData(Algorithm.Scomp)]
    [InlineData(Algorithm.Smallest)]
    [InlineData(Algorithm.BeliefPropagation)]
    public void AMatrixIsForecastAsItIsMeasured(Algorithm decoder)
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(96, 4, 12, seed: 3);
        foreach (Prior prior in new[] { Prior.Exactly(4), Prior.Independent(0.02) })
        {
            Forecast forecast = design.Forecast(prior, decoder);
            Assert.Equal((ForecastBasis.Simulation, true), (forecast.Basis, forecast.IsOfThisMatrix));
            foreach (Measure measure in Enum.GetValues<Measure>())
            {
                PlanMeter.Measured measured = new PlanMeter(design).Run(prior, decoder, measure, 5_000);
                Assert.Equal(measured.Value, forecast[measure].Value, 4 * measured.StandardError);
            }
        }
    }

    [Theory]
    [InlineData(Algorithm.Comp)]
    [InlineData(Algorithm.DD)]
    [InlineData(Algorithm.Scomp)]
    [InlineData(Algorithm.BeliefPropagation)]
    public void SoIsANoisyOne(Algorithm decoder)
    {
        PoolingDesign design = PoolingDesign.Create(DesignParameters.Bernoulli(96, 5, 40), seed: 3);
        Noise noise = Noise.Parse("1:1,32:0.85", 0.97);
        Forecast forecast = design.Forecast(Prior.Exactly(3), decoder, noise);
        foreach (Measure measure in Enum.GetValues<Measure>())
        {
            PlanMeter.Measured measured = new PlanMeter(design).Run(Prior.Exactly(3), decoder, measure, 5_000, noise);
            Assert.Equal(measured.Value, forecast[measure].Value, 4 * measured.StandardError);
        }
    }

    [Fact]
    public void ACertificateIsAProofOnlyForTheDefectivesItCovers()
    {
        PoolingDesign design = PoolingDesign.Create(DesignParameters.ReedSolomon(384, 5, 8));

        Forecast proven = design.Forecast(Prior.Exactly(2), Algorithm.Comp);
        Assert.Equal((ForecastBasis.Proof, 0), (proven.Basis, proven.ErrorProbability));
        Assert.Equal(ForecastBasis.Simulation, design.Forecast(Prior.Exactly(3), Algorithm.Comp).Basis);
        Assert.Equal(ForecastBasis.Simulation, design.Forecast(Prior.Independent(1e-3), Algorithm.Comp).Basis);
        Assert.Equal(ForecastBasis.Simulation, design.Forecast(Prior.Exactly(2), Algorithm.Comp, new(0.99, 1)).Basis);
    }

    /// <summary>The right values were measured apart from GtDsl. The formula alone gives 0.575 and 0.952.</summary>
    [Fact]
    public void FewDefectivesAreSimulated()
    {
        Assert.Equal(
            0.678,
            1 - FiniteSize.Predict(DesignParameters.Bernoulli(1_000, 16, 24), 1).CompErrorProbability,
            0.02
        );
        Assert.Equal(
            0.935,
            1 - FiniteSize.Predict(DesignParameters.DoublyRegular(768, 2, 5), 3).DDErrorProbability,
            0.01
        );
    }

    [Fact]
    public void APrevalenceIsAveragedOverTheNumberOfDefectives()
    {
        Forecast forecast = FiniteSize.Forecast(
            DesignParameters.DoublyRegular(96, 6, 24),
            Prior.Independent(0.02),
            Algorithm.DD
        );
        Assert.Equal(0.39, forecast.FalseNegativeRate, 0.02);
        Assert.False(forecast.IsOfThisMatrix);
    }

    /// <summary>The values were found by numerical maximisation.</summary>
    [Theory]
    [InlineData(0.95, 0.95, 0.713603)]
    [InlineData(0.95, 0.99, 0.816172)]
    [InlineData(1, 1, 1)]
    public void AnAssaysCapacityIsKnown(double sensitivity, double specificity, double bits) =>
        Assert.Equal(bits, CapacityBound.Capacity(sensitivity, specificity), 1e-6);

    [Fact]
    public void TheConstantSizeThresholdNeverPassesTheItems()
    {
        Assert.Equal(10_000, SizeConstrainedTheory.ConstantSizeThreshold(10_000, 0.8, 2));
        Assert.Equal(10_000 * 5 / 6.0, SizeConstrainedTheory.ConstantSizeThreshold(10_000, 0.8, 6), 1e-9);
    }
}
