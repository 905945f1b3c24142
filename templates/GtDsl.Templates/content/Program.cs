using GtDsl;
using GtDsl.Plots;

// One run: work out what the pools would show, and find the defectives again from that.
bool[] outcomes = Screen.Design.Encode([3, 141, 5926]);
Console.WriteLine(
    $"{Screen.Items} items in {Screen.Tests} tests. DD found: {string.Join(", ", Screen.DD.Decode(outcomes))}"
);
Console.WriteLine();

// Many runs: how often each decoder finds all 100 defectives, as each item joins more pools.
ExperimentResult result = Screen.Run();
Console.WriteLine(result);
Chart.OfSweep(result).Save("success.svg");
Console.WriteLine($"The chart is in {Path.GetFullPath("success.svg")}");

// Lower TestsPerItem to 7, and the build warns that the design misses the regime's target.
[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1)]
[SublinearRegime(Defectives = 100, MaxErrorProbability = 0.02)]
[Decoder(Algorithm.Comp), Decoder(Algorithm.DD)]
[Experiment(Trials = 5_000, Seed = 7), Sweep("TestsPerItem", 7, 9, 11, 13, 15)]
internal static partial class Screen;
