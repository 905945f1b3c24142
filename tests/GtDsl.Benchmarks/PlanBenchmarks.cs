using BenchmarkDotNet.Attributes;

namespace GtDsl.Benchmarks;

/// <summary>Time for a plan.</summary>
public class PlanBenchmarks
{
    [Benchmark]
    [Arguments(1e-2)]
    [Arguments(1e-9)]
    public Plan Linear(double prevalence) => Plan(new LinearRegime(prevalence) { MaxFalseNegativeRate = 0.01 });

    [Benchmark]
    [Arguments(4)]
    [Arguments(1_000)]
    [Arguments(10_000_000)]
    public Plan Sublinear(long defectives) => Plan(new SublinearRegime(defectives));

    [Benchmark]
    [Arguments(1_000)]
    public Plan SizeConstrained(long defectives) => Plan(new SizeConstrainedRegime(defectives, 100_000_000));

    private long Items { get; } = 1_000_000_000_000;

    private Plan Plan(Regime regime) => Planner.Plan(Items, regime);
}
