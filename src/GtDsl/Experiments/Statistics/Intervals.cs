using System.Numerics;

namespace GtDsl;

/// <summary>95% confidence intervals that take the trial, never the item, as the independent unit. docs/experiments.md explains them.</summary>
internal static class Intervals
{
    private const double Tail = 0.025;
    private const double Z = 1.959963984540054;

    /// <summary>Where one trial has more than this share of the sum of squares, the tail is taken to be heavy.</summary>
    private const double DominantShare = 0.2;

    /// <summary>Clopper and Pearson's exact interval.</summary>
    public static Estimate Proportion(long successes, long trials) =>
        new((double)successes / trials, LowerBound(successes, trials), 1 - LowerBound(trials - successes, trials));

    /// <summary>The mean of a count.</summary>
    /// <param name="count">Its sums.</param>
    /// <param name="trials">The trials that were run.</param>
    /// <param name="bound">The most that it can be.</param>
    /// <param name="unseen">What trials of a kind that was never met are expected to add to the mean.</param>
    public static Estimate Mean(in Moments count, long trials, double bound, double unseen = 0) =>
        Ratio(count, trials, new(trials, trials, count.Sum), bound, unseen);

    /// <summary>A count over the defectives, or over the sound items where <paramref name="items"/> is given.</summary>
    public static Estimate Rate(in Moments count, in Moments defectives, long trials, long? items, double unseen = 0)
    {
        Denominator among = new(defectives.Sum, defectives.SumOfSquares, count.SumTimesDefectives);
        if (items is long n)
        {
            among = new(
                ((BigInteger)n * trials) - among.Sum,
                ((BigInteger)n * n * trials) - (2 * n * among.Sum) + among.SumOfSquares,
                (n * (BigInteger)count.Sum) - among.SumTimesCount
            );
        }

        return Ratio(count, trials, among, bound: 1, unseen);
    }

    /// <summary>
    /// Σx / Σd, by a gamma interval after Fay and Feuer: it follows the skew of rare events, and at each end allows for one more
    /// extreme trial. Where every trial gave the same, it allows for unseen ones that are as bad as can be.
    /// </summary>
    private static Estimate Ratio(in Moments count, long trials, Denominator among, double bound, double unseen)
    {
        if (among.Sum.IsZero)
            return new(0, 0, bound);

        BigInteger total = count.Sum;
        double denominator = (double)among.Sum;
        double value = (double)total / denominator;
        BigInteger scaledResiduals =
            (count.SumOfSquares * among.Sum * among.Sum)
            - (2 * total * among.Sum * among.SumTimesCount)
            + (total * total * among.SumOfSquares);
        if (scaledResiduals.IsZero)
        {
            double seen = LowerBound(trials, trials);
            return new(value, value * seen, value + ((bound - value) * (1 - seen)));
        }

        double residuals = (double)scaledResiduals / Math.Pow(denominator, 2);
        double variance = residuals * trials / (trials - 1);
        double t = StudentT(trials - 1);
        double mean = (double)total / trials;
        double up = Math.Max(Math.Max(1, NextExtreme(count) - mean), trials * unseen);
        double down = mean - count.Min(trials);
        double low = GammaQuantile((double)total - down, variance + (down * down), -t) / denominator;
        double high = GammaQuantile((double)total + up, variance + (up * up), t) / denominator;
        return new(value, Math.Min(value, low), Math.Clamp(high, value, Math.Max(value, bound)));
    }

    /// <summary>
    /// The count to allow for in one more trial: the largest that was seen. Where that one stands out, the next may exceed it as
    /// far as it exceeds a typical count.
    /// </summary>
    private static double NextExtreme(in Moments count)
    {
        double largest = count.Max;
        double share = largest * largest / (double)count.SumOfSquares;
        if (share <= DominantShare)
            return largest;

        double timesTypical = largest * count.NonZero / (double)count.Sum;
        double dominance = (share - DominantShare) / (1 - DominantShare);
        return largest * Math.Pow(timesTypical, 2 * dominance);
    }

    /// <summary>Wilson and Hilferty's approximation.</summary>
    private static double GammaQuantile(double mean, double variance, double z)
    {
        double ninth = variance / (9 * mean * mean);
        return mean <= 0 ? 0 : mean * Math.Pow(Math.Max(0, 1 - ninth + (z * Math.Sqrt(ninth))), 3);
    }

    /// <summary>Student's 97.5% point: from tables for 1 and 2 degrees of freedom, and beyond them a series in their inverse.</summary>
    private static double StudentT(double freedom) =>
        freedom switch
        {
            1 => 12.706,
            2 => 4.303,
            _ => Z + (2.372 / freedom) + (2.823 / (freedom * freedom)) + (3.2 / Math.Pow(freedom, 3)),
        };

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
            if (AtLeast(successes, trials, p) < Tail)
                low = p;
            else
                high = p;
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

    /// <summary>The sums, over trials, of what a count is divided by.</summary>
    private readonly record struct Denominator(BigInteger Sum, BigInteger SumOfSquares, BigInteger SumTimesCount);
}
