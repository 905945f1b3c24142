using System.Globalization;

namespace GtDsl.Tests;

public class PrevalenceTests
{
    private static readonly PoolingDesign Square = PoolingDesign.FromTests(
        16,
        Enumerable
            .Range(0, 8)
            .Select(pool => Enumerable.Range(0, 16).Where(item => pool < 4 ? item / 4 == pool : item % 4 == pool - 4))
    );

    /// <summary>The values are those of CDC's PooledInfRate. Pools come as the positive ones, all of them, and their size.</summary>
    [Theory]
    [InlineData(new[] { 1, 1, 50, 0, 1, 25, 0, 1, 10, 0, 1, 5 }, 0.0160878, 0.0009017, 0.0754344)]
    [InlineData(new[] { 2, 10, 50, 1, 10, 25, 0, 5, 10, 1, 2, 5 }, 0.0053730, 0.0016692, 0.0124654)]
    [InlineData(new[] { 29, 384, 1, 94, 384, 5, 169, 384, 10 }, 0.0572240, 0.0510209, 0.0638889)]
    public void PoolsThatShareNoItemGiveThePublishedValues(int[] pools, double value, double low, double high)
    {
        List<int[]> tests = [];
        List<bool> outcomes = [];
        int items = 0;
        foreach (int[] kind in pools.Chunk(3))
        {
            for (int pool = 0; pool < kind[1]; pool++, items += kind[2])
            {
                tests.Add([.. Enumerable.Range(items, kind[2])]);
                outcomes.Add(pool < kind[0]);
            }
        }

        Near((value, low, high), PoolingDesign.FromTests(items, tests).EstimatePrevalence(outcomes.ToArray()), 1e-6);
    }

