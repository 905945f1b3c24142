using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>
/// Exact recovery of k = n^θ defectives with no limit on the pools: Theorem 1 and the earlier thresholds, read at one n.
/// All are asymptotic; <see cref="FiniteSize"/> says what happens at that n.
/// </summary>
public static class SublinearTheory
{
    /// <summary>θ = ln k / ln n.</summary>
    public static double Theta(long items, long defectives)
    {
        Guard.Counts(items, defectives);
        return Math.Log(defectives) / Math.Log(items);
    }

    /// <summary>Theorem 1's s = n ln 2 / k, before rounding.</summary>
    public static double ItemsPerTest(long items, long defectives)
    {
        Guard.Counts(items, defectives);
        return items * Ln2 / defectives;
    }

    /// <summary>The least r that meets Theorem 1 for DD: r &gt; log₂ max(k, n/k), strictly.</summary>
    public static int LeastTestsPerItem(long items, long defectives)
    {
        Guard.Counts(items, defectives);
        int rounds = 0;
        for (long rest = Math.Max(defectives, items / defectives); rest > 0; rest >>= 1)
            rounds++;
        return rounds;
    }

    /// <summary>The tests below which no non-adaptive design succeeds as n grows: max(θ / ln²2, (1 − θ) / ln 2) k ln n.</summary>
    public static double UnconstrainedThreshold(long items, long defectives)
    {
        double theta = Theta(items, defectives);
        return Math.Max(theta / (Ln2 * Ln2), (1 - theta) / Ln2) * defectives * Math.Log(items);
    }

    /// <summary>The tests above which the best Bernoulli design succeeds: e k ln n for COMP, and max(θ, 1 − θ) times that for DD.</summary>
    public static double BernoulliThreshold(long items, long defectives, Algorithm algorithm) =>
        Math.E * Scale(items, defectives, algorithm);

    /// <summary>The same for the near-constant design, with 1 / ln²2 for e. For DD it is also Theorem 1's T.</summary>
    public static double NearConstantThreshold(long items, long defectives, Algorithm algorithm) =>
        Scale(items, defectives, algorithm) / (Ln2 * Ln2);

    /// <summary>The tests below which a Bernoulli design fails with any decoder.</summary>
    public static double BernoulliConverse(long items, long defectives)
    {
        // The capacity is the most that min(H₂(e^−ν), ν e^−ν (1 − θ) / (θ ln 2)) reaches. The two peak at ν = ln 2 and at
        // ν = 1, and between those one falls as the other rises.
        double theta = Theta(items, defectives);
        double low = Ln2;
        double high = 1;
        double Entropy(double nu) => LinearTheory.Entropy(Math.Exp(-nu));
        double Masking(double nu) => nu * Math.Exp(-nu) * (1 - theta) / (theta * Ln2);
        for (int step = 0; step < 60; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Masking(middle) < Entropy(middle) ? (middle, high) : (low, middle);
        }

        return defectives * Math.Log((double)items / defectives) / (Ln2 * Math.Min(Entropy(low), Masking(low)));
    }

    private static double Scale(long items, long defectives, Algorithm algorithm)
    {
        double theta = Theta(items, defectives);
        return (AlgorithmTraits.Of(algorithm).HeldTo == Guarantee.DD ? Math.Max(theta, 1 - theta) : 1)
            * defectives
            * Math.Log(items);
    }
}
