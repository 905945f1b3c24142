// The lines that docs/cluster.md gives, and a single process to compare with.
using GtDsl;

if (SlurmJobs.TryRun(Screen.Experiment, args, out int exitCode))
    return exitCode;

SlurmJobs.Write(Screen.Experiment, "study", jobs: 2);
Screen.Run().Save("single.json");
return 0;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1)]
[SublinearRegime(Defectives = 100), Decoder(Algorithm.DD)]
[Experiment(Trials = 20_000, Kind = ExperimentKind.ThisMatrix), Sweep("Defectives", 100, 130)]
static partial class Screen;
