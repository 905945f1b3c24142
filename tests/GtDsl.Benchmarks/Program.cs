using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GtDsl.Benchmarks;
using Perfolizer.Horology;

switch (args)
{
    case ["ratios", .. string[] options]:
        new Ratios(new(options, seconds: 6)).Run();
        return;
    case ["trials", .. string[] options]:
        TrialTimes.Run(new(options, seconds: 3));
        return;
    case ["custom"]:
        CustomDecoderTime.Run();
        return;
    case ["analysis"]:
        PlanningTimes.Analysis();
        return;
    case ["plans"]:
        PlanningTimes.Plans();
        return;
    case ["grid", .. string[] options]:
        new ShapeGrid(new(options, seconds: 0.1)).Run();
        return;
    case ["find"]:
        UnknownCount.Searches();
        return;
    case ["prevalence", "plates"]:
        UnknownPlates.Run();
        return;
    case ["prevalence"]:
        UnknownCount.Estimates();
        return;
    case ["smallest"]:
        SmallestRatios.Run();
        return;
    case ["beliefs", "memory"]:
        BeliefRatios.Memory();
        return;
    case ["beliefs", .. string[] workloads]:
        BeliefRatios.Run(workloads);
        return;
    case ["cts", string plate, string small, .. string[] names]:
        CtPlates.Run(plate, small, names);
        return;
    case ["scale"]:
        Scale.RunAll();
        return;
    case ["case", string name]:
        Scale.Run(name);
        return;
}

// One process, so that every ratio is taken in one run.
Job job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithWarmupCount(4)
    .WithIterationCount(9)
    .WithIterationTime(TimeInterval.FromMilliseconds(150));
BenchmarkSwitcher
    .FromAssembly(typeof(Workload).Assembly)
    .Run(args, DefaultConfig.Instance.AddJob(job).HideColumns("StdDev", "RatioSD", "Alloc Ratio"));
