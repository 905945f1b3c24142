using System.Numerics;

namespace GtDsl.Lab.Tests;

/// <summary>
/// Bayes' rule for a plate of at most 64 pools, with no sampling and none of the product's code. It sums over every set of
/// samples that needs at most so many falsely negative pools. Each further one makes a set far less likely.
/// </summary>
internal sealed class PlateSums(ulong positivePools, double prevalence, double sensitivity, double specificity)
{
    private readonly double[] _ofPositivePools = Powers(sensitivity / (1 - specificity));
    private readonly double[] _ofNegativePools = Powers((1 - sensitivity) / specificity);

    /// <param name="poolsOf">A bit for each pool of each sample.</param>
    /// <param name="mostFalseNegatives">Sets that need more are left out.</param>
    public double[] Probabilities(ulong[] poolsOf, int mostFalseNegatives)
    {
        double[] sums = new double[poolsOf.Length];

        // The weight of a set, and of all that add later samples to it.
        double Sum(ulong pools, double priorOdds, ReadOnlySpan<int> later)
        {
            Span<int> allowed = stackalloc int[later.Length];
            int count = 0;
            foreach (int sample in later)
            {
                if (FalseNegatives(pools | poolsOf[sample]) <= mostFalseNegatives)
                    allowed[count++] = sample;
            }

            double total = priorOdds * Likelihood(pools);
            for (int at = 0; at < count; at++)
            {
                int sample = allowed[at];
                double odds = priorOdds * prevalence / (1 - prevalence);
                double withSample = Sum(pools | poolsOf[sample], odds, allowed[(at + 1)..count]);
                sums[sample] += withSample;
                total += withSample;
            }

            return total;
        }

        double whole = Sum(pools: 0, priorOdds: 1, [.. Enumerable.Range(0, poolsOf.Length)]);
        return [.. sums.Select(sum => sum / whole)];
    }

    private static double[] Powers(double ratio) =>
        [.. Enumerable.Range(0, 65).Select(power => Math.Pow(ratio, power))];

    private int FalseNegatives(ulong pools) => BitOperations.PopCount(pools & ~positivePools);

    /// <summary>Of the results, if just these pools hold a positive sample, relative to that if none does.</summary>
    private double Likelihood(ulong pools) =>
        _ofPositivePools[BitOperations.PopCount(pools & positivePools)] * _ofNegativePools[FalseNegatives(pools)];
}
