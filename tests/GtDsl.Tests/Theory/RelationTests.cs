using MathNet.Numerics;
using static GtDsl.Tests.BadInputTests;

namespace GtDsl.Tests;

public class RelationTests
{
    [Fact]
    public void AchievabilityIsNeverBelowTheConverse()
    {
        Random random = new(1);
        for (int trial = 0; trial < 20_000; trial++)
        {
            // Twentieths land on the ties.
            (double theta, double beta) =
                trial % 2 == 0
                    ? (random.NextDouble(), random.NextDouble())
                    : (random.Next(20) / 20.0, random.Next(20) / 20.0);
            int dd = SizeConstrainedTheory.LeastTestsPerItem(theta, beta);
            Assert.True(theta == 0 || dd >= SizeConstrainedTheory.ConverseTestsPerItem(theta, beta));
            Assert.True(beta == 0 || dd <= SizeConstrainedTheory.LeastTestsPerItem(theta, beta, Algorithm.Comp));
        }
    }

    [Fact]
    public void TheExactLimitNeverExceedsTheorem2()
    {
        Random random = new(2);
        for (int trial = 0; trial < 20_000; trial++)
        {
            double p = Math.Pow(10, -14 * random.NextDouble());
            (int r, long s) = (random.Next(1, 60), 1 + (long)(3 * random.NextDouble() / p));
            Assert.InRange(
                LinearTheory.FalseNegativeLimit(p, r, s),
                0,
                Math.Min(1, LinearTheory.FalseNegativeBound(p, r, s) * (1 + 1e-11))
            );
        }
    }

    [Fact]
    public void TheUnconstrainedThresholdsAreOrdered()
    {
        Random random = new(3);
        for (int trial = 0; trial < 2_000; trial++)
        {
            long n = (long)Math.Pow(10, 1 + (13 * random.NextDouble())),
                k = Math.Clamp((long)Math.Pow(n, random.NextDouble()), 2, n - 1);
            double[] rising =
            [
                SublinearTheory.UnconstrainedThreshold(n, k),
                SublinearTheory.BernoulliConverse(n, k),
                SublinearTheory.BernoulliThreshold(n, k, Algorithm.DD),
                SublinearTheory.BernoulliThreshold(n, k, Algorithm.Comp),
            ];
            Assert.All(rising.Zip(rising.Skip(1)), pair => Assert.True(pair.First <= pair.Second * (1 + 1e-6)));
            if (SublinearTheory.Theta(n, k) is > 0.5 and < 0.99)
            {
                Assert.Equal(1, SublinearTheory.NearConstantThreshold(n, k, Algorithm.DD) / rising[0], 1e-9);
                Assert.Equal(1, rising[1] / rising[2], 1e-9);
            }
        }
    }

    [Fact]
    public void ValuesKnownByHand()
    {
        Assert.Equal(11, SublinearTheory.LeastTestsPerItem(1 << 20, 1 << 10));
        Assert.Equal(10, SublinearTheory.LeastTestsPerItem(1_023 * 1_023, 1_023));
        Assert.Equal(0.5, SizeConstrainedTheory.Beta(1_000_000, 100, 100), 1e-12);
        Assert.Equal(2_000.0 / 11, SizeConstrainedTheory.ConstantSizeThreshold(1_000, 0.4, 10), 1e-9);
        Assert.Equal(500, SizeConstrainedTheory.ConstantSizeThreshold(1_000, 0.8, 10), 1e-9);
        Assert.Equal(10 * Math.Log2(1e8), SublinearTheory.BernoulliConverse(1_000_000_000, 10), 1e-6);
        Assert.Equal(8.0 / 45, FiniteSize.MaxSuccessProbability(10, 2, 3), 1e-12);
        Assert.Equal(Math.Log2(45) / 9, FiniteSize.Rate(10, 2, 9), 1e-12);
        Assert.Equal((4, 25), Planner.TwoStageOptimum(0.027));
        Assert.Equal(0.2393, LinearTheory.TwoStageCost(0.027, 4, 25), 5e-5);
        Assert.Equal((10, 1_024 * Math.Log(2)), LinearTheory.CorollaryChoice(1.0 / 1_024));
        Assert.Equal(1 / Math.E, LinearTheory.BernoulliFalsePositiveRate(0.1, 0.1 * Math.E), 1e-12);
        Assert.Equal(0.125, LinearTheory.NearConstantFalsePositiveRate(0.1, 3, 0.3 / Math.Log(2)), 1e-12);
    }

