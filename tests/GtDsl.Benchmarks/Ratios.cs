using System.Reflection;
using BenchmarkDotNet.Attributes;
using static GtDsl.Benchmarks.Timing;

namespace GtDsl.Benchmarks;

/// <summary>The decoding and trial benchmarks, timed in turns, and in turn with another build's if one is given.</summary>
/// <param name="choices">Its pattern is matched against a workload's and a benchmark's names, as in "plate OneGenerated".</param>
internal sealed class Ratios(RunChoices choices)
{
    public void Run()
    {
        foreach (Workload workload in Workload.Standard)
            Time(new DecodingBenchmarks { Workload = workload }, workload);
        foreach (Workload workload in Workload.Standard)
            Time(new TrialBenchmarks { Workload = workload }, workload);
    }

    private void Time(object benchmarks, Workload workload)
    {
        MethodInfo[] methods =
        [
            .. benchmarks
                .GetType()
                .GetMethods()
                .Where(method => method.IsDefined(typeof(BenchmarkAttribute)))
                .Where(method => choices.Only.IsMatch($"{workload} {method.Name}")),
        ];
        if (methods.Length == 0)
            return;

        OtherBuild.Method(benchmarks, "Setup")();
        object others = choices.Other?.SetUp(benchmarks.GetType(), workload);
        Action[] ours = [.. methods.Select(method => OtherBuild.Method(benchmarks, method.Name))];
        Action[] theirs = [.. methods.Select(method => others is null ? null : OtherBuild.Method(others, method.Name))];
        Action[] all = [.. ours, .. theirs.Where(action => action is not null)];
        Dictionary<Action, List<double>> times = all.Zip(Turns(choices.Time, all)).ToDictionary();

        for (int at = 0; at < methods.Length; at++)
        {
            int operations = methods[at].GetCustomAttribute<BenchmarkAttribute>().OperationsPerInvoke;
            List<double> ourTimes = times[ours[at]];
            Console.Write($"{workload, -12} {methods[at].Name, -22} {Median(ourTimes) / operations, 9:G4} µs");
            if (theirs[at] is { } rival)
            {
                Console.Write($" {Ratio(times[rival], ourTimes), 6:F2} times as fast as the other build's");
                Console.Write($" {Median(times[rival]) / operations:G4} µs");
            }

            Console.WriteLine();
        }
    }
}
