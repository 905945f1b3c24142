using static GtDsl.Tests.BehaviourTests;

namespace GtDsl.Tests;

/// <summary>Batches of a large design, which are listed while they are sparse and take a vector for each item otherwise.</summary>
[Trait("Suite", "Behaviour")]
public class SparseBatchTests
{
    [Theory]
    [InlineData(DesignFamily.DoublyRegular, 4, 33, ReadoutBatch.Capacity)] // Uneven pools, in two chunks each
    [InlineData(DesignFamily.DoublyRegular, 1, 4, ReadoutBatch.Capacity)]
    [InlineData(DesignFamily.DoublyRegular, 2, 3, ReadoutBatch.WideCapacity)] // Four-byte indices
    [InlineData(DesignFamily.DoublyRegular, 6, 1_000, ReadoutBatch.Capacity)] // One-byte indices
    [InlineData(DesignFamily.ConstantColumn, 3, 9_000, ReadoutBatch.WideCapacity)] // No rounds
    public void ASparseBatchAgreesWithThePlainAlgorithm(DesignFamily family, int testsPerItem, int size, int capacity)
    {
        PoolingDesign design = PoolingDesign.Create(AnyFamily.Checked(family, 250_003, testsPerItem, size));
        Random random = new(1);
        bool[][] sparse =
        [
            design.Encode([]),
            design.Encode([0, design.Items - 1]),
            design.Encode([.. Enumerable.Range(0, 20).Select(_ => random.Next(design.Items))]),
            design.Encode([.. Enumerable.Range(0, 90).Select(_ => random.Next(design.Items))]),
            [.. Enumerable.Range(0, design.Tests).Select(_ => random.Next(500) == 0)],
        ];
        Oracle oracle = new(design);
        int[][][] expected = [.. sparse.Select(oracle.Decode)];
        ReadoutBatch batch = new(design, capacity);
        ResultBatch results = new(design, capacity);

        // A dense batch first, whose lanes and lists must leave no trace.
        batch.Load([.. Enumerable.Repeat<bool[]>([.. Enumerable.Repeat(true, design.Tests)], 2)]);
        Assert.False(design.RunTimeEngine.Sparse.Pays(batch));
        design.CreateDecoder(Algorithm.Comp).Decode(batch, results);
        Assert.Equal(design.Items, results[1].Length);

        batch.Load([.. Enumerable.Range(0, capacity - 1).Select(lane => sparse[lane % sparse.Length])]);
        Assert.True(design.RunTimeEngine.Sparse.Pays(batch));
        foreach (Algorithm algorithm in new[] { Algorithm.Comp, Algorithm.DD, Algorithm.Scomp })
        {
            design.CreateDecoder(algorithm).Decode(batch, results);
            Assert.Equal(capacity - 1, results.Count);
            for (int lane = 0; lane < results.Count; lane++)
            {
                int[] answer = expected[lane % sparse.Length][(int)algorithm];
                Same(answer, results[lane]);
                Assert.Equal(answer.Contains(0), results.Contains(lane, 0));
            }
        }

        IDecoder decoder = design.CreateDecoder(Algorithm.DD);
        long before = GC.GetAllocatedBytesForCurrentThread();
        decoder.Decode(batch, results);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
