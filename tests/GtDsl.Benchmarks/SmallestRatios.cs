using static GtDsl.Benchmarks.Timing;

namespace GtDsl.Benchmarks;

/// <summary>Smallest against CP-SAT, timed in turns. CP-SAT's models are built beforehand, so only its solving is timed.</summary>
internal static class SmallestRatios
{
    public static void Run()
    {
        Compare(SmallestOf384.Smallest, defectives: 4);
        Compare(SmallestOf1000.Smallest, defectives: 10);
    }

    private static void Compare(IDecoder decoder, int defectives)
    {
        PoolingDesign design = decoder.Design;
        bool[][] readouts = Workload.DrawReadouts(design, defectives);
        CpSat[] wholes = [.. readouts.Select(readout => CpSat.Whole(design, readout))];
        CpSat[] remainders = [.. readouts.Select(readout => CpSat.Remainder(design, readout))];
        int[] found = new int[design.Items];
        int[] totalSizes = new int[3];
        List<double>[] times = Turns(
            TimeSpan.FromSeconds(2),
            () => totalSizes[0] = readouts.Sum(readout => decoder.Decode(readout, found)),
            () => totalSizes[1] = wholes.Sum(problem => problem.Solve()),
            () => totalSizes[2] = remainders.Sum(problem => problem.Solve())
        );
        if (totalSizes.Distinct().Count() > 1)
            throw new InvalidOperationException("The rivals disagree on the smallest sizes.");

        string[] names = ["Smallest", "CP-SAT, whole", "CP-SAT, remainder"];
        foreach ((string name, List<double> turns) in names.Zip(times))
        {
            Console.WriteLine(
                $"n = {design.Items, -5} k = {defectives, -3} T = {design.Tests, -4} {name, -18} {Median(turns) / readouts.Length, 9:G4} µs {Ratio(turns, times[0]), 8:N0} times Smallest's time"
            );
        }
    }
}

[DoublyRegularDesign(Items = 384, TestsPerItem = 6, ItemsPerTest = 55, Seed = 1), Decoder(Algorithm.Smallest)]
internal static partial class SmallestOf384;

[DoublyRegularDesign(Items = 1_000, TestsPerItem = 8, ItemsPerTest = 67, Seed = 1), Decoder(Algorithm.Smallest)]
internal static partial class SmallestOf1000;
