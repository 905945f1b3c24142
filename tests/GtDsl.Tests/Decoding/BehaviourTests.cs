using System.Runtime.InteropServices;
using GtDsl.Benchmarks;

namespace GtDsl.Tests;

/// <summary>Generated = run-time = plain, on every declared shape. CI runs this again without AVX-512, without AVX2 and without intrinsics.</summary>
[Trait("Suite", "Behaviour")]
public class BehaviourTests
{
    private static readonly Algorithm[] Algorithms = [Algorithm.Comp, Algorithm.DD, Algorithm.Scomp];

    public static TheoryData<string> ShapeNames =>
        [
            .. typeof(BehaviourTests)
                .Assembly.GetTypes()
                .Where(type => type.Namespace == "GtDsl.Tests.Shapes")
                .Select(type => type.Name),
        ];

    public static TheoryData<string> SmallShapeNames =>
        [.. ShapeNames.Cast<object[]>().Select(row => (string)row[0]).Where(IsSmall)];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void EveryDecoderAgreesWithThePlainAlgorithm(string shape)
    {
        PoolingDesign design = Generated(shape, Algorithm.Comp).Design;
        bool[][] readouts = Readouts(design);
        Oracle oracle = new(design);
        int[][][] expected = [.. readouts.Select(oracle.Decode)];
        PoolingDesign copy = PoolingDesign.FromTests(
            design.Items,
            Enumerable.Range(0, design.Tests).Select(test => design.ItemsIn(test).ToArray())
        );
        ReadoutBatch batch = new(design);
        ResultBatch results = new(design);
        int[] destination = new int[design.Items];
        ulong[][] bits = [.. readouts.Select(ReadoutForms.Bits)];
        int[][] positives = [.. readouts.Select(ShuffledPositives)];

        foreach (Algorithm algorithm in Algorithms)
        {
            foreach (
                IDecoder decoder in new[]
                {
                    Generated(shape, algorithm),
                    design.CreateDecoder(algorithm),
                    copy.CreateDecoder(algorithm),
                }
            )
            {
                for (int at = 0; at < readouts.Length; at++)
                {
                    int[] answer = expected[at][(int)algorithm];
                    Same(answer, destination.AsSpan(0, decoder.Decode(readouts[at], destination)));
                    if (decoder.Design == copy)
                        continue;
                    Same(answer, destination.AsSpan(0, decoder.DecodeBits(bits[at], destination)));
                    Same(answer, destination.AsSpan(0, decoder.DecodePositives(positives[at], destination)));
                }

                // Full first, so that a part-filled batch follows stale lanes.
                foreach (
                    int count in design.Items > 20_000
                        ? [readouts.Length, 1]
                        : new[] { ReadoutBatch.Capacity, 65, 1, 0 }
                )
                {
                    batch.Load([.. Enumerable.Range(count, count).Select(at => readouts[at % readouts.Length])]);
                    decoder.Decode(batch, results);
                    Assert.Equal(count, results.Count);
                    for (int lane = 0; lane < count; lane++)
                        Same(expected[(count + lane) % readouts.Length][(int)algorithm], results[lane]);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(SmallShapeNames))]
    public void AWideBatchAgreesWithThePlainAlgorithm(string shape)
    {
        PoolingDesign design = Generated(shape, Algorithm.Comp).Design;
        bool[][] readouts = Readouts(design);
        int[][][] expected = [.. readouts.Select(new Oracle(design).Decode)];
        ReadoutBatch batch = new(design, ReadoutBatch.WideCapacity);
        ResultBatch results = new(design, ReadoutBatch.WideCapacity);

        foreach (int count in new[] { ReadoutBatch.WideCapacity, 257, 0 })
        {
            batch.Load([.. Enumerable.Range(count, count).Select(at => readouts[at % readouts.Length])]);
            foreach (Algorithm algorithm in Algorithms)
            {
                Generated(shape, algorithm).Decode(batch, results);
                Assert.Equal(count, results.Count);
                for (int lane = 0; lane < count; lane++)
                {
                    int[] answer = expected[(count + lane) % readouts.Length][(int)algorithm];
                    Same(answer, results[lane]);
                    Assert.Equal(answer.Contains(lane % design.Items), results.Contains(lane, lane % design.Items));
                }
            }
        }
    }

    /// <summary>Where the processor has no byte permute, a stand-in takes its place. Where it has, this reaches the shuffles.</summary>
    [Theory]
    [MemberData(nameof(SmallShapeNames))]
    public void TheLookUpThatThisProcessorWouldNotChooseAgreesToo(string shape)
    {
        DecodingEngine generated = ((Decoder)Generated(shape, Algorithm.Comp)).Engine;
        PoolingDesign design = generated.Design;
        bool[][] readouts = Readouts(design);
        Oracle oracle = new(design);
        int[][] expected = [.. readouts.Select(readout => oracle.Decode(readout)[(int)Algorithm.Comp])];
        Assert.False(generated.Kernel is LoopKernel);

        foreach (CompilerServices.Kernel kernel in new[] { generated.Kernel, design.RunTimeEngine.Kernel })
        {
            Decoder decoder = new(new(design, kernel) { Permutes = !generated.Permutes }, Algorithm.Comp);
            for (int at = 0; at < readouts.Length; at++)
                Same(expected[at], decoder.Decode(readouts[at]));
        }
    }

    [Theory]
    [InlineData("Plate")]
    [InlineData("Tests128")]
    [InlineData("Pools257")]
    [InlineData("Pools1024")]
    public void AKernelOfTheFirstLayoutRunsTheStagesThatItHas(string shape)
    {
        PoolingDesign design = Generated(shape, Algorithm.DD).Design;
        bool[][] readouts = Readouts(design);
        Oracle oracle = new(design);
        FirstLayoutKernel kernel = new(design.RunTimeEngine.Kernel);
        IDecoder decoder = Decoder.Create(new(design, kernel), Algorithm.DD);
        ReadoutBatch batch = new(design);
        ResultBatch results = new(design);

        batch.Load(readouts);
        decoder.Decode(batch, results);

        // Without vectors a batch runs on the library's words, whatever the kernel.
        Assert.Equal(System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated ? 1 : 0, kernel.Batches);
        for (int at = 0; at < readouts.Length; at++)
        {
            int[] answer = oracle.Decode(readouts[at])[(int)Algorithm.DD];
            Same(answer, decoder.Decode(readouts[at]));
            Same(answer, results[at]);
        }
    }

    /// <summary>Every count of survivors and of items found, on either side of what a short list holds.</summary>
    [Theory]
    [InlineData("Plate")]
    [InlineData("SmallPlate")]
    [InlineData("FewTestsItems512")]
    [InlineData("Tests64")]
    [InlineData("Tests65")]
    [InlineData("Tests128")]
    [InlineData("ReedSolomon8")]
    [InlineData("BernoulliTiny")]
    public void APlateWritesItsItemsAndNothingAfterThem(string shape)
    {
        PoolingDesign design = Generated(shape, Algorithm.Comp).Design;
        Oracle oracle = new(design);
        Random random = new(3);
        for (int trial = 0; trial < 600; trial++)
        {
            // Neighbours share a byte of the bitmap.
            int first = random.Next(design.Items);
            int spread = trial % 3 == 0 ? 8 : design.Items;
            int[] defectives =
            [
                .. Enumerable.Range(0, trial % 10).Select(_ => (first + random.Next(spread)) % design.Items),
            ];
            bool[] readout = design.Encode(defectives);
            int[][] expected = oracle.Decode(readout);
            foreach (Algorithm algorithm in Algorithms)
            {
                int[] answer = expected[(int)algorithm];
                int[] destination = [.. Enumerable.Repeat(-1, answer.Length + 8)];
                Assert.Equal(answer.Length, Generated(shape, algorithm).Decode(readout, destination));
                Same([.. answer, .. Enumerable.Repeat(-1, 8)], destination);
            }
        }
    }

    /// <summary>A solver that searches has no plain form here, so each way to it is held to one readout of bools.</summary>
    [Theory]
    [InlineData("Plate", 5)]
    [InlineData("Pools65", 50)]
    [InlineData("Pools1025", 4)]
    [InlineData("BernoulliDense", 7)]
    [InlineData("BernoulliDenseStaged", 5)]
    public void SmallestIsTheSameInEveryForm(string shape, int defectives)
    {
        PoolingDesign design = Generated(shape, Algorithm.Comp).Design;
        IDecoder decoder = design.CreateDecoder(Algorithm.Smallest);
        Random random = new(4);
        bool[][] readouts =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(_ =>
                    design.Encode([.. Enumerable.Range(0, defectives).Select(_ => random.Next(design.Items))])
                ),
        ];
        ReadoutBatch batch = new(design, ReadoutBatch.WideCapacity);
        ResultBatch results = new(design, ReadoutBatch.WideCapacity);
        batch.Load(readouts);
        decoder.Decode(batch, results);

        for (int lane = 0; lane < readouts.Length; lane++)
        {
            int[] answer = decoder.Decode(readouts[lane]);
            Assert.Equal(readouts[lane], design.Encode(answer));
            Same(answer, results[lane]);
            Same(answer, decoder.DecodeBits(ReadoutForms.Bits(readouts[lane])));
            Same(answer, decoder.DecodePositives(ShuffledPositives(readouts[lane])));
        }
    }

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void ScompLiesBetweenDDAndCompAndExplainsEveryPositiveTest(string shape)
    {
        PoolingDesign design = Generated(shape, Algorithm.Comp).Design;
        Random random = new(2);
        foreach (int count in new[] { 1, 3, 10, 100 })
        {
            int[] defectives = [.. Enumerable.Range(0, count).Select(_ => random.Next(design.Items))];
            bool[] outcomes = design.Encode(defectives);
            HashSet<int>[] found =
            [
                .. Algorithms.Select(algorithm => Generated(shape, algorithm).Decode(outcomes).ToHashSet()),
            ];
            (HashSet<int> comp, HashSet<int> dd, HashSet<int> scomp) = (found[0], found[1], found[2]);

            Assert.True(dd.IsSubsetOf(scomp) && scomp.IsSubsetOf(comp));
            Assert.True(dd.IsSubsetOf(defectives) && comp.IsSupersetOf(defectives));
            Assert.True(outcomes.AsSpan().SequenceEqual(design.Encode([.. scomp])));
        }
    }

    /// <summary>A switch that the runtime ignored would make CI's later runs prove nothing.</summary>
    [Fact]
    public void TheHardwareSwitchesTakeEffect()
    {
        Assert.False(
            Environment.GetEnvironmentVariable("DOTNET_EnableAVX512") == "0"
                && System.Runtime.Intrinsics.X86.Avx512F.IsSupported
        );
        Assert.False(
            Environment.GetEnvironmentVariable("DOTNET_EnableAVX2") == "0"
                && System.Runtime.Intrinsics.X86.Avx2.IsSupported
        );
        Assert.Equal(
            Environment.GetEnvironmentVariable("DOTNET_EnableHWIntrinsic") != "0",
            CompilerServices.ByteLookup.IsSupported || System.Numerics.Vector<byte>.Count == 64
        );
    }

    [Fact]
    public async Task ManyThreadsShareDecodersFromTheirFirstUse()
    {
        string[] shapes = ["Plate", "Pools257", "Pools513", "BernoulliDense", "BernoulliDenseStaged"];
        var cases = shapes
            .SelectMany(shape =>
            {
                PoolingDesign design = Generated(shape, Algorithm.DD).Design;
                IDecoder fresh = PoolingDesign
                    .Create(design.Parameters, design.Seed.Value)
                    .CreateDecoder(Algorithm.Scomp);
                return Readouts(design)
                    .SelectMany(readout =>
                        new[] { Generated(shape, Algorithm.DD), fresh }.Select(decoder =>
                            (decoder, readout, expected: new Oracle(design).Decode(readout)[(int)decoder.Algorithm])
                        )
                    );
            })
            .ToArray();

        await Task.WhenAll([
            .. Enumerable
                .Range(0, 8)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            foreach (var (decoder, readout, expected) in cases)
                            {
                                ReadoutBatch batch = new(decoder.Design);
                                ResultBatch results = new(decoder.Design);
                                batch.Load([readout]);
                                decoder.Decode(batch, results);
                                Same(expected, results[0]);
                                for (int again = 0; again < 10; again++)
                                    Same(expected, decoder.Decode(readout));
                            }
                        },
                        TaskCreationOptions.LongRunning
                    )
                ),
        ]);
    }

    [Theory]
    [InlineData("Plate")]
    [InlineData("Pools513")]
    [InlineData("Uneven")]
    [InlineData("Tests128")]
    [InlineData("BernoulliTiny")]
    public void AnyByteButZeroIsPositive(string shape)
    {
        IDecoder decoder = Generated(shape, Algorithm.DD);
        bool[] clean = decoder.Design.Encode([1, 20, decoder.Design.Items - 1]),
            odd = [.. clean];
        foreach (ref byte outcome in MemoryMarshal.AsBytes(odd.AsSpan()))
            outcome *= 254;
        ReadoutBatch batch = new(decoder.Design);
        ResultBatch results = new(decoder.Design);
        batch.Load([odd, clean]);
        decoder.Decode(batch, results);

        Same(decoder.Decode(clean), decoder.Decode(odd));
        Same(decoder.Decode(clean), results[0]);
    }

    [Theory]
    [InlineData("Plate")]
    [InlineData("Sublinear")]
    [InlineData("Pools1025")]
    [InlineData("Pools513")]
    [InlineData("BernoulliDense")]
    [InlineData("BernoulliDenseStaged")]
    public void SteadyStateAllocatesNothing(string shape)
    {
        IDecoder decoder = Generated(shape, Algorithm.Scomp);
        bool[][] readouts = Readouts(decoder.Design);
        ulong[][] bits = [.. readouts.Select(ReadoutForms.Bits)];
        int[][] positives = [.. readouts.Select(ReadoutForms.Positives)];
        int[] destination = new int[decoder.Design.Items];
        ReadoutBatch batch = new(decoder.Design);
        ResultBatch results = null;
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            results ??= new(decoder.Design);
            foreach (bool[] readout in readouts)
                decoder.Decode(readout, destination);
            foreach (ulong[] readout in bits)
                decoder.DecodeBits(readout, destination);
            foreach (int[] readout in positives)
                decoder.DecodePositives(readout, destination);
            batch.Load(readouts);
            decoder.Decode(batch, results);
            _ = results[0];
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.NotEqual(0, Allocated());
        Assert.Equal(0, Math.Min(Allocated(), Allocated()));
    }

    internal static IDecoder Generated(string shape, Algorithm algorithm) =>
        (IDecoder)Type.GetType($"GtDsl.Tests.Shapes.{shape}").GetProperty(algorithm.ToString()).GetValue(null);

    private static bool IsSmall(string shape)
    {
        Type type = Type.GetType($"GtDsl.Tests.Shapes.{shape}");
        return (int)type.GetField("Items").GetValue(null) + (int)type.GetField("Tests").GetValue(null) <= 12_000;
    }

    /// <summary>Out of order, and with the first given twice.</summary>
    private static int[] ShuffledPositives(bool[] readout)
    {
        int[] positives = ReadoutForms.Positives(readout);
        new Random(5).Shuffle(positives);
        return [.. positives, .. positives.Take(1)];
    }

    internal static void Same(int[] expected, ReadOnlySpan<int> actual)
    {
        if (!actual.SequenceEqual(expected))
            Assert.Equal(expected, actual.ToArray());
    }

    /// <summary>From no defectives to all, and then outcomes that no defective set need produce.</summary>
    private static bool[][] Readouts(PoolingDesign design)
    {
        Random random = new(1);
        double half = 0.7 * design.Tests / Math.Max(1, design.TestsOf(design.Items / 2).Length);
        double[] counts = [0, 1, 2, half / 20, half / 3, half, 2 * half];
        double[] densities = [0.03, 0.5, 0.9, 0.995];
        int repeats = design.Items > 20_000 ? 1 : 3;
        return
        [
            design.Encode([.. Enumerable.Range(0, design.Items)]),
            design.Encode([0, design.Items - 1]),
            [.. Enumerable.Repeat(true, design.Tests)],
            .. Enumerable
                .Repeat(counts, repeats)
                .SelectMany(all => all)
                .Select(count =>
                    design.Encode([.. Enumerable.Range(0, (int)count).Select(_ => random.Next(design.Items))])
                ),
            .. Enumerable
                .Repeat(densities, repeats)
                .SelectMany(all => all)
                .Select(density =>
                    Enumerable.Range(0, design.Tests).Select(_ => random.NextDouble() < density).ToArray()
                ),
        ];
    }
}
