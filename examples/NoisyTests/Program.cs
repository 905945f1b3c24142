using GtDsl;
using GtDsl.Plots;

// How many defectives each decoder misses as the assay gets less sensitive.
string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;
ExperimentResult result = Screen.Run();

Console.WriteLine("Share of defectives missed");
Console.WriteLine("sensitivity" + string.Concat(result.Experiment.Decoders.Select(decoder => $"{decoder, 19}")));
foreach (IGrouping<ExperimentPoint, ResultRow> point in result.Rows.GroupBy(row => row.Point))
{
    IEnumerable<string> shares = point.Select(row => $"{100 * row.FalseNegativeRate.Value, 18:F1}%");
    Console.WriteLine($"{point.Key.Noise!.Sensitivity, 11:F2}" + string.Concat(shares));
}

Chart.OfErrors(result).Save(Path.Combine(folder, "errors-against-noise.svg"));
Console.WriteLine($"\nWrote errors-against-noise.svg to {folder}");

// The decoders that assume error-free tests are declared on purpose, to show what noise does to them.
#pragma warning disable GT1016
[DoublyRegularDesign(Items = 384, TestsPerItem = 8, ItemsPerTest = 48, Seed = 1)]
[LinearRegime(Prevalence = 0.01)]
[Noise(Sensitivity = 0.95, Specificity = 0.99)]
[Decoder(Algorithm.Comp), Decoder(Algorithm.DD), Decoder(Algorithm.Scomp), Decoder(Algorithm.Smallest)]
[Decoder(Algorithm.BeliefPropagation)]
[Experiment(Trials = 10_000, Seed = 7, Kind = ExperimentKind.ThisMatrix)]
[Sweep("Sensitivity", 0.8, 0.85, 0.9, 0.95, 0.98, 1)]
internal static partial class Screen;
