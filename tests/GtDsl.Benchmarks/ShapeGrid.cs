using System.Reflection;
using System.Runtime.Loader;
using GtDsl.Testing;
using Microsoft.CodeAnalysis;

namespace GtDsl.Benchmarks;

/// <summary>
/// Generates a grid of shapes, and prints how many times as fast DD is for one readout, and for a batch with packing and
/// unpacking. The rival is the run-time decoder, or another build's generated one.
/// </summary>
/// <param name="choices">Its pattern is matched against a row's label and a column's, as in "384, 48 r = 13".</param>
internal sealed class ShapeGrid(RunChoices choices)
{
    /// <summary>Compiled beside the declarations, so that either build's decoders are called through their own public API.</summary>
    private const string Caller = """
        public static class Caller
        {
            public static System.Action[] For(IDecoder decoder, bool[][] readouts, bool[][] lanes)
            {
                var found = new int[decoder.Design.Items];
                var batch = new ReadoutBatch(decoder.Design);
                var results = new ResultBatch(decoder.Design);
                return
                [
                    () => { foreach (bool[] readout in readouts) decoder.Decode(readout, found); },
                    () => { batch.Load(lanes); decoder.Decode(batch, results); _ = results[0]; },
                ];
            }
        }
        """;

    private static readonly int[] Rounds = [1, 2, 3, 5, 8, 13, 24];

    private static readonly (int Items, int ItemsPerTest)[] Sizes =
    [
        (96, 16),
        (384, 48),
        (1_536, 128),
        (1_000, 2),
        (2_000, 8),
        (5_000, 50),
        (10_000, 25),
        (20_000, 25),
        (20_000, 2),
        (20_000, 300),
        (60_000, 5_000),
        (250_000, 50),
    ];

    private int _assemblies;

    public void Run()
    {
        Console.WriteLine($"{"n, s", -18}" + string.Concat(Rounds.Select(r => $"{"r = " + r, -12}")));
        foreach ((int items, int size) in Sizes)
        {
            IEnumerable<string> designs = Rounds.Select(r =>
                $"DoublyRegularDesign(Items = {items}, TestsPerItem = {r}, ItemsPerTest = {size})"
            );
            PrintRow($"{items:N0}, {size:N0}", items, size, [.. designs], []);
        }

        foreach ((int items, int size) in new[] { (384, 48), (2_000, 20) })
        {
            AdditionalText[] files = [.. Rounds.Select(r => FileOf(PoolingDesign.DoublyRegular(items, r, size), r))];
            PrintRow(
                $"{items:N0}, {size:N0}, file",
                items,
                size,
                [.. Rounds.Select(r => $"MatrixDesign(\"{r}.csv\")")],
                files
            );
        }
    }

    private static TextFile FileOf(PoolingDesign design, int rounds)
    {
        using StringWriter text = new();
        design.Write(text);
        return new($"/project/{rounds}.csv", text.ToString());
    }

    private static IDecoder OwnDecoder(Assembly declared, int index) => (IDecoder)DecoderIn(declared, index);

    private static object DecoderIn(Assembly declared, int index) =>
        declared.GetType($"Shape{index}").GetProperty("DD").GetValue(null);

    private static object Call(Assembly assembly, string type, string method, params object[] arguments) =>
        assembly
            .GetType(type)
            .GetMethod(method, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .Invoke(null, arguments);

    private void PrintRow(string label, int items, int size, string[] designs, AdditionalText[] files)
    {
        bool[] isChosen = [.. Rounds.Select(r => choices.Only.IsMatch($"{label} r = {r}"))];
        if (!isChosen.Contains(true))
            return;

        OtherBuild other = choices.Other;
        string[] sources =
        [
            Caller,
            .. designs.Select((design, at) => $"[{design}, Decoder(Algorithm.DD)] partial class Shape{at};"),
        ];
        Assembly ours = Generate(typeof(ShapeGrid).Assembly, sources, files);
        Assembly theirs = other is null ? ours : Generate(other.Benchmarks, sources, files);
        Console.Write($"{label, -18}");
        for (int at = 0; at < designs.Length; at++)
        {
            if (!isChosen[at])
            {
                Console.Write(new string(' ', 12));
                continue;
            }

            IDecoder generated = OwnDecoder(ours, at);
            PoolingDesign design = generated.Design;
            object rival = other is null ? design.CreateDecoder(Algorithm.DD) : DecoderIn(theirs, at);

            // About 40% of the tests are positive.
            int defectives = Math.Max(1, items / size / 2);
            int count = items * design.TestsOf(0).Length > 200_000 ? 16 : Workload.Readouts;
            bool[][] readouts = Workload.DrawReadouts(design, defectives, count);
            bool[][] lanes = [.. Enumerable.Range(0, Workload.Readouts).Select(lane => readouts[lane % count])];
            List<double>[] times = Timing.Turns(
                choices.Time,
                [
                    .. (Action[])Call(ours, nameof(Caller), "For", generated, readouts, lanes),
                    .. (Action[])Call(theirs, nameof(Caller), "For", rival, readouts, lanes),
                ]
            );
            Console.Write($"{$"{Timing.Ratio(times[2], times[0]):F2} {Timing.Ratio(times[3], times[1]):F2}", -12}");
        }

        Console.WriteLine();
    }

    /// <summary>Compiles the sources with a build's own generator, and loads them beside that build's library.</summary>
    private Assembly Generate(Assembly benchmarks, string[] sources, AdditionalText[] files)
    {
        var input = (Compilation)Call(benchmarks, typeof(AnalysisBenchmarks).FullName, "Compile", [sources]);
        var driver = (GeneratorDriver)Call(
            benchmarks,
            typeof(Compiler).FullName,
            "Driver",
            Compiler.ParseOptions,
            files
        );
        driver.RunGeneratorsAndUpdateCompilation(
            input.WithAssemblyName($"Grid{_assemblies++}"),
            out Compilation output,
            out _
        );

        using MemoryStream image = new();
        if (!output.Emit(image).Success)
            throw new InvalidOperationException($"The grid did not compile: {output.GetDiagnostics()[0]}");
        image.Position = 0;
        return AssemblyLoadContext.GetLoadContext(benchmarks).LoadFromStream(image);
    }
}
