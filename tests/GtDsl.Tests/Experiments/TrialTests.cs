using MathNet.Numerics.Distributions;

namespace GtDsl.Tests;

public class TrialTests
{
    public static TheoryData<string> SimulatedRows => ReferenceRow.All("simulated");

    [Theory]
    [MemberData(nameof(SimulatedRows))]
    public void TheReferenceSimulatorIsMatchedWithinFourStandardErrors(string line)
    {
        ReferenceRow row = new("simulated", line);
        double theirs = row["trials"],
            ours = Math.Max(theirs / 2, 3_000),
            widen = Math.Sqrt(1 + (theirs / ours));
        IReadOnlyList<ResultRow> rows = new Experiment(row.Design, Prior.Exactly(row.Whole("k")))
        {
            Trials = (long)ours,
            Seed = 1,
        }
            .Run()
            .Rows;
        void Rate(string column, double measured)
        {
            double pooled = ((row[column] * theirs) + (measured * ours)) / (theirs + ours);
            Assert.Equal(row[column], measured, (4 * widen * Math.Sqrt(pooled * (1 - pooled) / theirs)) + 5e-6);
        }

        // Where the reference saw no event its standard error is 0, so the Poisson one stands in.
        void Mean(string column, double measured) =>
            Assert.Equal(
                row[column],
                measured,
                4 * widen * (row[column] > 0 ? row[column + "_se"] : Math.Sqrt(measured / theirs))
            );

        Rate("comp_success", rows[0].SuccessRate.Value);
        Rate("dd_success", rows[1].SuccessRate.Value);
        Mean("comp_false_positives", rows[0].FalsePositives.Value);
        Mean("dd_false_negatives", rows[1].FalseNegatives.Value);
    }

    /// <summary>Five items in pools of 2, 2 and 1, three rounds: all 27,000 designs.</summary>
    [Fact]
    public void TheMatrixFreeTrialAgreesWithExactEnumeration()
    {
        int[][] splits =
        [
            .. Enumerable
                .Range(0, 243)
                .Select(code => Enumerable.Range(0, 5).Select(item => code / (int)Math.Pow(3, item) % 3).ToArray())
                .Where(split => split.Count(pool => pool == 0) == 2 && split.Count(pool => pool == 1) == 2),
        ];
        var exact = (from a in splits from b in splits from c in splits select new[] { a, b, c })
            .CountBy(rounds =>
                Direct(
                    PoolingDesign.FromTests(
                        5,
                        rounds.SelectMany(split =>
                            Enumerable
                                .Range(0, 3)
                                .Select(pool => Enumerable.Range(0, 5).Where(item => split[item] == pool))
                        )
                    ),
                    [0, 1]
                )
            )
            .ToDictionary();

        var sampled = MatrixFree(DesignParameters.DoublyRegular(5, 3, 2), 2, 270_000)
            .CountBy(outcome => outcome)
            .ToDictionary();

        Assert.Subset(exact.Keys.ToHashSet(), sampled.Keys.ToHashSet());
        Statistics.AssertFits(exact.Select(pair => ((double)sampled.GetValueOrDefault(pair.Key), 10.0 * pair.Value)));
    }

    [Theory]
    [InlineData(50, 3, 4, 7)]
    [InlineData(23, 6, 3, 2)]
    [InlineData(12, 9, 2, 5)]
    [InlineData(150, 2, 2, 50)]
    public void TheMatrixFreeTrialAgreesWithDirectSimulation(
        int items,
        int defectives,
        int testsPerItem,
        int itemsPerTest
    )
    {
        const int Trials = 20_000;
        DesignParameters design = DesignParameters.DoublyRegular(items, testsPerItem, itemsPerTest);
        var direct = Enumerable
            .Range(0, Trials)
            .CountBy(seed => Direct(PoolingDesign.Create(design, seed), [.. Enumerable.Range(0, defectives)]))
            .ToDictionary();
        var free = MatrixFree(design, defectives, Trials).CountBy(outcome => outcome).ToDictionary();

        // A two-sample chi-squared test on the joint law of (G, M, missed), at a significance of 1e-4.
        var cells = direct
            .Keys.Union(free.Keys)
            .Select(key => (A: direct.GetValueOrDefault(key), B: free.GetValueOrDefault(key)))
            .Where(cell => cell.A + cell.B >= 10)
            .ToArray();
        Assert.InRange(
            cells.Sum(cell => Math.Pow(cell.A - cell.B, 2) / (cell.A + cell.B)),
            0,
            ChiSquared.InvCDF(cells.Length, 1 - 1e-4)
        );
        Assert.InRange(cells.Sum(cell => cell.B), 0.95 * Trials, Trials);
    }

