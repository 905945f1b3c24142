using MathNet.Numerics.Distributions;

namespace GtDsl.Tests;

public class IntervalTests
{
    [Theory]
    [InlineData(1, 2)]
    [InlineData(3, 40)]
    [InlineData(987, 1_000)]
    [InlineData(400_000, 1_000_000)]
    public void TheSuccessIntervalIsClopperAndPearsons(int successes, int trials)
    {
        Estimate estimate = Intervals.Proportion(successes, trials);
        Assert.Equal(0.025, 1 - Binomial.CDF(estimate.Low, trials, successes - 1), 1e-4);
        Assert.Equal(0.025, Binomial.CDF(estimate.High, trials, successes), 1e-4);
    }

    /// <summary>
    /// 1,000 small experiments against one 500 times as long. At 95% the coverage has a standard error of 0.7%, so 93% is
    /// three below. The cases run from common errors to ones that most experiments never see.
    /// </summary>
    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(3, 200, false)]
    [InlineData(5, 10, false)]
    [InlineData(6, 100, true)]
    [InlineData(10, 100, false)]
    public void IntervalsCoverAtTheirStatedRate(int testsPerItem, int trials, bool independent)
    {
        Experiment experiment = new(
            DesignParameters.DoublyRegular(200, testsPerItem, 20),
            independent ? Prior.Independent(0.025) : Prior.Exactly(5)
        )
        {
            Trials = trials,
        };
        Estimate[] Estimates(Experiment run) =>
            [
                .. run.Run(new() { Threads = 1 })
                    .Rows.SelectMany(row =>
                        new[]
                        {
                            row.SuccessRate,
                            row.FalseNegativeRate,
                            row.FalsePositiveRate,
                            row.FalseNegatives,
                            row.FalsePositives,
                            row.Masked,
                            row.TwoStageTests,
                        }
                    ),
            ];
        Estimate[] truth = Estimates(experiment with { Trials = 500 * Math.Max(trials, 200), Seed = -1 });
        Estimate[][] runs = [.. Enumerable.Range(0, 1_000).Select(seed => Estimates(experiment with { Seed = seed }))];

        double[] coverage =
        [
            .. truth.Select(
                (value, column) =>
                    runs.Average(run => run[column].Low <= value.Value && value.Value <= run[column].High ? 1.0 : 0)
            ),
        ];

        Assert.All(coverage, share => Assert.InRange(share, 0.93, 1));
        if (trials == 200)
        {
            Assert.All(coverage.Where((_, column) => truth[column].High > 0 && column % 7 != 0), share =>
                Assert.InRange(share, 0.93, 0.995)
            );
        }
    }

    /// <summary>
    /// Most of these false positives come from the few trials with four defectives or more. The truth is exact: with k of them,
    /// a sound item's pool in each round holds none with a hypergeometric chance. 500 runs give a standard error of 1%.
    /// </summary>
    [Theory]
    [InlineData(0.0002, 30)]
    [InlineData(0.0002, 100)]
    [InlineData(0.0001, 30)]
    public void IntervalsCoverWhereRareTrialsHoldMostErrors(double prevalence, int trials)
    {
        const int Items = 10_000;
        double truth = Enumerable
            .Range(1, 40)
            .Sum(k =>
                Binomial.PMF(prevalence, Items, k)
                * (Items - k)
                * Math.Pow(1 - Hypergeometric.PMF(Items - 1, 2_499, k, 0), 14)
            );
        Experiment experiment = new(DesignParameters.DoublyRegular(Items, 14, 2_500), Prior.Independent(prevalence))
        {
            Trials = trials,
            Decoders = [Algorithm.Comp],
        };
        Estimate[] runs =
        [
            .. Enumerable
                .Range(0, 500)
                .Select(seed => (experiment with { Seed = seed }).Run(new() { Threads = 1 }).Rows[0].FalsePositives),
        ];

        Assert.InRange(runs.Average(run => run.Low <= truth && truth <= run.High ? 1.0 : 0), 0.95, 1);
        Assert.InRange(runs.Select(run => run.High).Order().ElementAt(runs.Length / 2), truth, 30 * truth);
    }

    [Fact]
    public void NoFailuresIsNotNoWidth()
    {
        ResultRow row = new Experiment(DesignParameters.DoublyRegular(1_000, 40, 50), Prior.Exactly(3))
        {
            Trials = 1_000,
        }
            .Run()
            .Rows[1];
        Assert.Equal((1, 0), (row.SuccessRate.Value, row.FalseNegativeRate.Value));
        Assert.Equal(0.99632, row.SuccessRate.Low, 1e-5);
        Assert.Equal(0.00368, row.FalseNegativeRate.High, 1e-5);
    }
}
