using static GtDsl.Benchmarks.Timing;

namespace GtDsl.Benchmarks;

/// <summary>The decoding and trial benchmarks, timed in turns.</summary>
internal static class Ratios
{
    public static void Decoding()
    {
        foreach (Workload workload in Workload.Standard)
        {
            DecodingBenchmarks cases = new() { Workload = workload };
            cases.Setup();
            (string Name, Action Run)[] rivals =
            [
                ("baseline", () => cases.Plain()),
                ("one, generated", () => cases.OneGenerated()),
                ("one, run-time", () => cases.OneRunTime()),
                ("one, SCOMP", () => cases.OneScomp()),
                ("batch, generated", cases.BatchGenerated),
                ("batch, run-time", cases.BatchRunTime),
                ("batch, SCOMP", cases.BatchScomp),
                ("batch with packing", () => cases.BatchWithPacking()),
            ];
            List<double>[] times = Turns(TimeSpan.FromSeconds(8), [.. rivals.Select(rival => rival.Run)]);
            for (int at = 0; at < rivals.Length; at++)
            {
                Console.WriteLine(
                    $"{workload, -12} {rivals[at].Name, -19} {Median(times[at]) / Workload.Readouts, 9:G4} µs {Ratio(times[0], times[at]), 7:F1} times the baseline"
                        + (at == 0 ? "" : $" {Ratio(times[at], times[at < 4 ? 1 : 4]), 6:F2} times generated DD's time")
                );
            }
        }
    }

    public static void Trials()
    {
        foreach (Workload workload in Workload.Standard)
        {
            Experiment experiment = workload.Experiment(2_000_000 / workload.Defectives);
            List<double>[] times = Turns(
                TimeSpan.FromSeconds(6),
                () => experiment.Run(new() { Threads = 1 }),
                () => experiment.Run(new() { Threads = 2 })
            );
            Console.WriteLine(
                $"{workload, -12} {"trial", -19} {Median(times[0]) / experiment.Trials, 9:G4} µs {Ratio(times[0], times[1]), 7:F2} times as fast on two threads"
            );
        }
    }
}
