namespace GtDsl.Tests;

public class CodeTests
{
    [Fact]
    public void EveryTabledCodeHasItsWordsWeightAndOverlap() => Assert.All(OrbitCodes.All, code =>
        {
            int[][] words = Rows(code.Build());
            Assert.Equal(code.Words, words.Length);
            Assert.All(words, word => Assert.Equal(code.Weight, word.Distinct().Count(test => test < code.Tests)));
            Assert.Equal(code.Overlap, LargestOverlap(words));
        });

    /// <summary>The rows for two defectives are the best published 2-disjunct matrices, and those for one are Sperner's bound.</summary>
    [Theory]
    [InlineData(12, 2, 9)]
    [InlineData(26, 2, 13)]
    [InlineData(48, 2, 16)]
    [InlineData(68, 2, 17)]
    [InlineData(96, 2, 21)]
    [InlineData(120, 2, 21)]
    [InlineData(176, 2, 22)]
    [InlineData(253, 2, 23)]
    [InlineData(126, 1, 9)]
    [InlineData(127, 1, 10)]
    public void TheShortestCodeIsAsShortAsThePublishedOne(int items, int defectives, int tests)
    {
        Incidence matrix = new CodeBook(items, items, items).Certain(defectives, default)!.Value.Matrix;
        Assert.Equal(items, matrix.Rows);
        Assert.Equal(tests, matrix.Columns);
        AssertNoSetCoversAnotherItem(Rows(matrix), defectives);
    }

    [Fact]
    public void ACertainMatrixKeepsItsLimitsAndItsPromise()
    {
        Random random = new(5);
        int found = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            int items = random.Next(3, 400);
            int defectives = random.Next(1, 6);
            int mostWeight = random.Next(2, 12);
            int largestPool = random.Next(2) == 0 ? items : random.Next(2, 40);
            if (new CodeBook(items, mostWeight, largestPool).Certain(defectives, default) is not var (_, matrix))
                continue;

            int[][] words = Rows(matrix);
            Assert.Equal(items, words.Length);
            Assert.InRange(matrix.Columns, 1, items - 1);
            Assert.InRange(words.Max(word => word.Length), 1, mostWeight);
            Assert.InRange(
                words.SelectMany(word => word).CountBy(test => test).Max(pool => pool.Value),
                1,
                largestPool
            );
            Assert.True(defectives * LargestOverlap(words) < words.Min(word => word.Length));
            found++;
        }

        Assert.InRange(found, 75, 150);
    }

    [Fact]
    public void AnnealingKeepsEveryWeightAndPartsTheItems()
    {
        Incidence start = PoolingDesign.DoublyRegular(300, 5, 20, seed: 1).ByItem;
        Incidence annealed = new Annealer(start, new(1)).Run(sweeps: 100, long.MaxValue, default);
        Assert.Equal(start.ColumnWeights(), annealed.ColumnWeights());
        Assert.Equal((5, 5), annealed.RowWeights());
        Assert.InRange(LargestOverlap(Rows(start)), 4, 5);
        Assert.Equal(2, LargestOverlap(Rows(annealed)));
    }

    private static int[][] Rows(Incidence matrix) =>
        [.. Enumerable.Range(0, matrix.Rows).Select(row => matrix[row].ToArray())];

    private static int LargestOverlap(int[][] words)
    {
        int largest = 0;
        for (int first = 0; first < words.Length; first++)
        {
            bool[] isIn = new bool[1_000];
            foreach (int test in words[first])
                isIn[test] = true;
            for (int second = 0; second < first; second++)
            {
                int shared = 0;
                foreach (int test in words[second])
                    shared += isIn[test] ? 1 : 0;
                largest = Math.Max(largest, shared);
            }
        }

        return largest;
    }

    /// <summary>The definition itself, by trying every set of one or two defectives against every other item.</summary>
    private static void AssertNoSetCoversAnotherItem(int[][] words, int defectives)
    {
        long[] masks = [.. words.Select(word => word.Sum(test => 1L << test))];
        for (int first = 0; first < masks.Length; first++)
        {
            for (int second = defectives == 1 ? first : 0; second <= first; second++)
            {
                long positive = masks[first] | masks[second];
                Assert.Equal(first == second ? 1 : 2, masks.Count(mask => (mask & ~positive) == 0));
            }
        }
    }
}
