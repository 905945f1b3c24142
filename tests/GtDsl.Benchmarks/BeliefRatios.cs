using System.Diagnostics;
using static GtDsl.Benchmarks.Timing;

namespace GtDsl.Benchmarks;

/// <summary>Belief propagation against plain sum-product, timed in turns on the same noisy readouts.</summary>
internal static class BeliefRatios
{
    internal const double Sensitivity = 0.95;
    internal const double Specificity = 0.99;

    /// <summary>A turn decodes about this many entries' worth of readouts, so that turns are short on every workload.</summary>
    private const int EntriesInATurn = 600_000;

    private static readonly Noise Assay = new(Sensitivity, Specificity);

    private static readonly Case[] Cases =
    [
        new("plate", 4, 8_192, () => NoisyPlate.BeliefPropagation),
        new("sublinear", 100, 512, () => NoisySublinear.BeliefPropagation),
        new("linear", 200, 256, () => NoisyLinear.BeliefPropagation),
        new("constrained", 1_000, 256, () => NoisyConstrained.BeliefPropagation),
    ];

    /// <summary>The named workloads, or all. A number among the arguments replaces each one's count of readouts.</summary>
    public static void Run(string[] arguments)
    {
        int? readouts = arguments.Select(text => int.TryParse(text, out int count) ? count : (int?)null).Max();
        Case[] named = [.. Cases.Where(workload => arguments.Contains(workload.Name))];
        foreach (Case workload in named.Length > 0 ? named : Cases)
            Compare(workload, readouts ?? workload.Readouts);
    }

    /// <summary>The peak memory of a process that only decodes the largest workload: usual readouts, and then the worst.</summary>
    public static void Memory()
    {
        BeliefDecoder decoder = NoisyConstrained.BeliefPropagation;
        int[] found = new int[decoder.Design.Items];
        Random random = new(1);
        for (int readout = 0; readout < Workload.Readouts; readout++)
            decoder.Decode(NoisyReadout.Draw(decoder.Design, 1_000, Assay, random).Outcomes, found);
        Console.WriteLine($"constrained: {PeakMegabytes()} MB");
        decoder.Decode([.. Enumerable.Repeat(true, decoder.Design.Tests)], found);
        Console.WriteLine($"with every test positive: {PeakMegabytes()} MB");

        static long PeakMegabytes() => Process.GetCurrentProcess().PeakWorkingSet64 / 1_000_000;
    }

    private static void Compare(Case workload, int count)
    {
        BeliefDecoder generated = workload.Decoder();
        PoolingDesign design = generated.Design;
        double prevalence = (double)workload.Defectives / design.Items;
        BeliefDecoder runTime = design.CreateBeliefDecoder(new() { Noise = Assay, Prevalence = prevalence });
        BeliefBaseline baseline = new(design, prevalence, Sensitivity, Specificity);
        Random random = new(1);
        (int[] Defectives, bool[] Outcomes)[] readouts =
        [
            .. Enumerable.Range(0, count).Select(_ => NoisyReadout.Draw(design, workload.Defectives, Assay, random)),
        ];

        int[] found = new int[design.Items];
        double[] probabilities = new double[design.Items];
        Rival[] rivals =
        [
            new("baseline", outcomes => baseline.Decode(outcomes), _ => baseline.Likely()),
            new("generated", outcomes => generated.Decode(outcomes, found), outcomes => generated.Decode(outcomes)),
            new("run-time", outcomes => runTime.Decode(outcomes, found), outcomes => runTime.Decode(outcomes)),
            new(
                "probabilities",
                outcomes => generated.Infer(outcomes, probabilities),
                outcomes => generated.Decode(outcomes)
            ),
        ];

        // The first turn is run twice, to give the JIT its time.
        int turnLength = Math.Max(8, EntriesInATurn / (design.Items * design.TestsOf(0).Length));
        Array.ForEach(rivals, rival => rival.TakeTurn([.. readouts.Take(turnLength)]));
        Array.ForEach(rivals, rival => rival.Reset());
        foreach ((int[], bool[])[] turn in readouts.Chunk(turnLength))
            Array.ForEach(rivals, rival => rival.TakeTurn(turn));

        foreach (Rival rival in rivals)
        {
            Console.WriteLine(
                $"{workload.Name, -12} {rival.Name, -14} {rival.Microseconds.Sum() / count, 9:G4} µs {Ratio(rivals[0].Microseconds, rival.Microseconds), 6:F1} times the baseline"
                    + $" {Ratio(rival.Microseconds, rivals[1].Microseconds), 6:F2} times generated's time {rival.Errors, 6} errors"
            );
        }
    }

    private sealed record Case(string Name, int Defectives, int Readouts, Func<BeliefDecoder> Decoder);

    /// <param name="Name">What is printed.</param>
    /// <param name="Decode">What is timed.</param>
    /// <param name="Answer">The items named in the readout that was decoded last. It is not timed.</param>
    private sealed record Rival(string Name, Action<bool[]> Decode, Func<bool[], int[]> Answer)
    {
        /// <summary>For each turn.</summary>
        public List<double> Microseconds { get; } = [];

        public int Errors { get; private set; }

        public void Reset()
        {
            Microseconds.Clear();
            Errors = 0;
        }

        public void TakeTurn((int[] Defectives, bool[] Outcomes)[] readouts)
        {
            long ticks = 0;
            foreach ((int[] defectives, bool[] outcomes) in readouts)
            {
                long started = Stopwatch.GetTimestamp();
                Decode(outcomes);
                ticks += Stopwatch.GetTimestamp() - started;
                Errors += NoisyReadout.Errors(defectives, Answer(outcomes));
            }

            Microseconds.Add(1e6 * ticks / Stopwatch.Frequency);
        }
    }
}

[DoublyRegularDesign(Items = 384, TestsPerItem = 6, ItemsPerTest = 48, Seed = 1), LinearRegime(Prevalence = 4.0 / 384)]
[Noise(Sensitivity = BeliefRatios.Sensitivity, Specificity = BeliefRatios.Specificity)]
[Decoder(Algorithm.BeliefPropagation)]
internal static partial class NoisyPlate;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1), LinearRegime(Prevalence = 0.01)]
[Noise(Sensitivity = BeliefRatios.Sensitivity, Specificity = BeliefRatios.Specificity)]
[Decoder(Algorithm.BeliefPropagation)]
internal static partial class NoisySublinear;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 5, ItemsPerTest = 25, Seed = 1), LinearRegime(Prevalence = 0.02)]
[Noise(Sensitivity = BeliefRatios.Sensitivity, Specificity = BeliefRatios.Specificity)]
[Decoder(Algorithm.BeliefPropagation)]
internal static partial class NoisyLinear;

[
    DoublyRegularDesign(Items = 1_000_000, TestsPerItem = 4, ItemsPerTest = 32, Seed = 1),
    LinearRegime(Prevalence = 0.001)
]
[Noise(Sensitivity = BeliefRatios.Sensitivity, Specificity = BeliefRatios.Specificity)]
[Decoder(Algorithm.BeliefPropagation)]
internal static partial class NoisyConstrained;
