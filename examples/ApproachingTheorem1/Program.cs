using GtDsl;
using GtDsl.Plots;

// With k = n^(1/3), DD's success should become a step at Theorem 1's threshold as n grows. It does so slowly.
string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;
long[] defectiveCounts = [10, 100, 1_000, 10_000];
IEnumerable<ExperimentPoint> points =
    from defectives in defectiveCounts
    let items = defectives * defectives * defectives
    let itemsPerTest = (long)Math.Round(SublinearTheory.ItemsPerTest(items, defectives))
    let least = SublinearTheory.LeastTestsPerItem(items, defectives)
    from rounds in Enumerable.Range(least - 3, 11)
    select ExperimentPoint.FreshDesigns(
        DesignParameters.DoublyRegular(items, rounds, itemsPerTest),
        Prior.Exactly(defectives)
    );

ExperimentResult result = new Experiment(points)
{
    Trials = 4_000,
    Precision = 0.04,
    Seed = 1,
    Decoders = [Algorithm.DD],
}.Run();
Chart.OfSweep(result, SweepAxis.TestsOverThreshold).Save(Path.Combine(folder, "approaching-theorem-1.svg"));
foreach (ResultRow row in result.Rows.Where(row => row.SuccessRate.Value >= 0.9).DistinctBy(row => row.Point.Items))
{
    double ratio =
        row.Point.Tests
        / SublinearTheory.NearConstantThreshold(row.Point.Items, row.Point.Prior.Defectives!.Value, Algorithm.DD);
    Console.WriteLine(
        $"n = {row.Point.Items, 17:N0}: DD first succeeds 90% of the time at {ratio:F2} times the threshold"
    );
}

Console.WriteLine($"Wrote approaching-theorem-1.svg to {folder}");
