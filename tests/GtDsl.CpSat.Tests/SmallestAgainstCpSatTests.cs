using GtDsl.Benchmarks;

namespace GtDsl.Tests;

public class SmallestAgainstCpSatTests
{
    /// <summary>From remainders that fit one word, through many parts, to single parts that need branch and bound.</summary>
    public static TheoryData<string, int, int> Cases =>
        new()
        {
            { "384 by 42", 4, 40 },
            { "384 by 42", 8, 20 },
            { "1,000 by 120", 10, 40 },
            { "1,000 by 120", 17, 15 },
            { "small pools", 75, 8 },
            { "bernoulli", 12, 20 },
            { "near-regular", 40, 20 },
        };

    [Theory]
    [MemberData(nameof(Cases))]
    public void SmallestFindsASetOfTheSizeThatCpSatProves(string name, int defectives, int readouts)
    {
        PoolingDesign design = PoolingDesign.Create(Designs[name], seed: 1);
        IDecoder decoder = design.CreateDecoder(Algorithm.Smallest);
        Random random = new(1);
        int[] items = [.. Enumerable.Range(0, design.Items)];
        for (int readout = 0; readout < readouts; readout++)
        {
            random.Shuffle(items);
            bool[] outcomes = design.Encode(items.AsSpan(0, defectives));
            int[] found = decoder.Decode(outcomes);

            Assert.Equal(outcomes, design.Encode(found));
            Assert.Equal(CpSat.Whole(design, outcomes).Solve(), found.Length);
            Assert.True(design.FindSmallest(outcomes, new() { MaxSets = 1 }).IsProven);
        }
    }

    private static Dictionary<string, DesignParameters> Designs { get; } =
        new()
        {
            ["384 by 42"] = DesignParameters.DoublyRegular(384, 6, 55),
            ["1,000 by 120"] = DesignParameters.DoublyRegular(1_000, 8, 67),
            ["small pools"] = DesignParameters.DoublyRegular(3_000, 5, 25),
            ["bernoulli"] = DesignParameters.Bernoulli(500, 7, 90),
            ["near-regular"] = DesignParameters.NearRegular(500, 5),
        };
}
