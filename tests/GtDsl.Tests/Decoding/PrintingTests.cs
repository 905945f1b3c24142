using static GtDsl.PoolResult;

namespace GtDsl.Tests;

/// <summary>A result prints its content.</summary>
public class PrintingTests
{
    private static readonly PoolingDesign Design = PoolingDesign.FromTests(
        5,
        [
            [0],
            [1, 2],
            [3, 4],
            [3],
        ]
    );

    [Fact]
    public void AClassificationGivesItsCallsAndItsTroubles()
    {
        Assert.Equal(
            "Positive: [0]. Unresolved: [1, 2]. Negative: 2 items.",
            Design.Classify([Positive, Positive, Negative, Negative]).ToString()
        );
        Assert.Equal(
            "Positive: []. Unresolved: [0]. Negative: 4 items. Unexplained pools: [3]. Pools without a result: [0].",
            Design.Classify([NoResult, Negative, Negative, Positive]).ToString()
        );
    }

    [Fact]
    public void BeliefsGiveTheLikelyItemsInAnyCulture()
    {
        using CultureScope culture = new();
        BeliefDecoder decoder = Design.CreateBeliefDecoder(new() { Noise = new(0.95, 0.99), Prevalence = 0.02 });

        // Bayes' rule gives 0.019 / (0.019 + 0.0098).
        Assert.Equal(
            "Likely: [0 (65.9%)] of 5 items. Converged.",
            decoder.Infer([true, false, false, false]).ToString()
        );
        Assert.Equal("Likely: [] of 1 item. Not converged.", new Beliefs([0.1], converged: false).ToString());
    }

    [Fact]
    public void SmallestExplanationsSayWhatIsKnownOfOtherSets()
    {
        bool[] tied = [true, true, false, false];
        Assert.Equal("[0] is the only smallest set.", Design.FindSmallest([true, false, false, false]).ToString());
        Assert.Equal("[0, 1] is one of 2 smallest sets.", Design.FindSmallest(tied).ToString());
        Assert.Equal(
            "[0, 1] is a smallest set. Others may tie.",
            Design.FindSmallest(tied, new() { MaxSets = 1 }).ToString()
        );

        PoolingDesign plate = PoolingDesign.DoublyRegular(384, 6, 48);
        bool[] allPositive = [.. Enumerable.Repeat(true, plate.Tests)];
        Assert.EndsWith(
            "but a smaller set may too.",
            plate.FindSmallest(allPositive, new() { WorkLimit = 1 }).ToString()
        );
    }

    [Fact]
    public void AnExperimentsRowAndTrialGiveTheirCounts()
    {
        PoolingDesign alone = PoolingDesign.DoublyRegular(5, 1, 1);
        Experiment experiment = new([ExperimentPoint.ThisMatrix(alone, Prior.Exactly(2))]) { Trials = 30 };

        Assert.EndsWith("k = 2; DD is exact in 30 of 30 trials", experiment.Run().Rows[1].ToString());
        Assert.Equal("2 of 5 tests positive", experiment.Replay(0, 7).Observation.ToString());
    }

    [Fact]
    public void BatchesGiveTheirSizeAndLongListsAreCutShort()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(2_000, 1, 1_000);
        ReadoutBatch readouts = new(design);
        ResultBatch results = new(design);
        readouts.Load([new[] { false, false }, [true, true]]);
        design.CreateDecoder(Algorithm.Comp).Decode(readouts, results);

        Assert.Equal("2 readouts of 2 tests", readouts.ToString());
        Assert.Equal(
            $"2 results: [[], [{string.Join(", ", Enumerable.Range(0, 20))} and 1,980 more]]",
            results.ToString()
        );
    }
}
