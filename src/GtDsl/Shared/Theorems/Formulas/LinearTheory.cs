using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>The block design with a constant prevalence p, as n grows. Below, q = 1 − p and a = 1 − q^(s−1).</summary>
public static class LinearTheory
{
    /// <summary>Theorem 2's FNR_max = (a + q aʳ / p)ʳ. It may exceed 1, up to infinity; DD's false-negative rate is at most the lesser of the two.</summary>
    public static double FalseNegativeBound(double prevalence, int testsPerItem, long itemsPerTest) =>
        Math.Pow(
            FalsePositivesPerDefective(prevalence, testsPerItem, itemsPerTest) + Masking(prevalence, itemsPerTest),
            testsPerItem
        );

    /// <summary>The exact limit of DD's false-negative rate, (1 − (q (1 − a^(r−1)))^(s−1))ʳ. It is not in the paper.</summary>
    public static double FalseNegativeLimit(double prevalence, int testsPerItem, long itemsPerTest)
    {
        Guard.Linear(prevalence, testsPerItem, itemsPerTest);
        double uncleared = Math.Pow(Masking(prevalence, itemsPerTest), testsPerItem - 1);
        return Math.Pow(Any(Math.Min(1, prevalence + ((1 - prevalence) * uncleared)), itemsPerTest - 1), testsPerItem);
    }

    /// <summary>Theorem 5: COMP's false-positive rate, aʳ.</summary>
    public static double FalsePositiveRate(double prevalence, int testsPerItem, long itemsPerTest)
    {
        Guard.Linear(prevalence, testsPerItem, itemsPerTest);
        return Math.Pow(Masking(prevalence, itemsPerTest), testsPerItem);
    }

    /// <summary>Theorem 5 on the scale of the defectives: the paper's α = aʳ q / p.</summary>
    public static double FalsePositivesPerDefective(double prevalence, int testsPerItem, long itemsPerTest) =>
        FalsePositiveRate(prevalence, testsPerItem, itemsPerTest) * (1 - prevalence) / prevalence;

    /// <summary>Bits learnt for each test, H₂(p) s / r.</summary>
    public static double Rate(double prevalence, int testsPerItem, long itemsPerTest)
    {
        Guard.Linear(prevalence, testsPerItem, itemsPerTest);
        return Entropy(prevalence) * itemsPerTest / testsPerItem;
    }

    /// <summary>Tests for each item when every item that COMP leaves is then tested alone: r/s + p + q aʳ.</summary>
    public static double TwoStageCost(double prevalence, int testsPerItem, long itemsPerTest) =>
        (FalsePositiveRate(prevalence, testsPerItem, itemsPerTest) * (1 - prevalence))
        + ((double)testsPerItem / itemsPerTest)
        + prevalence;

    /// <summary>
    /// The choice of both corollaries, for DD and for COMP, before rounding: r = log₂(1/p) and s = ln 2 / p. It holds only to
    /// first order as p → 0, and leaves Theorem 2's bound above 1 even at p = 1e-14; <see cref="Planner"/> finds values that work.
    /// </summary>
    public static (double TestsPerItem, double ItemsPerTest) CorollaryChoice(double prevalence)
    {
        Guard.Linear(prevalence, 1, 1);
        return (-Math.Log(prevalence) / Ln2, Ln2 / prevalence);
    }

    /// <summary>COMP's false-positive rate on the best Bernoulli design with c = T/n: exp(−c / (e p)). It is not in the paper.</summary>
    public static double BernoulliFalsePositiveRate(double prevalence, double testsOverItems)
    {
        Problem.ThrowIfAny(
            Problem.Fraction("Prevalence", prevalence) ?? Problem.PositiveReal("TestsOverItems", testsOverItems)
        );
        return Math.Exp(-testsOverItems / (Math.E * prevalence));
    }

    /// <summary>COMP's false-positive rate on the near-constant design with c = T/n: (1 − e^(−p r / c))ʳ. It is not in the paper.</summary>
    public static double NearConstantFalsePositiveRate(double prevalence, int testsPerItem, double testsOverItems)
    {
        Guard.Linear(prevalence, testsPerItem, 1);
        Problem.ThrowIfAny(Problem.PositiveReal("TestsOverItems", testsOverItems));
        return Math.Pow(-ExpM1(-prevalence * testsPerItem / testsOverItems), testsPerItem);
    }

    /// <summary>H₂(p), in bits.</summary>
    internal static double Entropy(double p) => -((p * Math.Log(p)) + ((1 - p) * Log1P(-p))) / Ln2;

    /// <summary>a: the chance that one of an item's s − 1 companions is defective.</summary>
    private static double Masking(double prevalence, long itemsPerTest) => Any(prevalence, itemsPerTest - 1);
}
