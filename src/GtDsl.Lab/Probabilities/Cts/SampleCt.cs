namespace GtDsl.Lab;

/// <summary>The Ct that a sample would have if it were tested alone, given that it is positive. Each figure has one decimal.</summary>
public sealed class SampleCt
{
    private const double Tail = 0.025;

    /// <param name="counts">How often it was drawn at each level.</param>
    internal SampleCt(double[] counts)
    {
        double total = counts.Sum();
        Value = Math.Round(counts.Select((count, level) => count * LoadGrid.CtAt(level)).Sum() / total, 1);
        Low = Quantile(counts, Tail * total);
        High = Quantile(counts, (1 - Tail) * total);
    }

    /// <summary>The mean of its possible Cts.</summary>
    public double Value { get; }

    /// <summary>The lower end of its 95% interval.</summary>
    public double Low { get; }

    /// <summary>The upper end of that interval.</summary>
    public double High { get; }

    /// <summary>Such as "Ct 27.3 (26.9 to 27.8)".</summary>
    public override string ToString() => FormattableString.Invariant($"Ct {Value:0.0} ({Low:0.0} to {High:0.0})");

    /// <summary>Each level's draws are spread evenly over its step.</summary>
    private static double Quantile(double[] counts, double below)
    {
        int level = 1;
        for (; level < CtAssay.Steps && below > counts[level]; level++)
            below -= counts[level];
        return Math.Round(LoadGrid.CtAt(level) + (CtAssay.Step * ((below / counts[level]) - 0.5)), 1);
    }
}
