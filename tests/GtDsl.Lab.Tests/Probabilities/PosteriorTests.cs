using System.Globalization;

namespace GtDsl.Lab.Tests;

public sealed class PosteriorTests
{
    private static readonly Noise Usual = new(0.95, 0.99);
    private static readonly PosteriorOptions Options = new(Usual) { Prevalence = 0.01 };
    private static readonly PoolingDesign Plate = PoolingDesign.Create(DesignParameters.DoublyRegular(384, 6, 48), 1);

    private static double[] Values(Posterior posterior) => [.. posterior.Samples.Select(sample => sample.Probability)];

    private static double Gap(IEnumerable<double> a, IEnumerable<double> b) =>
        a.Zip(b, (x, y) => Math.Abs(x - y)).Max();

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData("0.95", 0.99)]
    [InlineData("1:0.99,3:0.9,16:0.7", 0.9)]
    [InlineData("1", 0.95)]
    [InlineData("0.9", 1)]
    [InlineData("1", 1)]
    public void SummingAndSamplingBothGiveBayesRule(string sensitivity, double specificity)
    {
        const int Samples = 15;
        Noise noise = Noise.Parse(sensitivity, specificity);
        Random random = new(5);
        for (int round = 0; round < 4; round++)
        {
            PoolingDesign design = PoolingDesign.Create(
                DesignParameters.ConstantColumn(Samples, 2 + (round % 2), 9),
                round
            );
            (bool[] truth, Readout drawn) = Plates.Draw(design, 0.2, noise, random);
            Readout readout = new(
                new(design),
                drawn.Results.Select((result, test) => test == round ? PoolResult.NoResult : result)
            );
            Dictionary<int, PoolResult> retests = new() { [3] = truth[3] ? PoolResult.Positive : PoolResult.Negative };
            double[] priors = [.. Enumerable.Range(0, Samples).Select(item => item < 5 ? 0.05 * (item + 1) : 0.03)];
            PosteriorOptions options = new(noise)
            {
                Prevalence = 0.03,
                Priors = Enumerable.Range(0, 5).ToDictionary(design.ItemName, item => priors[item]),
            };
            (double[] expected, double[] wrong) = Plates.BruteForce(readout, priors, noise, retests);

            Posterior summed = Posterior.Compute(readout, options, new(retests));
            Evidence evidence = new AssayModel(readout, options).Weigh(new Retests(retests).Tests);
            Marginals sampled = new Sampler(evidence, round, 0).Run(100_000_000, _ => { }, default);

            Assert.True(summed.IsExact);
            Assert.InRange(Gap(expected, Values(summed)), 0, 1e-6);
            Assert.InRange(Gap(expected, sampled.Samples), 0, 0.01);
            Assert.InRange(Gap(Enumeration.Run(evidence, default).Pools, sampled.Pools), 0, 0.01);
            Assert.Equal(wrong.Count(chance => chance >= 0.1), summed.SuspectPools.Count);
            Assert.All(summed.SuspectTests.Zip(summed.SuspectPools), pool =>
                Assert.Equal(wrong[pool.First], pool.Second.Probability, 1e-6)
            );
        }
    }

    /// <summary>Each plate leaves some sample in real doubt. The falsely negative pools are all its first positive's.</summary>
    [Theory]
    [InlineData(new[] { 5, 200 }, 3, 2)]
    [InlineData(new[] { 90, 17, 311 }, 3, 1)]
    [InlineData(new[] { 40 }, 3, 0)]
    [InlineData(new[] { 3, 150, 298 }, 3, 0)]
    public void APlateMatchesThePlainSums(int[] positives, int falseNegatives, int falsePositives)
    {
        ulong[] poolsOf = [.. Enumerable.Range(0, Plate.Items).Select(item => BitsOf(Plate.TestsOf(item).ToArray()))];
        bool[] truth = Plate.Encode(positives);
        int[] missed = Plate.TestsOf(positives[0]).ToArray()[..falseNegatives];
        int[] stray = [.. Enumerable.Range(0, Plate.Tests).Where(test => !truth[test]).Take(falsePositives)];
        int[] positivePools = [.. Enumerable.Range(0, Plate.Tests).Where(test => truth[test]).Except(missed), .. stray];
        PlateSums sums = new(BitsOf(positivePools), prevalence: 0.01, sensitivity: 0.95, specificity: 0.99);
        double[] expected = sums.Probabilities(poolsOf, mostFalseNegatives: 6);

        Posterior posterior = Posterior.Compute(Plates.Read(Plate, positivePools.Contains), Options);

        Assert.InRange(Gap(expected, sums.Probabilities(poolsOf, mostFalseNegatives: 5)), 0, 0.002);
        Assert.Contains(expected, chance => chance is > 0.1 and < 0.9);
        Assert.InRange(Gap(expected, Values(posterior)), 0, 0.01);
        Assert.True(posterior.ChainsAgree);

        static ulong BitsOf(int[] pools) => pools.Aggregate(0UL, (bits, pool) => bits | (1UL << pool));
    }

    [LabFact]
    public void TheReferenceValuesAreMet()
    {
        static double Real(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        string[] lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Probabilities", "posteriors.csv"));
        Assert.Equal(8, lines.Length);
        Assert.All(lines.Skip(1).Select(line => line.Split(',')), cells =>
        {
            PoolingDesign design = PoolingDesign.Load(LabData.PathOf(cells[0]));
            double[] expected = new double[design.Items];
            foreach (string[] pair in cells[5].Split(' ').Select(pair => pair.Split(':')))
                expected[(int)Real(pair[0]) - 1] = Real(pair[1]);
            Readout readout = Plates.Read(design, test => cells[4].Split(' ').Contains($"{test + 1}"));

            Posterior posterior = Posterior.Compute(
                readout,
                new(new(Real(cells[2]), Real(cells[3]))) { Prevalence = Real(cells[1]) }
            );

            Assert.InRange(Gap(expected, Values(posterior)), 0, 0.02);
            Assert.True(posterior.ChainsAgree);
        });
    }

    [Fact]
    public void ALargePoolOfItsOwnMatchesTheFormula()
    {
        // One positive pool of 40 is too many to sum over. Bayes' rule gives p · Se / P(positive).
        Posterior posterior = Posterior.Compute(Plates.Read(SampleListTests.OnePool(40), _ => true), Options);
        double clean = Math.Pow(0.99, 40);

        Assert.False(posterior.IsExact);
        Assert.All(Values(posterior), value =>
            Assert.Equal(0.01 * 0.95 / ((0.95 * (1 - clean)) + (0.01 * clean)), value, 0.002)
        );
    }

    [Fact]
    public void ASeedGivesOneAnswerAndChainsThatDisagreeSaySo()
    {
        Readout readout = Plates.Draw(Plate, 0.03, Usual, new(3)).Readout;
        PosteriorOptions hurried = Options with { Budget = 1_000_000 };
        Posterior posterior = Posterior.Compute(readout, hurried);

        Assert.Equal(Values(posterior), Values(Posterior.Compute(readout, hurried)));
        Assert.NotEqual(Values(posterior), Values(Posterior.Compute(readout, hurried with { Seed = 1 })));
        Assert.False(posterior.ChainsAgree);
        Assert.Contains(posterior.Warnings, warning => warning.Contains("chains disagree"));
    }

    [Fact]
    public void ProgressRisesToOneAndCancellationEndsTheWork()
    {
        Readout readout = Plates.Draw(Plate, 0.03, Usual, new(3)).Readout;
        List<double> shares = [];
        Posterior.Compute(readout, Options with { Budget = 20_000_000 }, progress: new Listener<double>(shares.Add));
        using CancellationTokenSource source = new();

        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Posterior.Compute(readout, Options, null, new Listener<double>(_ => source.Cancel()), source.Token)
        );
    }

    [Fact]
    public void ResultsThatAPerfectAssayCantGiveStillHaveAnAnswer()
    {
        int[] pools = Plate.TestsOf(7).ToArray()[1..];
        Posterior posterior = Posterior.Compute(
            Plates.Read(Plate, pools.Contains),
            new(new(1, 1)) { Prevalence = 0.01 }
        );

        Assert.Equal(1, posterior.Samples[7].Probability, 0.001);
        Assert.Equal(Plate.TestName(Plate.TestsOf(7)[0]), Assert.Single(posterior.SuspectPools).Name);
        Assert.Contains("can't give these results", Assert.Single(posterior.Warnings));
    }

    [Fact]
    public void ResultsFarFromTheAssumptionsAreDoubted()
    {
        PoolingDesign single = PoolingDesign.FromTests(30, [.. Enumerable.Range(0, 30).Select(item => new[] { item })]);
        PoolingDesign twice = PoolingDesign.FromTests(
            30,
            [.. Enumerable.Range(0, 60).Select(test => new[] { test / 2 })]
        );

        Assert.Contains(Posterior.Compute(Plates.Read(single, _ => true), Options).Warnings, text =>
            text.Contains("higher Prevalence")
        );
        Assert.Contains(Posterior.Compute(Plates.Read(twice, test => test % 2 == 0), Options).Warnings, text =>
            text.Contains("must be wrong")
        );
        Assert.Empty(Posterior.Compute(Plates.Read(twice, test => test < 2), Options).Warnings);
    }

    [Fact]
    public void TenThousandSamplesAreDecodedWithinTheBudget()
    {
        PoolingDesign design = PoolingDesign.Create(DesignParameters.DoublyRegular(10_000, 13, 69), 1);
        (bool[] truth, Readout readout) = Plates.Draw(design, 0.01, Usual, new(1));
        double[] values = Values(Posterior.Compute(readout, Options with { Budget = 400_000_000 }));

        Assert.InRange(truth.Where((isPositive, item) => isPositive != values[item] > 0.5).Count(), 0, 2);
    }

    [Fact]
    public void WhatIsMissingIsAskedFor()
    {
        Readout readout = Plates.Read(Plate, _ => false);
        OptionException Refusal(PosteriorOptions options) =>
            Assert.Throws<OptionException>(() => Posterior.Compute(readout, options));

        Assert.Equal("--prevalence", Refusal(new(Usual)).Question.Option);
        Assert.Equal("--prevalence", Refusal(Options with { Prevalence = 1 }).Question.Option);
        Assert.Equal(
            "--sensitivity",
            Refusal(new(Noise.Parse("1:0.99,10:0.9", 1)) { Prevalence = 0.01 }).Question.Option
        );
        Assert.Contains(
            "'ann'",
            Refusal(Options with { Priors = new Dictionary<string, double> { ["ann"] = 0.1 } }).Message
        );
    }
}
