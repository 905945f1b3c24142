using GtDsl;
using static Facts;

/// <summary>The decoders, in every form that a readout may take.</summary>
static class Decoding
{
    public static void Run()
    {
        Print("own names", Noisy.Custom, Noisy.Observation, Noisy.Rows, new GroupTest(2).Defectives);
        Print("constants", Noisy.Tests, NoisyCode.CertifiedDefectives, NearRegular.Items, NearRegular.Tests);

        PoolingDesign built = PoolingDesign.Create(DesignParameters.NearRegular(200, itemsPerTest: 6), seed: 4);
        Noise diluted = Noise.ByPoolSize([(1, 0.99), (10, 0.95), (32, 0.88)], specificity: 0.99);
        BeliefDecoder withPriors = Plate.Design.CreateBeliefDecoder(
            new()
            {
                Noise = new(0.9, 0.98),
                Priors = [.. Enumerable.Range(1, Plate.Items).Select(item => 0.002 * item)],
                NegligibleProbability = 1e-9,
            }
        );
        IDecoder[] decoders =
        [
            Noisy.BeliefPropagation,
            NoisyCode.BeliefPropagation,
            Exact.Comp,
            Exact.DD,
            Exact.Smallest,
            NearRegular.DD,
            NearRegular.Smallest,
            Plate.Smallest,
            Plate.BeliefPropagation,
            withPriors,
            built.CreateDecoder(Algorithm.Smallest),
            built.CreateBeliefDecoder(new() { Noise = diluted, Prevalence = 0.02 }),
            new OwnDecoder(Exact.DD),
        ];
        for (int index = 0; index < decoders.Length; index++)
        {
            IDecoder decoder = decoders[index];
            foreach (Observation readout in ReadoutsOf(decoder.Design))
            {
                string name = $"decoder {index} {decoder.Design.Fingerprint} {decoder.Algorithm} {readout.Name}";
                Decode(name, decoder, readout.Outcomes);
                if (decoder is BeliefDecoder beliefs)
                    Infer(name, beliefs, readout.Outcomes);
            }
        }

        bool[] crowded = Plate.Design.Encode([0, 6, 7, 13]);
        SmallestExplanations smallest = Plate.Design.FindSmallest(
            crowded,
            new() { MaxSets = 20, WorkLimit = 1_000_000 }
        );
        Print("smallest", smallest.Items, smallest.Sets, smallest.IsProven, smallest.IsComplete);
        Print("smallest with a gap", Plate.Design.FindSmallest(WithoutFirstResult(crowded)).Sets);
        Print(
            "noise",
            diluted.SensitivityAt(20),
            diluted.LargestMeasuredPool,
            Noise.Parse("1:0.99,8:0.9", 0.98).Specificity
        );
        Print("pool columns", PoolingDesign.Parse("P1,P2\na,b\nb,c\n", DesignLayout.PoolColumns).Fingerprint);
    }

    private static Observation[] ReadoutsOf(PoolingDesign design)
    {
        bool[] flawed = design.Encode([2, 11]);
        flawed[design.TestsOf(2)[0]] = false;
        flawed[design.TestsOf(20)[0]] = true;
        return
        [
            new("empty", design.Encode([])),
            new("two", design.Encode([2, 11])),
            new("crowded", design.Encode([1, 4, 9, 16, 17, 23])),
            new("flawed", flawed),
        ];
    }

    private static void Decode(string name, IDecoder decoder, bool[] outcomes)
    {
        int[] positives = [.. Enumerable.Range(0, outcomes.Length).Where(test => outcomes[test])];
        ulong[] bits = new ulong[(outcomes.Length + 63) / 64];
        foreach (int test in positives)
            bits[test / 64] |= 1UL << (test % 64);
        int[] found = new int[decoder.Design.Items];
        Print($"{name} alone", decoder.Decode(outcomes));
        Print($"{name} from bits", decoder.DecodeBits(bits), found[..decoder.DecodeBits(bits, found)]);
        Print(
            $"{name} from positives",
            decoder.DecodePositives(positives),
            found[..decoder.DecodePositives(positives, found)]
        );

        ReadoutBatch batch = new(decoder.Design, ReadoutBatch.WideCapacity);
        ResultBatch results = new(decoder.Design, ReadoutBatch.WideCapacity);
        bool[] empty = new bool[outcomes.Length];
        batch.Load([.. Enumerable.Repeat(empty, ReadoutBatch.WideCapacity - 1), outcomes]);
        decoder.Decode(batch, results);
        Print($"{name} in a wide batch", results[ReadoutBatch.WideCapacity - 1].ToArray());
    }

    private static void Infer(string name, BeliefDecoder decoder, bool[] outcomes)
    {
        Beliefs beliefs = decoder.Infer(outcomes);
        Print($"{name} beliefs", beliefs.Likely, beliefs.Converged, $"{beliefs.Probabilities.Sum():F4}");

        double[] probabilities = new double[decoder.Design.Items];
        bool converged = decoder.Infer(WithoutFirstResult(outcomes), probabilities);
        Print($"{name} beliefs with a gap", converged, $"{probabilities[2]:F4}");
        Print($"{name} count", decoder.Decode(outcomes, new int[decoder.Design.Items], out converged), converged);
    }

    private static PoolResult[] WithoutFirstResult(bool[] outcomes) =>
        [
            PoolResult.NoResult,
            .. outcomes.Skip(1).Select(positive => positive ? PoolResult.Positive : PoolResult.Negative),
        ];
}

sealed class OwnDecoder(IDecoder inner) : IDecoder
{
    public PoolingDesign Design => inner.Design;

    public Algorithm Algorithm => inner.Algorithm;

    public int[] Decode(ReadOnlySpan<bool> outcomes) => inner.Decode(outcomes);

    public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination) => inner.Decode(outcomes, destination);

    public void Decode(ReadoutBatch readouts, ResultBatch results) => inner.Decode(readouts, results);
}
