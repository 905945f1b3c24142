namespace GtDsl.Tests;

/// <summary>Stored results depend on every draw, so a matrix that is redrawn in place must be the one that is built afresh.</summary>
[Trait("Suite", "Behaviour")]
public class RedrawnBlocksTests
{
    private static readonly Algorithm[] Ours =
    [
        Algorithm.Comp,
        Algorithm.DD,
        Algorithm.Scomp,
        Algorithm.Smallest,
        Algorithm.BeliefPropagation,
    ];

    /// <summary>With three million places, about 350 draws are rejected, and memory is fetched ahead.</summary>
    [Fact]
    public void EveryShuffleIsThePlainOne()
    {
        foreach (int length in Enumerable.Range(0, 40).Append(3_000_000))
        {
            int[] plain = [.. Enumerable.Range(0, length)];
            int[] inVectors = [.. plain];
            int[] usual = [.. plain];
            SeededRandom first = new((ulong)length);
            SeededRandom second = first;
            SeededRandom third = first;

            for (int last = length - 1; last > 0; last--)
            {
                int other = first.Below(last + 1);
                (plain[last], plain[other]) = (plain[other], plain[last]);
            }

            second.ShuffleInVectors<int>(inVectors);
            third.Shuffle(usual);

            ulong expected = first.Next();
            Assert.True(plain.AsSpan().SequenceEqual(inVectors), $"Length {length}");
            Assert.True(plain.AsSpan().SequenceEqual(usual), $"Length {length}");
            Assert.All([second.Next(), third.Next()], next => Assert.Equal(expected, next));
        }
    }

    /// <summary>A custom decoder makes each trial build its matrix.</summary>
    [Theory]
    [InlineData(96, 3, 12, "0.9", 60)]
    [InlineData(101, 5, 9, "0.95", 60)]
    [InlineData(101, 6, 9, "1:0.99,9:0.7", 60)]
    [InlineData(500, 1, 7, "0.9", 20)]
    [InlineData(300, 26, 40, "0.9", 20)]
    [InlineData(66_000, 3, 10, "0.97", 3)]
    public void EveryDecoderCountsAsOnABuiltMatrix(int items, int rounds, int size, string sensitivity, int trials)
    {
        ExperimentPoint point = ExperimentPoint
            .FreshDesigns(DesignParameters.DoublyRegular(items, rounds, size), Prior.Independent(0.3 / size))
            .WithNoise(Noise.Parse(sensitivity, 0.98));
        string[] Counts(params CustomDecoder[] custom) =>
            [
                .. new Experiment([point])
                {
                    Decoders = Ours,
                    CustomDecoders = custom,
                    Trials = trials,
                }
                    .Run(new() { Threads = 1 })
                    .Rows.Where(row => row.Algorithm != Algorithm.Custom)
                    .Select(row =>
                        $"{row.DecoderName} {row.SuccessRate.Value} {row.FalsePositiveRate.Value} {row.FalseNegativeRate.Value}"
                    ),
            ];

        Assert.Equal(Counts(CustomDecoder.Of<Nothing>()), Counts());
    }

    [Theory]
    [InlineData(ExperimentKind.FreshDesigns)]
    [InlineData(ExperimentKind.ThisMatrix)]
    public void ANoisyTrialAllocatesNothing(ExperimentKind kind)
    {
        DesignParameters design = DesignParameters.DoublyRegular(384, 6, 48);
        ExperimentPoint point =
            kind == ExperimentKind.FreshDesigns
                ? ExperimentPoint.FreshDesigns(design, Prior.Exactly(4))
                : ExperimentPoint.ThisMatrix(PoolingDesign.Create(design), Prior.Exactly(4));
        Experiment experiment = new([point.WithNoise(new(0.95, 0.99))]) { Decoders = [Algorithm.BeliefPropagation] };
        PointTrials trials = new(experiment, place: 0);
        ITrialRunner runner = trials.CreateRunner();
        TrialStreams streams = trials.CreateStreams();
        PointTally tally = new(experiment.Measured, isNoisy: true);
        runner.Run(streams, first: 0, count: 10, tally);

        long before = GC.GetAllocatedBytesForCurrentThread();
        runner.Run(streams, first: 10, count: 100, tally);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private sealed class Nothing : ICustomDecoder
    {
        public void Decode(Observation seen, ICollection<int> found) { }
    }
}
