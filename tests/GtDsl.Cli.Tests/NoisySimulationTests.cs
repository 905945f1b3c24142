namespace GtDsl.Cli.Tests;

public sealed class NoisySimulationTests : IDisposable
{
    private const string Simulate = "simulate --items 96 --defectives 2 --tests-per-item 4 --items-per-test 16";

    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    /// <summary>COMP loses a defective unless all four of its pools read positive. The tolerance is four standard errors.</summary>
    [Theory]
    [InlineData("0.8..1:0.1", new[] { 0.8, 0.9, 1 })]
    [InlineData("1:0.99,16:0.85,32:0.7", new[] { 0.85 })]
    public void SensitivityIsARangeOrAListByPoolSize(string sensitivity, double[] expected)
    {
        Outcome outcome = _lab.Run(
            $"{Simulate} --sensitivity {sensitivity} --specificity 0.99 --decoders comp,bp --trials 4000 --out ~run.json --chart ~run.svg"
        );
        ResultRow[][] points = [.. ExperimentResult.Load(_lab.Folder["run.json"]).Rows.Chunk(2)];

        Assert.Contains("specificity = 0.99", outcome.Out);
        Assert.Contains("False negatives", _lab.Read("run.svg"));
        Assert.Equal(expected.Length, points.Length);
        Assert.All(points.Zip(expected), pair =>
            Assert.Equal(1 - Math.Pow(pair.Second, 4), pair.First[0].FalseNegativeRate.Value, 0.025)
        );
        Assert.True(points[0][1].FalseNegativeRate.High < points[0][0].FalseNegativeRate.Low);
    }

    [Fact]
    public void OnlyNoisyRunsHaveTheNoisesColumns()
    {
        string plain = _lab.Run($"{Simulate} --trials 50 --format csv").Out;
        Assert.Equal(plain, _lab.Run($"{Simulate} --trials 50 --format csv --sensitivity 1 --specificity 1").Out);

        string[] noisy = _lab.Run($"{Simulate} --trials 50 --format csv --specificity 0.9").Out.Split('\n');
        Assert.Equal(plain.Split('\n')[0] + ",sensitivity,specificity", noisy[0]);
        Assert.EndsWith(",1,0.9", noisy[1]);
    }

    [Theory]
    [InlineData("--sensitivity 95", "--sensitivity must be above 0 and at most 1")]
    [InlineData("--sensitivity 0.5 --specificity 0.5", "no better than chance")]
    [InlineData("--sensitivity 1:0.99,10:0.95", "a pool holds 16")]
    [InlineData("--sensitivity 1:high", "such as 1:0.99,10:0.95")]
    public void BadNoiseIsRefused(string options, string reason)
    {
        Outcome outcome = _lab.Run($"{Simulate} {options}");
        Assert.Equal(ExitCode.Usage, outcome.Code);
        Assert.Contains(reason, outcome.Error);
    }
}
