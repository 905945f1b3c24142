namespace GtDsl;

/// <summary>Exact recovery of k = n^θ defectives with at most ρ = (n/k)^β items in a test. All these results are asymptotic.</summary>
/// <remarks>The paper proves Theorems 3 and 4 for β above 0. At 0 these functions give the limit that it plots.</remarks>
public static class SizeConstrainedTheory
{
    /// <summary>β = ln ρ / ln(n/k). From 1 up the limit does not bind, and the other functions refuse it.</summary>
    public static double Beta(long items, long defectives, long maxItemsPerTest)
    {
        Problem.ThrowIfAny(Guard.Population(items, defectives) ?? Problem.Positive("MaxItemsPerTest", maxItemsPerTest));
        return Ties.Snap(Math.Log(maxItemsPerTest) / Numerics.Log1P((double)(items - defectives) / defectives));
    }

    /// <summary>The least r that meets Theorem 3 for DD, or for COMP the earlier bound r &gt; 1 / ((1 − θ)(1 − β)).</summary>
    public static int LeastTestsPerItem(double theta, double beta, Algorithm algorithm = Algorithm.DD)
    {
        double least = LeastRounds(theta, beta, AlgorithmTraits.Of(algorithm).HeldTo);
        Problem.ThrowIfAny(
            Problem.Limit(theta > beta ? "Theta" : "Beta", "The least number of tests per item", least, int.MaxValue)
        );
        return (int)least;
    }

    /// <summary>Theorem 4's r: with fewer than r n / ρ tests, any design and decoder fail. It need not be a whole number.</summary>
    public static double ConverseTestsPerItem(double theta, double beta)
    {
        Guard.Exponents(theta, beta);
        double masking = Ties.LeastAtOrAbove((1 - ((1 - theta) * ((2 * beta) + 1))) / ((1 - theta) * (1 - beta)));
        return Math.Max(2, Math.Max(EarlierConverseTestsPerItem(beta), masking));
    }

    /// <summary>The converse that Theorem 4 improves on: r = 1 / (1 − β).</summary>
    public static double EarlierConverseTestsPerItem(double beta)
    {
        Guard.Exponents(0, beta);
        return Ties.Snap(1 / (1 - beta));
    }

    /// <summary>The earlier threshold for a constant ρ (β = 0), which SCOMP attains: max((1 + ⌊θ / (1 − θ)⌋) n / ρ, 2n / (ρ + 1)) tests.</summary>
    /// <remarks>It is proved for ρ of at least 1 + ⌊θ / (1 − θ)⌋. With smaller pools it would pass n, and the answer is n: test each item alone.</remarks>
    public static double ConstantSizeThreshold(long items, double theta, long maxItemsPerTest)
    {
        Problem.ThrowIfAny(
            Problem.Positive("Items", items)
                ?? Problem.Exponent("Theta", theta)
                ?? Problem.Positive("MaxItemsPerTest", maxItemsPerTest)
        );
        double testsPerItem = Ties.LeastAbove(theta / (1 - theta));
        if (maxItemsPerTest < testsPerItem)
            return items;
        return Math.Max(testsPerItem * items / maxItemsPerTest, 2.0 * items / (maxItemsPerTest + 1.0));
    }

    /// <summary><see cref="LeastTestsPerItem"/>, however large.</summary>
    internal static double LeastRounds(double theta, double beta, Guarantee decoder)
    {
        Guard.Exponents(theta, beta);
        double scale = (1 - theta) * (1 - beta);
        if (decoder == Guarantee.Comp)
            return Ties.LeastAbove(1 / scale);
        if (Ties.Below(theta, 0.5))
            return Ties.LeastAtOrAbove((1 - (theta * beta)) / scale);
        return Math.Max(Ties.LeastAbove(theta / scale), Ties.LeastAtOrAbove((2 - beta) / (1 - beta)));
    }
}
