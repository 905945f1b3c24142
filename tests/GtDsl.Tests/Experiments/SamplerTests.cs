namespace GtDsl.Tests;

public class SamplerTests
{
    private const int Draws = 200_000;

    [Theory]
    [InlineData(2, 1, 1)]
    [InlineData(10, 7, 6)]
    [InlineData(70, 33, 34)]
    [InlineData(380, 165, 165)]
    [InlineData(380, 300, 70)]
    [InlineData(20_000, 16_500, 19_000)]
    [InlineData(1_000_000, 40, 3_000)]
    [InlineData(1_000_000_000_000, 500_000_000_000, 5)]
    [InlineData(1_000_000_000_000, 700_000_000, 2_000)]
    [InlineData(1_000_000_000_000, 499_999_999_999, 500_000_000_000)]
    public void HypergeometricDrawsFitTheirLaw(long population, long marked, long drawn)
    {
        TrialRandom random = new(1);
        AssertFits(
            () => DiscreteSampler.Hypergeometric(population, marked, drawn, ref random),
            (long)((double)drawn * marked / population),
            x => (double)(marked - x) * (drawn - x) / ((x + 1.0) * (population - marked - drawn + x + 1))
        );
    }

    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(20, 0.9)]
    [InlineData(490, 0.007)]
    [InlineData(1_000_000_000_000, 1e-13)]
    [InlineData(1_000_000_000_000, 0.3)]
    public void BinomialDrawsFitTheirLaw(long trials, double p)
    {
        TrialRandom random = new(2);
        AssertFits(
            () => DiscreteSampler.Binomial(trials, p, ref random),
            (long)(trials * p),
            x => (trials - x) * p / ((x + 1) * (1 - p))
        );
    }

    /// <summary>The law is built from P(x + 1) / P(x) alone, so it shares no factorial with the sampler.</summary>
    private static void AssertFits(Func<long> draw, long centre, Func<long, double> ratio)
    {
        List<double> above = [1],
            below = [];
        for (long x = centre; above[^1] > 1e-12; x++)
            above.Add(above[^1] * ratio(x));
        for (double weight = 1; centre - below.Count > 0 && weight > 1e-12; )
            below.Add(weight /= ratio(centre - below.Count - 1));
        below.Reverse();
        double[] weights = [.. below.Select(weight => double.IsFinite(weight) ? weight : 0), .. above];
        int width = 1 + (weights.Length / 200);
        double total = weights.Sum();
        double[] observed = new double[((weights.Length - 1) / width) + 1];
        for (int done = 0; done < Draws; done++)
            observed[(draw() - centre + below.Count) / width]++;
        Statistics.AssertFits(observed.Zip(weights.Chunk(width).Select(cell => Draws * cell.Sum() / total)));
    }
}
