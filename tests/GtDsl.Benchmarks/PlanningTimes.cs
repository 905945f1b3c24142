using System.Diagnostics;
using GtDsl.Testing;

namespace GtDsl.Benchmarks;

/// <summary>The time of a warm analysis, and of a plan, on the kinds of input that cost the most.</summary>
internal static class PlanningTimes
{
    private const string Assay = "Noise(Sensitivity = 0.95, Specificity = 0.99)";
    private const int Edits = 15;

    /// <summary>Each draws a warning, so the search for its fix is counted.</summary>
    private static readonly (int Items, int Rounds, int Size, string Goal)[] Declarations =
    [
        (384, 6, 48, "SublinearRegime(Defectives = 4), Decoder(Algorithm.DD)"),
        (384, 6, 64, "SublinearRegime(Defectives = 4), Decoder(Algorithm.Smallest)"),
        (96, 7, 48, "LinearRegime(Prevalence = 0.01, MaxFalseNegativeRate = 0.05), Decoder(Algorithm.DD)"),
        (4_000, 6, 80, "SublinearRegime(Defectives = 30), Decoder(Algorithm.DD)"),
        (10_000, 7, 69, "SublinearRegime(Defectives = 100), Decoder(Algorithm.DD)"),
        (10_000, 7, 69, "SublinearRegime(Defectives = 100), Decoder(Algorithm.Smallest)"),
        (10_000, 3, 90, "LinearRegime(Prevalence = 0.01, MaxFalseNegativeRate = 0.1), Decoder(Algorithm.DD)"),
        (100_000_000, 9, 6_931, "SublinearRegime(Defectives = 10_000), Decoder(Algorithm.DD)"),
        (384, 6, 48, $"SublinearRegime(Defectives = 4), {Assay}, Decoder(Algorithm.BeliefPropagation)"),
        (10_000, 10, 69, $"SublinearRegime(Defectives = 100), {Assay}, Decoder(Algorithm.BeliefPropagation)"),
        (30_000, 10, 207, $"SublinearRegime(Defectives = 100), {Assay}, Decoder(Algorithm.BeliefPropagation)"),
    ];

    /// <summary>Each edit changes the seed, so nothing is remembered from the last. The first pass only warms up.</summary>
    public static void Analysis()
    {
        int seed = 0;
        for (int pass = 0; pass < 2; pass++)
        {
            foreach ((int items, int rounds, int size, string goal) in Declarations)
            {
                string Source() =>
                    $"[DoublyRegularDesign(Items = {items}, TestsPerItem = {rounds}, ItemsPerTest = {size}, Seed = {++seed}), {goal}] partial class S;";
                double[] times =
                [
                    .. Enumerable
                        .Range(0, Edits)
                        .Select(_ => Milliseconds(() => Compiler.Analyze(AnalysisBenchmarks.Compile([Source()]))))
                        .Order(),
                ];
                if (pass > 0)
                    Console.WriteLine($"{times[Edits / 2], 6:F1} ms  n = {items}, {goal}");
            }
        }
    }

    public static void Plans()
    {
        foreach (int items in new[] { 96, 1_536, 10_000, 100_000 })
        {
            Regime[] regimes =
            [
                new SublinearRegime(items / 100 + 2),
                new SublinearRegime(3, 0.001),
                new LinearRegime(0.01) { MaxFalseNegativeRate = 0.05 },
            ];
            foreach (Regime regime in regimes)
            {
                Time(items, regime, new());
                Time(items, regime, new() { Algorithm = Algorithm.Smallest });
            }

            if (items <= 10_000)
                Time(items, regimes[2], new() { Noise = new(0.95, 0.99) });
        }
    }

    private static void Time(int items, Regime regime, PlanOptions options)
    {
        Plan plan = null;
        double time = Milliseconds(() => plan = Planner.Plan(items, regime, options));
        Console.WriteLine(
            $"{time, 6:F0} ms  {regime}, {options.Algorithm}: {plan}, {plan.Forecast.Basis} {plan.Forecast.Trials}"
        );
    }

    private static double Milliseconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
