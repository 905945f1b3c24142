using static GtDsl.Tests.BadInputTests;

namespace GtDsl.Tests;

public class NoiseTests
{
    [Fact]
    public void SensitivityIsInterpolatedInTheLogOfThePoolSize()
    {
        Noise noise = Noise.Parse("16:0.8, 1:1, 4:0.9", 0.99);

        double[] expected = [1, 0.95, 0.9, 0.85, 0.8];
        Assert.All(Enumerable.Range(0, 5), power =>
            Assert.Equal(expected[power], noise.SensitivityAt(1 << power), 1e-12)
        );
        Assert.Equal(16, noise.LargestMeasuredPool);
        Assert.Equal(Noise.ByPoolSize([(1, 1), (4, 0.9), (16, 0.8)], 0.99), noise);
        Assert.Equal(0.95, Noise.Parse("0.95", 1).SensitivityAt(1_000));
    }

    [Theory]
    [InlineData("95", 0.99, "sensitivity")]
    [InlineData("0.95", double.NaN, "specificity")]
    [InlineData("0.7", 0.3, "sensitivity")]
    [InlineData("high", 0.99, "sensitivity")]
    [InlineData("1:0.9,", 0.99, "sensitivity")]
    [InlineData("1:0,9", 0.99, "sensitivity")]
    [InlineData("0:0.9", 0.99, "sensitivity")]
    [InlineData("4:0.9,4:0.8", 0.99, "sensitivity")]
    [InlineData("1:0.9,64:0.005", 0.99, "sensitivity")]
    public void ABadAssayIsRefused(string sensitivity, double specificity, string argument) =>
        Names(argument, () => Noise.Parse(sensitivity, specificity));
}
