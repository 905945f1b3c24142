using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.Benchmarks;

namespace GtDsl.Tests;

/// <summary>Generated = run-time = portable, to the bit. CI runs this again without AVX2 and without intrinsics.</summary>
[Trait("Suite", "Behaviour")]
public partial class GeneratedBeliefTests
{
    public static TheoryData<string> Declared => [.. typeof(Declarations).GetNestedTypes().Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Declared))]
    public void EveryPathGivesTheSameProbabilities(string name)
    {
        Type type = typeof(Declarations).GetNestedType(name);
        BeliefDecoder generated = (BeliefDecoder)type.GetProperty(nameof(Algorithm.BeliefPropagation)).GetValue(null);
        PoolingDesign design = generated.Design;
        NoiseAttribute declared = type.GetCustomAttribute<NoiseAttribute>() ?? new();
        BeliefOptions options = new()
        {
            Noise = new(declared.Sensitivity, declared.Specificity),
            Prevalence = type.GetCustomAttribute<LinearRegimeAttribute>()?.Prevalence
                ?? (double?)type.GetCustomAttribute<SublinearRegimeAttribute>()?.Defectives / design.Items,
        };
        BeliefDecoder runTime = design.CreateBeliefDecoder(options);
        BeliefDecoder portable = new(
            design.RunTimeEngine,
            new(options.ModelFor(design.ByItem, design.ByTest)),
            options
        );
        bool hasKernel = Vector128.IsHardwareAccelerated && !name.EndsWith("WithoutKernel", StringComparison.Ordinal);
        Assert.Equal(hasKernel, generated.Loops is GeneratedBeliefLoops);

        Random random = new(1);
        bool[][] readouts = Readouts(design, options.Noise, random);
        ReadoutBatch batch = new(design);
        ResultBatch results = new(design);
        batch.Load(readouts);
        generated.Decode(batch, results);
        for (int at = 0; at < readouts.Length; at++)
        {
            Beliefs expected = portable.Infer(readouts[at]);
            Same(expected, generated.Infer(readouts[at]));
            Same(expected, runTime.Infer(readouts[at]));
            Assert.Equal(expected.Likely, generated.Decode(readouts[at]));
            Assert.Equal(expected.Likely, results[at].ToArray());

            PoolResult[] withGaps = Array.ConvertAll(readouts[at], positive =>
                positive ? PoolResult.Positive : PoolResult.Negative
            );
            Same(expected, generated.Infer(withGaps));
            withGaps[random.Next(withGaps.Length)] = PoolResult.NoResult;
            Same(portable.Infer(withGaps), generated.Infer(withGaps));
        }
    }

    [Fact]
    public void AnyByteButZeroIsPositive()
    {
        BeliefDecoder decoder = Declarations.ThirteenRounds.BeliefPropagation;
        bool[] clean = decoder.Design.Encode([1, 50, 99]);
        bool[] odd = [.. clean];
        foreach (ref byte outcome in MemoryMarshal.AsBytes(odd.AsSpan()))
            outcome *= 254;

        Assert.Equal([1, 50, 99], decoder.Decode(odd));
        Same(decoder.Infer(clean), decoder.Infer(odd));
    }

    /// <summary>The first readout has no positive test, so the later ones need far more memory than it did.</summary>
    [Fact]
    public void NoReadoutAfterTheFirstAllocates()
    {
        BeliefDecoder decoder = Declarations.ThirteenRounds.BeliefPropagation;
        bool[][] readouts = Readouts(decoder.Design, BeliefTests.Assay, new(2));
        int[] found = new int[decoder.Design.Items];
        double[] probabilities = new double[decoder.Design.Items];
        long Allocated(bool[][] some)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (bool[] readout in some)
            {
                decoder.Decode(readout, found);
                decoder.Infer(readout, probabilities);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated([new bool[decoder.Design.Tests], decoder.Design.Encode([3, 4])]);
        Assert.Equal(0, Allocated(readouts));
    }

    [Fact]
    public void ThreadsShareDecodersOfDifferentSizes()
    {
        BeliefDecoder[] decoders =
        [
            Declarations.Plate.BeliefPropagation,
            Declarations.ThirteenRounds.BeliefPropagation,
        ];
        var cases = decoders
            .SelectMany(decoder =>
                Readouts(decoder.Design, BeliefTests.Assay, new(3))
                    .Select(readout => (decoder, readout, expected: decoder.Decode(readout)))
            )
            .ToArray();

        Parallel.For(0, 20 * cases.Length, turn =>
        {
            var (decoder, readout, expected) = cases[turn * 7 % cases.Length];
            Assert.Equal(expected, decoder.Decode(readout));
        });
    }

    private static void Same(Beliefs expected, Beliefs actual)
    {
        Assert.Equal(expected.Converged, actual.Converged);
        if (!expected.Probabilities.SequenceEqual(actual.Probabilities))
            Assert.Equal(expected.Probabilities, actual.Probabilities);
    }

    /// <summary>From no defectives to too many, and then outcomes that no defective set need produce.</summary>
    private static bool[][] Readouts(PoolingDesign design, Noise noise, Random random)
    {
        double half = 0.7 * design.Tests / Math.Max(1, design.TestsOf(design.Items / 2).Length);
        double[] counts = [0, 1, half / 3, half / 2, half, half, half, half, 2 * half];
        double[] densities = [0, 0.1, 0.5, 0.9, 1];
        return
        [
            .. counts.Select(count =>
                NoisyReadout.Draw(design, (int)Math.Min(count, design.Items), noise, random).Outcomes
            ),
            .. densities.Select(density =>
                Enumerable.Range(0, design.Tests).Select(_ => random.NextDouble() < density).ToArray()
            ),
        ];
    }

    // Each sits on an edge of the lanes, the unrolling or the noise. They are not good designs.
#pragma warning disable GT1001, GT1002, GT1003, GT1010, GT1016, GT1017, GT1018
    public static partial class Declarations
    {
        [DoublyRegularDesign(Items = 1, TestsPerItem = 1, ItemsPerTest = 1), Decoder(Algorithm.BeliefPropagation)]
        public static partial class OneItemWithoutPrior;

        [DoublyRegularDesign(Items = 384, TestsPerItem = 6, ItemsPerTest = 48), SublinearRegime(Defectives = 4)]
        [Noise(Sensitivity = 0.95, Specificity = 0.99), Decoder(Algorithm.BeliefPropagation), Decoder(Algorithm.DD)]
        public static partial class Plate;

        [DoublyRegularDesign(Items = 2_000, TestsPerItem = 13, ItemsPerTest = 69), LinearRegime(Prevalence = 0.01)]
        [Noise(Sensitivity = 0.95, Specificity = 0.99), Decoder(Algorithm.BeliefPropagation)]
        public static partial class ThirteenRounds;

        [DoublyRegularDesign(Items = 3_001, TestsPerItem = 3, ItemsPerTest = 5), LinearRegime(Prevalence = 0.05)]
        [Noise(Sensitivity = 0.8), Decoder(Algorithm.BeliefPropagation)]
        public static partial class ManyPools;

        [DoublyRegularDesign(Items = 1_500, TestsPerItem = 4, ItemsPerTest = 5), LinearRegime(Prevalence = 0.1)]
        [Noise(Specificity = 0.9), Decoder(Algorithm.BeliefPropagation)]
        public static partial class OneVector;

        [DoublyRegularDesign(Items = 330, TestsPerItem = 24, ItemsPerTest = 33), LinearRegime(Prevalence = 0.02)]
        [Decoder(Algorithm.BeliefPropagation)]
        public static partial class WidestAndNoiseless;

        [DoublyRegularDesign(Items = 330, TestsPerItem = 25, ItemsPerTest = 33), LinearRegime(Prevalence = 0.02)]
        [Noise(Sensitivity = 0.7, Specificity = 0.7), Decoder(Algorithm.BeliefPropagation)]
        public static partial class TooWideWithoutKernel;

        [UniformRegularDesign(Items = 500, TestsPerItem = 7, ItemsPerTest = 35), LinearRegime(Prevalence = 0.02)]
        [Noise(Sensitivity = 0.9, Specificity = 0.95), Decoder(Algorithm.BeliefPropagation)]
        public static partial class Unblocked;

        [ConstantColumnDesign(Items = 600, TestsPerItem = 5, Tests = 90), LinearRegime(Prevalence = 0.02)]
        [Noise(Sensitivity = 0.9, Specificity = 0.95), Decoder(Algorithm.BeliefPropagation)]
        public static partial class UnevenPools;

        [ReedSolomonDesign(Items = 100, TestsPerItem = 10, FieldSize = 9), LinearRegime(Prevalence = 0.03)]
        [Noise(Sensitivity = 0.9, Specificity = 0.95), Decoder(Algorithm.BeliefPropagation)]
        public static partial class ReedSolomon;

        [BernoulliDesign(Items = 400, TestsPerItem = 6, Tests = 80), LinearRegime(Prevalence = 0.02)]
        [Noise(Sensitivity = 0.9, Specificity = 0.95), Decoder(Algorithm.BeliefPropagation)]
        public static partial class RaggedWithoutKernel;

        [MatrixDesign("grid.csv"), LinearRegime(Prevalence = 0.05)]
        [Noise(Sensitivity = 0.9, Specificity = 0.95), Decoder(Algorithm.BeliefPropagation)]
        public static partial class GridFile;

        [MatrixDesign("oblong.csv"), SublinearRegime(Defectives = 1)]
        [Noise(Sensitivity = 0.9, Specificity = 0.95), Decoder(Algorithm.BeliefPropagation)]
        public static partial class OblongFile;

        [
            MatrixDesign("irregular.csv"),
            Noise(Sensitivity = 0.9, Specificity = 0.95),
            Decoder(Algorithm.BeliefPropagation)
        ]
        public static partial class IrregularFileWithoutKernel;
    }
#pragma warning restore GT1001, GT1002, GT1003, GT1010, GT1016, GT1017, GT1018
}
