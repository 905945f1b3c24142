using MathNet.Numerics.Distributions;

namespace GtDsl.Tests;

public class ConstructionTests
{
    [Fact]
    public void EachRoundIsAPartitionIntoNearlyEqualPools()
    {
        Random random = new(1);
        for (int trial = 0; trial < 300; trial++)
        {
            int n = random.Next(1, 200),
                r = random.Next(1, 6),
                s = random.Next(1, n + 1),
                pools = (n + s - 1) / s;
            PoolingDesign design = PoolingDesign.DoublyRegular(n, r, s, trial);
            Assert.Equal(r * pools, design.Tests);
            foreach (int[][] round in Pools(design).Chunk(pools))
            {
                Assert.Equal(Enumerable.Range(0, n), round.SelectMany(pool => pool).Order());
                Assert.All(round, pool =>
                    Assert.InRange(pool.Length, round[0].Length - 1, Math.Min(s, round[0].Length))
                );
                Assert.All(round, pool => Assert.Equal(pool.Order(), pool));
            }
        }
    }

    /// <summary>Five items split 2, 2, 1 in 30 ways, so two independent rounds have 900 equally likely outcomes.</summary>
    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 3)]
    public void RoundsAreUniformAndIndependent(int first, int second) =>
        Statistics.AssertUniform(
            Enumerable
                .Range(0, 45_000)
                .Select(seed => PoolingDesign.DoublyRegular(5, 4, 2, seed))
                .Select(design => (Round(design, first), Round(design, second))),
            900
        );

    [Fact]
    public void NeighbouringSeedsAreIndependent() =>
        Statistics.AssertUniform(
            Enumerable
                .Range(0, 45_000)
                .Select(at =>
                    (
                        Round(PoolingDesign.DoublyRegular(5, 2, 2, 2 * at), 1),
                        Round(PoolingDesign.DoublyRegular(5, 2, 2, (2 * at) + 1), 0)
                    )
                ),
            900
        );

    [Fact]
    public void MoreRoundsExtendADesign() =>
        Assert.Equal(
            Pools(PoolingDesign.DoublyRegular(100, 3, 10, 5)),
            Pools(PoolingDesign.DoublyRegular(100, 4, 10, 5))[..30]
        );

    [Theory]
    [InlineData(DesignFamily.Bernoulli)]
    [InlineData(DesignFamily.NearConstant)]
    [InlineData(DesignFamily.ConstantColumn)]
    public void ColumnsFollowTheirFamilysLaw(DesignFamily family)
    {
        const int Items = 50_000;
        PoolingDesign design = PoolingDesign.Create(AnyFamily.Checked(family, Items, 2, 5), 1);
        var counts = Enumerable
            .Range(0, Items)
            .CountBy(item => design.TestsOf(item).ToArray().Sum(test => 1 << test))
            .ToDictionary();
        Statistics.AssertFits(
            Enumerable
                .Range(0, 32)
                .Select(mask => ((double)counts.GetValueOrDefault(mask), Items * Chance(int.PopCount(mask))))
        );

        double Chance(int weight) =>
            family switch
            {
                DesignFamily.Bernoulli => Math.Pow(0.4, weight) * Math.Pow(0.6, 5 - weight),
                DesignFamily.NearConstant => weight is 1 or 2 ? weight / 25.0 : 0,
                _ => weight == 2 ? 0.1 : 0,
            };
    }

    [Theory]
    [InlineData(500, 7, 35)]
    [InlineData(6, 4, 6)]
    [InlineData(9, 2, 1)]
    public void TheUnblockedDesignHasExactWeights(int items, int testsPerItem, int itemsPerTest)
    {
        PoolingDesign design = PoolingDesign.Create(
            DesignParameters.UniformRegular(items, testsPerItem, itemsPerTest),
            3
        );
        Assert.All(Pools(design), pool => Assert.Equal(itemsPerTest, pool.Distinct().Count()));
        Assert.All(Enumerable.Range(0, items), item => Assert.Equal(testsPerItem, design.TestsOf(item).Length));
    }

    [Fact]
    public void TheUnblockedDesignIsUniformWhenTiny() =>
        Statistics.AssertUniform(
            Enumerable
                .Range(0, 18_000)
                .Select(seed => PoolingDesign.Create(DesignParameters.UniformRegular(4, 2, 2), seed).Fingerprint),
            90
        );

    /// <summary>The start has every item overlapping some others in full, so short cycles show any memory of it.</summary>
    [Fact]
    public void TheUnblockedDesignHasForgottenItsStart()
    {
        Random random = new(1);
        Normal difference = Normal.Estimate(
            Enumerable
                .Range(0, 20)
                .Select(seed =>
                {
                    PoolingDesign design = PoolingDesign.Create(DesignParameters.UniformRegular(500, 7, 35), seed);
                    int[][] rows = [.. Enumerable.Range(0, 500).Select(item => design.TestsOf(item).ToArray())];
                    double before = SquaredOverlaps(rows);
                    for (int step = 0; step < 120 * 3_500; step++)
                    {
                        (int[] a, int i, int[] b, int j) = (
                            rows[random.Next(500)],
                            random.Next(7),
                            rows[random.Next(500)],
                            random.Next(7)
                        );
                        if (!a.Contains(b[j]) && !b.Contains(a[i]))
                            (a[i], b[j]) = (b[j], a[i]);
                    }

                    return before - SquaredOverlaps(rows);
                })
                .ToArray()
        );
        Assert.InRange(difference.Mean / (difference.StdDev / Math.Sqrt(20)), -4, 4);

        static double SquaredOverlaps(int[][] rows)
        {
            UInt128[] masks =
            [
                .. rows.Select(row => row.Aggregate(UInt128.Zero, (mask, test) => mask | (UInt128.One << test))),
            ];
            return masks.Sum(a => masks.Sum(b => Math.Pow((int)UInt128.PopCount(a & b), 2)));
        }
    }

    [Fact]
    public void FromMatrixHasARowForEachTest() =>
        Assert.Equal(
            [
                [0, 2],
                [1],
            ],
            Pools(
                PoolingDesign.FromMatrix(
                    new[,]
                    {
                        { true, false, true },
                        { false, true, false },
                    }
                )
            )
        );

    internal static int[][] Pools(PoolingDesign design) =>
        [.. Enumerable.Range(0, design.Tests).Select(test => design.ItemsIn(test).ToArray())];

    private static int Round(PoolingDesign design, int round) =>
        Enumerable.Range(0, 5).Aggregate(0, (code, item) => (code * 3) + (design.TestsOf(item)[round] % 3));
}
