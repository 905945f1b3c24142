using System.Numerics;

namespace GtDsl;

/// <summary>95% confidence intervals that take the trial, never the item, as the independent unit. docs/experiments.md explains them.</summary>
internal static class Intervals
{
    private const double Tail = 0.025;
    private const double Z = 1.959963984540054;

    /// <summary>Clopper and Pearson's exact interval.</summary>
    public static Estimate Proportion(long successes, long trials) =>
        new((double)successes / trials, LowerBound(successes, trials), 1 - LowerBound(trials - successes, trials));

    /// <summary>The mean of a count that is at most <paramref name="bound"/>.</summary>
    public static Estimate Mean(in Moments count, long trials, double bound) =>
        Ratio(count, trials, trials, trials, count.Sum, bound);

    /// <summary>A count over the defectives, or over the sound items where <paramref name="items"/> is given.</summary>
    public static Estimate Rate(in Moments count, in Moments defectives, long trials, long? items = null) =>
        items is long n
            ? Ratio(
                count,
                trials,
                ((BigInteger)n * trials) - defectives.Sum,
                ((BigInteger)n * n * trials) - (2 * n * (BigInteger)defectives.Sum) + defectives.SumOfSquares,
                (n * (BigInteger)count.Sum) - count.SumTimesDefectives,
                1
            )
            : Ratio(count, trials, defectives.Sum, defectives.SumOfSquares, count.SumTimesDefectives, 1);

    /// <summary>
    /// Σx / Σd, by a gamma interval after Fay and Feuer: it follows the skew of rare events, and at each end allows for one more
    /// trial as extreme as any seen. Where every trial gave the same, it allows for unseen ones that are as bad as can be.
    /// </summary>
    private static Estimate Ratio(
        in Moments count,
        long trials,
        BigInteger sum,
        BigInteger sumOfSquares,
        BigInteger sumOfProducts,
        double bound
    )
    {
        if (sum.IsZero)
            return new(0, 0, bound);
        BigInteger total = count.Sum;
        double value = (double)total / (double)sum;
        double mean = (double)total / trials;
        double residuals =
            (double)(
                (count.SumOfSquares * sum * sum) - (2 * total * sum * sumOfProducts) + (total * total * sumOfSquares)
            ) / Math.Pow((double)sum, 2);
        if (residuals == 0)
        {
            double seen = LowerBound(trials, trials);
            return new(value, value * seen, value + ((bound - value) * (1 - seen)));
        }

        double variance = residuals * trials / (trials - 1);
        double t = StudentT(trials - 1);
        double up = Math.Max(1, count.Max - mean);
        double down = mean - count.Min(trials);
        double low = GammaQuantile((double)total - down, variance + (down * down), -t);
        double high = GammaQuantile((double)total + up, variance + (up * up), t);
        return new(
            value,
            Math.Min(value, low / (double)sum),
            Math.Clamp(high / (double)sum, value, Math.Max(value, bound))
        );
    }

    /// <summary>Wilson and Hilferty's approximation.</summary>
    private static double GammaQuantile(double mean, double variance, double z)
    {
        double ninth = variance / (9 * mean * mean);
        return mean <= 0 ? 0 : mean * Math.Pow(Math.Max(0, 1 - ninth + (z * Math.Sqrt(ninth))), 3);
    }

    private static double StudentT(double freedom) =>
        freedom == 1 ? 12.706
        : freedom == 2 ? 4.303
        : Z + (2.372 / freedom) + (2.823 / (freedom * freedom)) + (3.2 / Math.Pow(freedom, 3));

    /// <summary>The p at which this many successes or more have a chance of 2.5%, by bisection.</summary>
    private static double LowerBound(long successes, long trials)
    {
        double low = 0;
        double high = (double)successes / trials;
        if (successes == 0 || successes == trials)
            return successes == 0 ? 0 : Math.Pow(Tail, 1.0 / trials);
        for (int step = 0; step < 50; step++)
        {
            double p = (low + high) / 2;
            (low, high) = AtLeast(successes, trials, p) < Tail ? (p, high) : (low, p);
        }

        return low;
    }

    /// <summary>A binomial tail above its mean, whose terms fall away within a few standard deviations.</summary>
    private static double AtLeast(long successes, long trials, double p)
    {
        double term = Numerics.BinomialChance(trials, successes, p);
        double sum = 0;
        double odds = p / (1 - p);
        for (long at = successes; term > sum * 1e-12; term *= odds * (trials - at) / ++at)
            sum += term;
        return sum;
    }
}
