using GtDsl;
using GtDsl.Plots;
using OwnIdeas;

string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;
IEnumerable<ExperimentPoint> blocks =
    from rounds in Enumerable.Range(7, 7)
    select ExperimentPoint.FreshDesigns(
        DesignParameters.DoublyRegular(Study.Items, rounds, itemsPerTest: 70),
        Prior.Exactly(20)
    );

// The declared experiment, with the block design beside it.
ExperimentResult result = new Experiment([.. blocks, .. Study.Experiment.Points])
{
    Trials = Study.Experiment.Trials,
    Decoders = Study.Experiment.Decoders,
    CustomDecoders = Study.Experiment.CustomDecoders,
}.Run();

Chart.OfSweep(result).Save(Path.Combine(folder, "own-ideas.svg"));
foreach (ResultRow row in result.Rows.Where(row => row.Point.Tests == Study.Tests))
{
    Console.WriteLine(
        $"{row.Point.Label, -14} {row.DecoderName, -11} is exact in {row.SuccessRate.Value:P1} of trials at T = {row.Point.Tests}"
    );
}

Console.WriteLine($"Wrote own-ideas.svg to {folder}");

[CustomDesign<Coupled>(Items = 2_000, Tests = 290, TestsPerItem = 8, Seed = 1)]
[SublinearRegime(Defectives = 20)]
[Decoder(Algorithm.DD), CustomDecoder<Unexplained>]
[Experiment(Trials = 1_000), Sweep("Tests", 203, 232, 261, 290, 319, 348, 377)]
internal static partial class Study;
