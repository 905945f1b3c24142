using GtDsl;
using GtDsl.Plots;

// With k = n^(1/3), DD's success should become a step at Theorem 1's threshold as n grows. It does so slowly.
string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;
long[] defectiveCounts = [10, 100, 1_000, 10_000];
IEnumerable<ExperimentPoint> points = defectiveCounts.SelectMany(defectives =>
    AroundTheorem1(defectives, fewerRounds: 3, count: 11)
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

// Belief propagation gets past the theorem's guarantee, towards the counting bound. Its trials are slower, so there are fewer.
ExperimentResult beliefs = new Experiment(AroundTheorem1(defectives: 1_000, fewerRounds: 5, count: 14))
{
    Trials = 200,
    Seed = 1,
    Decoders = [Algorithm.DD, Algorithm.BeliefPropagation],
}.Run();
Chart.OfSweep(beliefs, SweepAxis.TestsOverThreshold).Save(Path.Combine(folder, "past-theorem-1.svg"));
Console.WriteLine($"Wrote approaching-theorem-1.svg and past-theorem-1.svg to {folder}");

// Theorem 1's pools for k³ items, with a range of rounds that starts below the theorem's.
static IEnumerable<ExperimentPoint> AroundTheorem1(long defectives, int fewerRounds, int count)
{
    long items = defectives * defectives * defectives;
    long itemsPerTest = (long)Math.Round(SublinearTheory.ItemsPerTest(items, defectives));
    int least = SublinearTheory.LeastTestsPerItem(items, defectives);
    return Enumerable
        .Range(least - fewerRounds, count)
        .Select(rounds =>
            ExperimentPoint.FreshDesigns(
                DesignParameters.DoublyRegular(items, rounds, itemsPerTest),
                Prior.Exactly(defectives)
            )
        );
}
