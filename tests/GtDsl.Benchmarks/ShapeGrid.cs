using System.Reflection;
using GtDsl.Testing;
using Microsoft.CodeAnalysis;

namespace GtDsl.Benchmarks;

/// <summary>Generates a grid of shapes, and prints how many times faster than the run-time decoder each is, for one readout and a batch.</summary>
internal static class ShapeGrid
{
    private static readonly int[] Rounds = [1, 2, 3, 5, 8, 13, 24, 40];
    private static readonly (int Items, int ItemsPerTest)[] Sizes =
    [
        (1_000, 2),
        (20_000, 2),
        (2_000, 8),
        (10_000, 25),
        (20_000, 300),
        (60_000, 5_000),
        (400_000, 100_000),
    ];

    public static void Run()
    {
        Console.WriteLine($"{"n, s", -18}" + string.Concat(Rounds.Select(r => $"{"r = " + r, -12}")));
        foreach ((int items, int size) in Sizes)
        {
            Assembly assembly = Generate(
                Rounds.Select(r =>
                    $"[DoublyRegularDesign(Items = {items}, TestsPerItem = {r}, ItemsPerTest = {size}), Decoder(Algorithm.DD)] partial class R{r};"
                )
            );
            Console.WriteLine(
                $"{$"{items:N0}, {size:N0}", -18}"
                    + string.Concat(
                        Rounds.Select(r =>
                            $"{Compare((IDecoder)assembly.GetType($"R{r}").GetProperty("DD").GetValue(null), Math.Max(1, (int)(0.5 * items / size))), -12}"
                        )
                    )
            );
        }
    }

    private static Assembly Generate(IEnumerable<string> sources)
    {
        Compiler
            .Driver(Compiler.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(AnalysisBenchmarks.Compile(sources), out Compilation output, out _);
        using MemoryStream image = new();
        return output.Emit(image).Success
            ? Assembly.Load(image.ToArray())
            : throw new InvalidOperationException("The grid did not compile.");
    }

    private static string Compare(IDecoder generated, int defectives)
    {
        PoolingDesign design = generated.Design;
        bool[][] readouts = Workload.DrawReadouts(
            design,
            defectives,
            design.Items * design.TestsOf(0).Length > 100_000 ? 16 : Workload.Readouts
        );
        (ReadoutBatch batch, ResultBatch results, int[] found) = (new(design), new(design), new int[design.Items]);
        batch.Load([.. Enumerable.Range(0, Workload.Readouts).Select(lane => readouts[lane % readouts.Length])]);
        IDecoder[] decoders = [design.CreateDecoder(Algorithm.DD), generated];
        List<double>[] times = Timing.Turns(
            TimeSpan.FromSeconds(0.5),
            [
                .. decoders.Select(decoder =>
                    (Action)(() => Array.ForEach(readouts, readout => decoder.Decode(readout, found)))
                ),
                .. decoders.Select(decoder => (Action)(() => decoder.Decode(batch, results))),
            ]
        );
        return $"{Timing.Ratio(times[0], times[1]):F2} {Timing.Ratio(times[2], times[3]):F2}";
    }
}
