using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>
/// The formula for COMP's and DD's errors at one n and k. "The error formula" in docs/mathematics.md derives it, in the
/// steps that the comments here name. An intruder is a sound item that is in no negative test.
/// </summary>
/// <param name="Defectives">k.</param>
/// <param name="Intruders">Step 2: the mean number of intruders, E[G].</param>
/// <param name="Masked">E[M]: the defectives' tests that hold another defective, over r.</param>
/// <param name="IntruderSpread">Step 2: how far the log of that mean moves with one standard deviation of the positive tests.</param>
/// <param name="MissGiven">Steps 3 and 4, for a number of intruders.</param>
internal sealed record ErrorModel(
    long Defectives,
    double Intruders,
    double Masked,
    double IntruderSpread,
    Func<double, Miss> MissGiven
)
{
    /// <summary>Past this the log-normal law means nothing, and the design fails anyway.</summary>
    public const double WidestSpread = 5;

    /// <summary>The normal law is summed this many standard deviations either way.</summary>
    private const double Reach = 5;

    /// <summary>From this spread on, the sum needs half steps.</summary>
    private const double WideSpread = 0.3;

    /// <summary>Above this mean, a Poisson law is taken as normal.</summary>
    private const double LargeMean = 16;

    /// <summary>Gauss–Hermite quadrature with five points.</summary>
    private static readonly (double Deviations, double Weight)[] NormalPoints =
    [
        (-2.85697, 0.0112574),
        (-1.355626, 0.2220759),
        (0, 0.5333334),
        (1.355626, 0.2220759),
        (2.85697, 0.0112574),
    ];

    /// <summary>
    /// The chance that every test of a defective holds another defective, so that no decoder can see it. In most families that is
    /// DD's chance of a miss when there are no intruders.
    /// </summary>
    public double HiddenChance { get; init; } = MissGiven(0).Chance;

    /// <summary>
    /// The mean number of pairs of defectives that a decoder which goes on after DD gets wrong, at most. Null where nothing
    /// better is known than that it is right whenever DD is.
    /// </summary>
    public double? ConfusedPairs { get; init; }

    /// <summary>Step 1: the standard deviation of the number of positive tests.</summary>
    /// <param name="tests">The tests counted.</param>
    /// <param name="logOneNegative">The log of the chance that a given test is negative.</param>
    /// <param name="logTwoNegative">The log of the chance that two given tests both are.</param>
    public static double PositivesDeviation(long tests, double logOneNegative, double logTwoNegative)
    {
        // With so many tests the deviation does not matter, and rounding would swamp it.
        const long Countless = 1_000_000_000;

        double negative = Math.Exp(logOneNegative);
        if (tests is 1 or > Countless || negative == 0)
            return 0;

        double fromPairs = (tests - 1) * negative * ExpM1(logTwoNegative - (2 * logOneNegative));
        double positive = -ExpM1(logOneNegative);
        return Math.Sqrt(Math.Max(0, tests * negative * (fromPairs + positive)));
    }

    /// <summary>Step 5: the average over the positive tests and the intruders.</summary>
    public (double CompError, double DDError, double Missed) Average()
    {
        double compError = 0;
        double ddError = 0;
        double missedShare = 0;
        double total = 0;
        double step = IntruderSpread < WideSpread ? 1 : 0.5;
        for (double deviations = -Reach; deviations <= Reach; deviations += step)
        {
            double weight = Math.Exp(-deviations * deviations / 2);
            double meanIntruders = Intruders * LogNormalFactor(IntruderSpread, deviations);
            foreach ((double intruders, double share) in PoissonWeights(meanIntruders))
            {
                Miss miss = MissGiven(intruders);
                double chance =
                    miss.Chance == 0 ? 0 : Math.Min(1, miss.Chance * LogNormalFactor(miss.Shift, deviations));
                ddError += weight * share * Any(chance, Defectives);
                missedShare += weight * share * chance;
            }

            compError -= weight * ExpM1(-meanIntruders);
            total += weight;
        }

        return (
            Math.Min(1, compError / total),
            Math.Min(1, ddError / total),
            Defectives * Math.Min(1, missedShare / total)
        );
    }

    /// <summary>A factor whose log moves by <paramref name="slope"/> for each standard deviation, and whose mean is 1.</summary>
    private static double LogNormalFactor(double slope, double deviations) =>
        Math.Exp(slope * (deviations - (slope / 2)));

    private static IEnumerable<(double Count, double Weight)> PoissonWeights(double mean)
    {
        if (mean > LargeMean)
        {
            foreach ((double deviations, double share) in NormalPoints)
                yield return (mean + (deviations * Math.Sqrt(mean)), share);
            yield break;
        }

        double end = 1 + Reach + mean + (Reach * Math.Sqrt(mean));
        double weight = Math.Exp(-mean);
        for (int count = 0; count < end; count++)
        {
            yield return (count, weight);
            weight *= mean / (count + 1);
        }
    }
}
