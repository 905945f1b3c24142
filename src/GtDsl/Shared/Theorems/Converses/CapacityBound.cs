using static GtDsl.Format;

namespace GtDsl;

/// <summary>
/// The counting bound for tests that can be wrong, by Fano's inequality: T ≥ ((1 − ε) log₂ C(n, k) − 1) / C, where C is the
/// most bits that one test can give. It holds at every n, and is not in the paper.
/// </summary>
internal static class CapacityBound
{
    /// <summary>The capacity of the assay as a channel, in bits.</summary>
    public static double Capacity(double sensitivity, double specificity)
    {
        // The noise's own entropy is linear in the chance of a positive reading. The information is greatest where the
        // reading's entropy has the same slope.
        double falseAlarm = 1 - specificity;
        double slope = (Entropy(sensitivity) - Entropy(falseAlarm)) / (sensitivity - falseAlarm);
        double readsPositive = 1 / (1 + Math.Pow(2, slope));
        return Entropy(readsPositive) - Entropy(falseAlarm) - (slope * (readsPositive - falseAlarm));
    }

    /// <summary>The share of an error-free test's bits that the assay keeps, where a pool has this chance of holding no defective.</summary>
    public static double KeptShare(double sensitivity, double specificity, double sound)
    {
        double readsPositive = (sound * (1 - specificity)) + ((1 - sound) * sensitivity);
        double bits = Entropy(readsPositive) - (sound * Entropy(specificity)) - ((1 - sound) * Entropy(sensitivity));
        return bits > 0 && sound > 0 ? bits / Entropy(sound) : 0;
    }

    public static Finding? Check(Setting setting)
    {
        if (setting is not { Noise: { } noise, Regime.MaxWrongRuns: double target })
            return null;

        double capacity = Capacity(noise.BestSensitivity, noise.Specificity);
        double least = Ties.LeastAtOrAbove(
            (((1 - target) * CountingBound.Bits(setting.Items, setting.Defectives)) - 1) / capacity
        );
        if (setting.Tests >= least)
            return null;

        string message =
            $"{setting.TestCount} is below the capacity bound: a test of this assay gives at most {Real(capacity)} bits, "
            + $"so any decoder needs at least {Real(least)} tests to recover {setting.Population} in {Percent(1 - target)} of runs";
        return new(Fault.CapacityBound, setting.Budget, message);
    }

    private static double Entropy(double chance) => chance is <= 0 or >= 1 ? 0 : LinearTheory.Entropy(chance);
}