    /// <summary>Each family's trial, SCOMP included, against building the matrix and running the plain algorithms.</summary>
    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(DesignFamily.DoublyRegular, 60, 4, 3, 9)]
    [InlineData(DesignFamily.DoublyRegular, 200, 2, 2, 67)]
    [InlineData(DesignFamily.Bernoulli, 60, 4, 4, 24)]
    [InlineData(DesignFamily.NearConstant, 60, 4, 3, 20)]
    [InlineData(DesignFamily.ConstantColumn, 60, 4, 3, 20)]
    [InlineData(DesignFamily.UniformRegular, 60, 4, 3, 9)]
    [InlineData(DesignFamily.ReedSolomon, 60, 4, 4, 5)]
    public void EveryFamilyAgreesWithThePlainAlgorithms(
        DesignFamily family,
        int items,
        int defectives,
        int testsPerItem,
        int size
    )
    {
        const int Trials = 8_000;
        DesignParameters design = AnyFamily.Checked(family, items, testsPerItem, size);
        foreach (Prior prior in new[] { Prior.Exactly(defectives), Prior.Independent((double)defectives / items) })
        {
            Random random = new(1);
            double[][] plain =
            [
                .. Enumerable
                    .Range(0, Trials)
                    .Select(seed =>
                    {
                        PoolingDesign matrix = PoolingDesign.Create(design, seed);
                        int[] order = [.. Enumerable.Range(0, items)];
                        random.Shuffle(order);
                        int[] truth = prior.Defectives is null
                            ? [.. order.Where(_ => random.NextDouble() < prior.Prevalence)]
                            : order[..defectives];
                        int[][] found = new Oracle(matrix).Decode(matrix.Encode(truth));
                        return new double[]
                        {
                            found[0].Length - truth.Length,
                            truth.Length - found[1].Length,
                            found[2].Except(truth).Count(),
                            truth.Except(found[2]).Count(),
                            truth.Order().SequenceEqual(found[2]) ? 1 : 0,
                            Direct(matrix, truth).Masked / (double)testsPerItem,
                            design.Tests + found[0].Length,
                            design.Tests + found[0].Length - found[1].Length,
                        };
                    }),
            ];

            IReadOnlyList<ResultRow> rows = new Experiment(design, prior)
            {
                Trials = Trials,
                Decoders = [Algorithm.Comp, Algorithm.DD, Algorithm.Scomp, Algorithm.Smallest],
            }
                .Run()
                .Rows;
            Estimate[] measured =
            [
                rows[0].FalsePositives,
                rows[1].FalseNegatives,
                rows[2].FalsePositives,
                rows[2].FalseNegatives,
                rows[2].SuccessRate,
                rows[0].Masked,
                rows[0].TwoStageTests,
                rows[1].TwoStageTests,
            ];
            Assert.All(measured, (estimate, column) =>
            {
                Normal sample = Normal.Estimate(plain.Select(trial => trial[column]));
                Assert.Equal(sample.Mean, estimate.Value, (4 * sample.StdDev * Math.Sqrt(2.0 / Trials)) + 1e-3);
            });
        }
    }

    /// <summary>With more than 32,768 pools a round they are hashed; the exact means must still hold.</summary>
    [Theory]
    [InlineData(1_000_001, 2_000, 2, 8)]
    [InlineData(1_000_000_000_000, 300, 3, 10_000_001)]
    [InlineData(1_000_000_000_000, 50, 4, 13_862_943_611)]
    public void HugePointsHaveTheExactMeans(long items, int defectives, int testsPerItem, long itemsPerTest)
    {
        ResultRow row = new Experiment(
            DesignParameters.DoublyRegular(items, testsPerItem, itemsPerTest),
            Prior.Exactly(defectives)
        )
        {
            Trials = 2_000,
        }
            .Run()
            .Rows[1];
        Assert.All([row.Intruders, row.Masked], estimate =>
            Assert.Equal(estimate.Predicted.Value, estimate.Value, estimate.High - estimate.Low)
        );
    }

    [Theory]
    [InlineData(DesignFamily.Bernoulli, 500, 5, 100, 0.001)]
    [InlineData(DesignFamily.DoublyRegular, 4, 1, 2, 0.75)]
    public void PredictionsAllowForNoDefectivesAndForAll(
        DesignFamily family,
        int items,
        int testsPerItem,
        int size,
        double prevalence
    )
    {
        Estimate named = new Experiment(
            AnyFamily.Checked(family, items, testsPerItem, size),
            Prior.Independent(prevalence)
        )
            .Run()
            .Rows[0]
            .FalsePositives;
        Assert.Equal(named.Predicted.Value, named.Value, named.High - named.Low);
    }

    [Fact]
    public void SurvivorsTooManyForScompAreRefusedAtOnce() =>
        Assert.Contains(
            "too many",
            Assert
                .ThrowsAny<ArgumentException>(() =>
                    new Experiment(
                        DesignParameters.DoublyRegular(1_000_000_000_000, 4, 693_147_181),
                        Prior.Exactly(1_000)
                    )
                    {
                        Decoders = [Algorithm.Scomp],
                    }.Run()
                )
                .Message
        );

    private static IEnumerable<(long Intruders, long Masked, int Missed)> MatrixFree(
        DesignParameters design,
        int defectives,
        int trials
    )
    {
        BlockPlacement trial = new((DoublyRegularBlueprint)design.Blueprint);
        TrialRandom random = new(3);
        for (int done = 0; done < trials; done++)
        {
            trial.Start(defectives, ref random);
            yield return (trial.Intruders, trial.Masked, trial.Finish(ref random));
        }
    }

    private static (long Intruders, long Masked, int Missed) Direct(PoolingDesign design, int[] defectives)
    {
        int[][] found = new Oracle(design).Decode(design.Encode(defectives));
        int masked = defectives
            .SelectMany(item => design.TestsOf(item).ToArray())
            .CountBy(test => test)
            .Sum(pair => pair.Value > 1 ? pair.Value : 0);
        return (found[0].Length - defectives.Length, masked, defectives.Length - found[1].Length);
    }
}