    [Fact]
    public void LogFactorialsAgreeWithAnOracle()
    {
        for (int n = 1; n < 70; n++)
        {
            for (int a = 0; a <= n; a++)
            {
                Assert.Equal(SpecialFunctions.BinomialLn(n, a), Numerics.LogChoose(n, a), 1e-11);
                for (int b = 0; a + b <= n; b++)
                {
                    Assert.Equal(
                        SpecialFunctions.BinomialLn(n - b, a) - SpecialFunctions.BinomialLn(n, a),
                        Numerics.LogDisjoint(n, a, b),
                        1e-11
                    );
                }
            }
        }

        foreach (long x in new[] { 0, 16_000, 1_000_000_000_000 })
        {
            double sum = Enumerable.Range(1, 1_000).Sum(step => Math.Log(x + step));
            Assert.Equal(sum, Numerics.LogFactorialRatio(x, 1_000), 1e-9);
            Assert.Equal(-sum, Numerics.LogFactorialRatio(x + 1_000, -1_000), 1e-9);
        }
    }

    [Fact]
    public void NoValidInputGivesANaN()
    {
        long[] sizes = [2, 3, 5, 12, 1_000, 1_000_003, 1_000_000_000_000_000];
        int[] rounds = [1, 2, 40, 1_000];
        var cases =
            from family in Enum.GetValues<DesignFamily>().Except([DesignFamily.Custom])
            from n in sizes
            from r in rounds
            from size in new[] { 1, 2, 41, n / 2, n - 1, n }.Distinct()
            let design = AnyFamily.Unchecked(family, n, r, size)
            where design.Blueprint.Check() is null
            from k in new[] { 1, Math.Min(2, n - 1), n / 2, n - 1 }.Distinct()
            select (design, k);
        Assert.All(cases, pair =>
        {
            ErrorFormula predicted = ErrorFormula.For(pair.design.Blueprint, Prior.Exactly(pair.k));
            Assert.InRange(predicted.CompError, 0, 1);
            Assert.InRange(predicted.DDError, 0, 1);
            Assert.InRange(predicted.Missed, 0, pair.k);
            Assert.InRange(predicted.Intruders, 0, pair.design.Items - pair.k);
        });
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        foreach (double bad in new[] { double.NaN, double.PositiveInfinity, double.NegativeInfinity, -0.1, 1 })
        {
            Names("prevalence", () => LinearTheory.FalseNegativeBound(bad, 3, 4));
            Names("prevalence", () => LinearTheory.FalseNegativeLimit(bad, 3, 4));
            Names("prevalence", () => Planner.TwoStageOptimum(bad));
            Names("prevalence", () => Planner.Plan(100, new LinearRegime(bad) { MaxFalseNegativeRate = 0.1 }));
            Names("maxErrorProbability", () => Planner.Plan(100, new SublinearRegime(3, bad)));
            Names("theta", () => SizeConstrainedTheory.LeastTestsPerItem(bad, 0.5));
            Names("beta", () => SizeConstrainedTheory.ConverseTestsPerItem(0.5, bad));
        }

        Names("beta", () => SizeConstrainedTheory.LeastTestsPerItem(0.5, 1 - 1e-15));
        Names("defectives", () => FiniteSize.CountingBound(10, 10));
        Names("defectives", () => SublinearTheory.Theta(10, 0));
        Names("items", () => Planner.Plan(long.MaxValue, new SublinearRegime(3)));
        Names("testsPerItem", () => LinearTheory.Rate(0.1, 0, 3));
        Names("itemsPerTest", () => FiniteSize.ExpectedMasked(10, 2, 11));
        Names("regime", () => Planner.Optimum(new(0.1)));
        Names("maxItemsPerTest", () => Planner.Plan(100, new SublinearRegime(3), new() { MaxItemsPerTest = 0 }));
    }
}
