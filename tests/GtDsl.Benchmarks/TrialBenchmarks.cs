using BenchmarkDotNet.Attributes;

namespace GtDsl.Benchmarks;

/// <summary>Time for each trial with a fresh design, COMP and DD.</summary>
public class TrialBenchmarks
{
    private const int Trials = 20_000;

    private Experiment _experiment;

    [ParamsSource(typeof(DecodingBenchmarks), nameof(DecodingBenchmarks.Workloads))]
    public Workload Workload { get; set; }

    [GlobalSetup]
    public void Setup() => _experiment = Workload.Experiment(Trials);

    [Benchmark(Baseline = true, OperationsPerInvoke = Trials)]
    public ExperimentResult OneThread() => _experiment.Run(new() { Threads = 1 });

    [Benchmark(OperationsPerInvoke = Trials)]
    public ExperimentResult TwoThreads() => _experiment.Run(new() { Threads = 2 });
}