    [Fact]
    public void OverlappingPoolsGiveTheExactSums()
    {
        string[] rows = File.ReadAllLines("Reference/prevalence.csv")[1..];
        Assert.Equal(4, rows.Length);
        foreach (string[] cells in rows.Select(row => row.Split(',')))
        {
            double[] numbers = [.. cells[1..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            bool[] outcomes = [.. Enumerable.Range(1, 8).Select(pool => cells[0].Split(' ').Contains($"{pool}"))];

            Near(
                (numbers[2], numbers[3], numbers[4]),
                Square.EstimatePrevalence(outcomes, new(numbers[0], numbers[1])),
                0.0002
            );
        }
    }

    /// <summary>Readouts drawn by a coin are most unlikely, and some have two peaks. The oracle sums over every set of defectives, on a grid of 0.001.</summary>
    [Theory]
    [InlineData(0.8, 0.9)]
    [InlineData(1, 0.9999)]
    [InlineData(0.999, 0.9999)]
    [InlineData(0.9999, 1)]
    public void AnyReadoutOfFewPoolsGivesThePlainSums(double sensitivity, double specificity)
    {
        const int Items = 10;
        Random random = new(1);
        for (int readout = 0; readout < 40; readout++)
        {
            int[][] pools =
            [
                .. Enumerable
                    .Range(0, random.Next(3, 15))
                    .Select(_ =>
                        random.GetItems([.. Enumerable.Range(0, Items)], random.Next(1, 9)).Distinct().ToArray()
                    ),
            ];
            bool[] outcomes = [.. pools.Select(_ => random.Next(2) == 0)];
            double[] byCount = new double[Items + 1];
            for (int set = 0; set < 1 << Items; set++)
            {
                byCount[int.PopCount(set)] += pools
                    .Select(pool => pool.Any(item => (set >> item & 1) == 1) ? sensitivity : 1 - specificity)
                    .Zip(outcomes, (positive, isPositive) => isPositive ? positive : 1 - positive)
                    .Aggregate((product, chance) => product * chance);
            }

            double Likelihood(double p) =>
                byCount.Select((sum, count) => sum * Math.Pow(p, count) * Math.Pow(1 - p, Items - count)).Sum();
            double[] grid = [.. Enumerable.Range(0, 1_001).Select(step => step / 1_000.0)];
            double likeliest = grid.MaxBy(Likelihood);
            double least = Likelihood(likeliest) * Math.Exp(-1.9207);
            double[] inside = Array.FindAll(grid, p => Likelihood(p) >= least);

            Near(
                (likeliest, inside[0], inside[^1]),
                PoolingDesign.FromTests(Items, pools).EstimatePrevalence(outcomes, new(sensitivity, specificity)),
                0.002
            );
        }
    }

    /// <summary>Twelve items are positive alone and 5,000 others are negative, so the likelihood is p^12 (1 − p)^5000: too small for the exact sums.</summary>
    [Fact]
    public void AReadoutThatRoundingWouldSpoilIsApproximated()
    {
        IEnumerable<int>[] pools =
        [
            .. Enumerable.Range(0, 12).Select(item => new[] { item }),
            Enumerable.Range(0, 12),
            Enumerable.Range(12, 5_000),
        ];

        Estimate estimate = PoolingDesign
            .FromTests(5_012, pools)
            .EstimatePrevalence([.. Enumerable.Repeat(true, 13), false]);

        // The exact interval is from 0.00128 to 0.00401.
        Assert.Equal(12 / 5_012.0, estimate.Value, 0.0003);
        Assert.InRange(estimate.Low, 0.0006, 0.0014);
        Assert.InRange(estimate.High, 0.004, 0.006);
    }

    /// <summary>The standard error of the share is about 0.7%.</summary>
    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(384, 6, 48, 4, 1)]
    [InlineData(384, 6, 48, 4, 0.95)]
    [InlineData(1_000, 5, 25, 20, 0.95)]
    public void TheApproximateIntervalCoversTheTruePrevalence(
        int items,
        int rounds,
        int size,
        int mean,
        double sensitivity
    )
    {
        const int Readouts = 1_000;
        double prevalence = (double)mean / items;
        Noise noise = sensitivity == 1 ? null : new(sensitivity, 0.99);
        PoolingDesign design = PoolingDesign.DoublyRegular(items, rounds, size, seed: 1);

        int covered = Enumerable
            .Range(0, Readouts)
            .Select(seed =>
                design.Encode(design.DrawDefectives(Prior.Independent(prevalence), seed), noise ?? new(1, 1), seed)
            )
            .Select(outcomes => design.EstimatePrevalence(outcomes, noise))
            .Count(estimate => estimate.Low <= prevalence && prevalence <= estimate.High);

        Assert.InRange(covered, 0.93 * Readouts, 0.98 * Readouts);
    }

    /// <summary>With no defective among n the likelihood is (1 − p)^n, whatever the pools.</summary>
    [Fact]
    public void AReadoutOfOneKindGivesAOneSidedAnswer()
    {
        PoolingDesign plate = PoolingDesign.DoublyRegular(384, 6, 48, seed: 1);
        Estimate none = plate.EstimatePrevalence(new bool[plate.Tests]);
        Estimate full = plate.EstimatePrevalence([.. Enumerable.Repeat(true, plate.Tests)]);

        Near((0, 0, 1 - Math.Exp(-1.9207 / 384)), none, 0.0002);
        Assert.Equal((0, 0, 1, 1), (none.Value, none.Low, full.Value, full.High));

        // At the interval's end, such a readout should be neither usual nor unheard of.
        int allPositive = Enumerable
            .Range(0, 1_000)
            .Count(seed =>
                plate.Encode(plate.DrawDefectives(Prior.Independent(full.Low), seed)).All(isPositive => isPositive)
            );
        Assert.InRange(allPositive, 10, 150);
    }

    [Fact]
    public void APoolWithNoResultSaysNothing()
    {
        PoolResult[] rowsOnly =
        [
            PoolResult.Positive,
            PoolResult.Negative,
            PoolResult.Negative,
            PoolResult.Negative,
            .. new PoolResult[4],
        ];

        Assert.Equal(1 - Math.Pow(0.75, 0.25), Square.EstimatePrevalence(rowsOnly).Value, 1e-6);
        Assert.Contains(
            "No pool has a result",
            Assert.Throws<ArgumentException>(() => Square.EstimatePrevalence(new PoolResult[8])).Message
        );
    }

    [Fact]
    public void AnImpossibleReadoutNeedsNoise()
    {
        bool[] oneRow = [false, true, .. new bool[6]];

        Assert.Contains(
            "Test 1 is positive",
            Assert.Throws<ArgumentException>(() => Square.EstimatePrevalence(oneRow)).Message
        );
        Assert.InRange(Square.EstimatePrevalence(oneRow, new(0.9, 0.99)).High, 0.1, 0.4);
    }

    private static void Near((double Value, double Low, double High) expected, Estimate actual, double tolerance)
    {
        Assert.Equal(expected.Value, actual.Value, tolerance);
        Assert.Equal(expected.Low, actual.Low, tolerance);
        Assert.Equal(expected.High, actual.High, tolerance);
    }
}
