using System.Diagnostics;

namespace GtDsl.Benchmarks;

/// <summary>First use, and large sizes. Each case has a new process, so that its time and peak memory are its own.</summary>
internal static class Scale
{
    private static readonly Dictionary<string, Func<string>> Cases = new()
    {
        ["sublinear"] = () => Decode(() => Sublinear.DD, 100),
        ["plate-x10"] = () => Decode(() => PlateTimesTen.DD, 40),
        ["sublinear-x10"] = () => Decode(() => SublinearTimesTen.DD, 1_000),
        ["linear-x10"] = () => Decode(() => LinearTimesTen.DD, 2_000),
        ["constrained-x10"] = () => Decode(() => ConstrainedTimesTen.DD, 10_000),
        ["trillion"] = Trillion,
    };

    public static void RunAll()
    {
        foreach (string name in Cases.Keys)
            Process.Start(Environment.ProcessPath, ["case", name]).WaitForExit();
    }

    public static void Run(string name) =>
        Console.WriteLine($"{name, -16} {Cases[name]()}, {PeakMegabytes()} MB at the end");

    private static long PeakMegabytes() => Process.GetCurrentProcess().PeakWorkingSet64 / 1_000_000;

    private static string Decode(Func<IDecoder> touch, int defectives)
    {
        Stopwatch watch = Stopwatch.StartNew();
        IDecoder decoder = touch();
        decoder.Decode(decoder.Design.Encode([3, 141]));
        TimeSpan first = watch.Elapsed;
        long megabytes = PeakMegabytes();

        bool[][] readouts = Workload.DrawReadouts(
            decoder.Design,
            defectives,
            decoder.Design.Items > 1_000_000 ? 16 : Workload.Readouts
        );
        (ReadoutBatch batch, ResultBatch results, int[] found) = (
            new(decoder.Design),
            new(decoder.Design),
            new int[2 * defectives]
        );
        batch.Load([.. Enumerable.Range(0, Workload.Readouts).Select(lane => readouts[lane % readouts.Length])]);
        List<double>[] times = Timing.Turns(
            TimeSpan.FromSeconds(2),
            () => Array.ForEach(readouts, readout => decoder.Decode(readout, found)),
            () => decoder.Decode(batch, results)
        );
        return $"first decode after {first.TotalMilliseconds:F0} ms in {megabytes} MB; then {Timing.Median(times[0]) / readouts.Length:G3} µs for one, "
            + $"{Timing.Median(times[1]) / Workload.Readouts:G3} µs in a batch";
    }

    private static string Trillion()
    {
        Stopwatch watch = Stopwatch.StartNew();
        ResultRow row = new Experiment(
            DesignParameters.DoublyRegular(1_000_000_000_000, 32, 693_147_181),
            Prior.Exactly(1_000)
        )
        {
            Trials = 10_000,
        }
            .Run(new() { Threads = 1 })
            .Rows[1];
        return $"{row.Trials:N0} trials in {watch.Elapsed.TotalSeconds:F1} s on one thread";
    }
}

[DoublyRegularDesign(Items = 3_840, TestsPerItem = 6, ItemsPerTest = 48, Seed = 1), Decoder(Algorithm.DD)]
internal static partial class PlateTimesTen;

[DoublyRegularDesign(Items = 100_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1), Decoder(Algorithm.DD)]
internal static partial class SublinearTimesTen;

[DoublyRegularDesign(Items = 100_000, TestsPerItem = 5, ItemsPerTest = 25, Seed = 1), Decoder(Algorithm.DD)]
internal static partial class LinearTimesTen;

[DoublyRegularDesign(Items = 10_000_000, TestsPerItem = 4, ItemsPerTest = 32, Seed = 1), Decoder(Algorithm.DD)]
internal static partial class ConstrainedTimesTen;
