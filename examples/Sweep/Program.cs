using GtDsl;
using GtDsl.Plots;

string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;
ExperimentResult result = Screen.Run();
Console.WriteLine(result);
result.Save(Path.Combine(folder, "sweep.json"));
Chart.OfSweep(result).Save(Path.Combine(folder, "sweep.svg"));
Console.WriteLine($"\nWrote sweep.json and sweep.svg to {folder}");

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69)]
[SublinearRegime(Defectives = 100)]
[Decoder(Algorithm.DD)]
[Experiment(Trials = 2_000, Seed = 7), Sweep("TestsPerItem", 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)]
internal static partial class Screen;
