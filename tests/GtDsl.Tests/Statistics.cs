using MathNet.Numerics.Distributions;

namespace GtDsl.Tests;

internal static class Statistics
{
    /// <summary>Pearson's test at a significance of 1e-4. Cells that expect fewer than 5 are pooled.</summary>
    public static void AssertFits(IEnumerable<(double Observed, double Expected)> cells)
    {
        var all = cells.ToArray();
        var rare = all.Where(cell => cell.Expected < 5).ToArray();
        var used = all.Where(cell => cell.Expected >= 5).ToList();
        used[0] = (
            used[0].Observed + rare.Sum(cell => cell.Observed),
            used[0].Expected + rare.Sum(cell => cell.Expected)
        );
        double statistic = used.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected);
        Assert.InRange(statistic, 0, ChiSquared.InvCDF(used.Count - 1, 1 - 1e-4));
    }

    public static void AssertUniform<T>(IEnumerable<T> draws, int values)
    {
        double[] counts = [.. draws.CountBy(draw => draw).Select(pair => (double)pair.Value)];
        Assert.Equal(values, counts.Length);
        double expected = counts.Average();
        AssertFits(counts.Select(count => (count, expected)));
    }
}
