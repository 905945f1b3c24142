using GtDsl.Benchmarks;
using GtDsl.Tests.Shapes;
using static GtDsl.Tests.BadInputTests;

namespace GtDsl.Tests;

/// <summary>Readouts as bits and as lists of positive tests, and wide batches: what they refuse, and other people's decoders.</summary>
public class ReadoutFormTests
{
    public static TheoryData<string> Decoders => ["few tests", "walk", "a user's own", "belief propagation"];

    [Theory]
    [MemberData(nameof(Decoders))]
    public void EveryDecoderTakesEveryForm(string name)
    {
        IDecoder decoder = Named(name);
        bool[] readout = decoder.Design.Encode([3, 200]);
        int[] destination = new int[2];

        Assert.Equal([3, 200], decoder.DecodeBits(ReadoutForms.Bits(readout)));
        Assert.Equal([3, 200], decoder.DecodePositives(ReadoutForms.Positives(readout)));
        Assert.Equal(2, decoder.DecodeBits(ReadoutForms.Bits(readout), destination));
        Assert.Equal(2, decoder.DecodePositives(ReadoutForms.Positives(readout), destination));
        Assert.Equal([3, 200], destination);
        Assert.Empty(decoder.DecodePositives([]));
    }

    [Theory]
    [MemberData(nameof(Decoders))]
    public void ABadReadoutIsNamedAndLeavesNoTrace(string name)
    {
        IDecoder decoder = Named(name);
        int tests = decoder.Design.Tests;
        int[] positives = ReadoutForms.Positives(decoder.Design.Encode([3, 200]));
        ulong[] bits = ReadoutForms.Bits(decoder.Design.Encode([3, 200]));
        int[] tooShort = [-1];

        Names("outcomes", () => decoder.DecodeBits([]));
        Names("outcomes", () => decoder.DecodeBits([.. bits, 0]));
        Names("outcomes", () => decoder.DecodeBits([.. bits[..^1], 1UL << tests]));
        Names("destination", () => decoder.DecodeBits(bits, tooShort));
        Names("destination", () => decoder.DecodePositives(positives, tooShort));
        Names("positiveTests", () => decoder.DecodePositives([.. positives, -1]));
        Names("positiveTests", () => decoder.DecodePositives([.. positives, tests]));

        Assert.Equal([-1], tooShort);
        Assert.Equal([7], decoder.DecodePositives(decoder.Design.TestsOf(7)));
    }

    [Fact]
    public void BatchesNameABadCapacity()
    {
        PoolingDesign design = Plate.Design;
        Names("capacity", () => _ = new ReadoutBatch(design, 300));
        Names("capacity", () => _ = new ResultBatch(design, 0));
        Names("results", () => Plate.DD.Decode(new ReadoutBatch(design, 512), new ResultBatch(design)));
        Names("results", () => Plate.DD.Decode(new ReadoutBatch(design), new ResultBatch(design, 512)));
        Names("readouts", () => new ReadoutBatch(design, 512).Load([.. Enumerable.Repeat(new bool[48], 513)]));
        Names("decoder", () => ((IDecoder)null).DecodeBits([0]));
    }

    [Fact]
    public void BeliefPropagationTakesAWideBatch()
    {
        ReadoutBatch batch = new(Plate.Design, ReadoutBatch.WideCapacity);
        ResultBatch results = new(Plate.Design, ReadoutBatch.WideCapacity);
        batch.Load([.. Enumerable.Range(0, 384).Select(item => Plate.Design.Encode([item]))]);

        Named("belief propagation").Decode(batch, results);

        Assert.All(Enumerable.Range(0, 384), item => Assert.Equal([item], results[item].ToArray()));
    }

    private static IDecoder Named(string name) =>
        name switch
        {
            "few tests" => Plate.DD,
            "walk" => Pools1025.DD,
            "a user's own" => new OwnDecoder(Plate.DD),
            "belief propagation" => Plate.Design.CreateDecoder(Algorithm.BeliefPropagation),
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        };

    /// <summary>Has only the members that the first release's interface had.</summary>
    private sealed class OwnDecoder(IDecoder inner) : IDecoder
    {
        public PoolingDesign Design => inner.Design;

        public Algorithm Algorithm => inner.Algorithm;

        public int[] Decode(ReadOnlySpan<bool> outcomes) => inner.Decode(outcomes);

        public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination) => inner.Decode(outcomes, destination);

        public void Decode(ReadoutBatch readouts, ResultBatch results) => inner.Decode(readouts, results);
    }
}
