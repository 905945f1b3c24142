using System.Diagnostics;

namespace GtDsl.Benchmarks;

/// <summary>What it costs not to know k: the adaptive search's tests and time, and the coverage and time of the prevalence's interval.</summary>
internal static class UnknownCount
{
    public static void Searches()
    {
        (int Items, int Defectives, int Seeds)[] cases =
        [
            (1_000, 0, 200),
            (1_000, 10, 200),
            (10_000, 100, 100),
            (100_000, 20, 50),
            (1_000, 300, 200),
            (1_000_000, 1_000, 3),
            (1_000_000, 500_000, 3),
        ];
        foreach ((int items, int defectives, int seeds) in cases)
        {
            string Cost(int? rounds)
            {
                Stopwatch watch = Stopwatch.StartNew();
                double tests = Enumerable
                    .Range(0, seeds)
                    .Average(seed => Search(items, defectives, new() { MaxRounds = rounds, Seed = seed }));
                return $"{tests, 9:F1} tests in {watch.Elapsed.TotalMilliseconds / seeds, 4:F0} ms";
            }

            Console.WriteLine(
                $"n = {items, -7} k = {defectives, -6} one at a time {Cost(null)}; rounds: 2 {Cost(2)}; 3 {Cost(3)}; 6 {Cost(6)}"
            );
        }
    }

    public static void Estimates()
    {
        foreach (Workload workload in Workload.Standard)
        {
            PoolingDesign design = workload.DD().Design;
            double prevalence = (double)workload.Defectives / design.Items;
            int readouts = design.Items > 100_000 ? 400 : 2_000;
            Stopwatch first = Stopwatch.StartNew();
            design.EstimatePrevalence(new bool[design.Tests]);
            Console.WriteLine($"{workload, -12} first estimate in {first.ElapsedMilliseconds} ms");
            foreach (Noise noise in new[] { null, new Noise(0.95, 0.99) })
            {
                Stopwatch watch = Stopwatch.StartNew();
                int covered = Enumerable
                    .Range(0, readouts)
                    .Select(seed =>
                        design.EstimatePrevalence(
                            design.Encode(
                                design.DrawDefectives(Prior.Independent(prevalence), seed),
                                noise ?? new(1, 1),
                                seed
                            ),
                            noise
                        )
                    )
                    .Count(estimate => estimate.Low <= prevalence && prevalence <= estimate.High);
                Console.WriteLine(
                    $"{workload, -12} {(noise is null ? "no noise" : "noise"), -9} covers {covered} of {readouts}, in {watch.Elapsed.TotalMilliseconds / readouts:F1} ms each"
                );
            }
        }
    }

    private static int Search(int items, int defectives, FindOptions options) =>
        GroupTest
            .FindAsync(Enumerable.Range(0, items), (group, _) => new(group.Any(item => item < defectives)), options)
            .Result.Tests;
}
