namespace GtDsl.Tests;

/// <summary>Decoding fits a thread with a stack of 64 KB. If it does not, the overflow ends the whole run of tests.</summary>
[Trait("Suite", "Behaviour")]
public class SmallStackTests
{
    private const int StackBytes = 64 * 1024;

    [Theory]
    [InlineData(384, 6, 48, 1)] // Results that are found bit by bit
    [InlineData(384, 6, 48, 6)] // SCOMP on words
    [InlineData(2_000, 8, 10, 300)] // Results that are transposed
    [InlineData(250_000, 4, 33, 2)] // A sparse batch
    [InlineData(250_000, 4, 33, 1_100)] // A walk, and a sort by its widest digits
    public void AWideBatchAndOneReadoutFit(int items, int rounds, int poolSize, int defectives)
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(items, rounds, poolSize, seed: 1);
        Random random = new(1);
        bool[] outcomes = design.Encode([.. Enumerable.Range(0, defectives).Select(_ => random.Next(items))]);
        bool[][] copies = [.. Enumerable.Repeat(outcomes, ReadoutBatch.WideCapacity)];
        int[] alone = null;
        int[] inBatch = null;
        Thread thread = new(
            () =>
            {
                IDecoder decoder = design.CreateDecoder(Algorithm.Scomp);
                ReadoutBatch readouts = new(design, ReadoutBatch.WideCapacity);
                ResultBatch results = new(design, ReadoutBatch.WideCapacity);
                readouts.Load(copies);
                decoder.Decode(readouts, results);
                inBatch = results[^1].ToArray();
                alone = decoder.Decode(outcomes);
            },
            StackBytes
        );
        thread.Start();
        thread.Join();

        int[] expected = new Oracle(design).Decode(outcomes)[(int)Algorithm.Scomp];
        Assert.Equal(expected, inBatch);
        Assert.Equal(expected, alone);
    }
}
