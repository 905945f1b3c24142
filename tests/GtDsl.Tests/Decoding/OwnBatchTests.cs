namespace GtDsl.Tests;

/// <summary>A decoder from outside the library can read and write batches.</summary>
[Trait("Suite", "Behaviour")]
public class OwnBatchTests
{
    [Theory]
    [InlineData(96, 4, 20, ReadoutBatch.Capacity)]
    [InlineData(384, 6, 48, ReadoutBatch.WideCapacity)]
    [InlineData(3_000, 3, 4, ReadoutBatch.Capacity)] // More tests than one stretch
    public void AnOwnDecodersBatchGivesWhatTheLibrarysDoes(int items, int rounds, int poolSize, int capacity)
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(items, rounds, poolSize, seed: 1);
        IDecoder library = design.CreateDecoder(Algorithm.Comp);
        PlainComp own = new(design);
        ReadoutBatch readouts = new(design, capacity);
        ResultBatch results = new(design, capacity);
        Random random = new(1);
        foreach (int count in new[] { capacity, 0, 3 })
        {
            bool[][] outcomes =
            [
                .. Enumerable.Range(0, count).Select(_ => design.Encode([random.Next(items), random.Next(items)])),
            ];
            readouts.Load(outcomes);
            own.Decode(readouts, results);

            Assert.Equal(count, results.Count);
            Assert.All(outcomes, (readout, at) => Assert.Equal(library.Decode(readout), results[at].ToArray()));
        }
    }

    /// <summary>The larger design's results are lists, and the smaller one's are bits.</summary>
    [Theory]
    [InlineData(1_000)]
    [InlineData(250_000)]
    public void AnItemCanBeAddedToResultsThatWereDecodedAndRead(int items)
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(items, 4, 20, seed: 1);
        ReadoutBatch readouts = new(design);
        ResultBatch results = new(design);
        results.Clear(2);
        results.Add(1, 77);
        readouts.Load([design.Encode([5]), design.Encode([9])]);
        design.CreateDecoder(Algorithm.DD).Decode(readouts, results);
        Assert.Equal([9], results[1].ToArray());

        results.Add(1, 2);
        results.Add(1, 9);

        Assert.True(results.Contains(1, 2));
        Assert.Equal([5], results[0].ToArray());
        Assert.Equal([2, 9], results[1].ToArray());
    }

    [Fact]
    public void WhatIsOutsideABatchIsRefused()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(96, 4, 20);
        ReadoutBatch readouts = new(design);
        ResultBatch results = new(design);
        readouts.Load([design.Encode([1])]);
        results.Clear(1);

        Assert.Throws<ArgumentOutOfRangeException>("readout", () => readouts.CopyTo(1, new bool[design.Tests]));
        Assert.Throws<ArgumentException>("outcomes", () => readouts.CopyTo(0, new bool[design.Tests + 1]));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => results.Clear(-1));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => results.Clear(ReadoutBatch.Capacity + 1));
        Assert.Throws<ArgumentOutOfRangeException>("readout", () => results.Add(1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("item", () => results.Add(0, design.Items));
        Assert.Throws<ArgumentOutOfRangeException>("item", () => results.Add(0, -1));
        Assert.Equal(1, results.Count);
        Assert.Empty(results[0].ToArray());
    }

    /// <summary>It uses only public API.</summary>
    private sealed class PlainComp(PoolingDesign design) : IDecoder
    {
        public PoolingDesign Design => design;

        public Algorithm Algorithm => Algorithm.Comp;

        public int[] Decode(ReadOnlySpan<bool> outcomes)
        {
            List<int> possible = [];
            for (int item = 0; item < design.Items; item++)
            {
                bool isCleared = false;
                foreach (int test in design.TestsOf(item))
                    isCleared |= !outcomes[test];
                if (!isCleared)
                    possible.Add(item);
            }

            return [.. possible];
        }

        public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination)
        {
            int[] found = Decode(outcomes);
            found.CopyTo(destination);
            return found.Length;
        }

        public void Decode(ReadoutBatch readouts, ResultBatch results)
        {
            bool[] outcomes = new bool[design.Tests];
            results.Clear(readouts.Count);
            for (int readout = 0; readout < readouts.Count; readout++)
            {
                readouts.CopyTo(readout, outcomes);
                foreach (int item in Decode(outcomes))
                    results.Add(readout, item);
            }
        }
    }
}
