using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>
/// The formula for COMP's and DD's errors at one n and k. An intruder is a sound item that is in no negative test.
/// docs/mathematics.md gives its accuracy.
/// </summary>
/// <remarks>
/// <para>
/// Step 1, the positive tests. Their number P is taken as normal. Its standard deviation σ follows from the chance that one given test
/// is negative, and the chance that two are. Let z say how many deviations P is above its mean.
/// </para>
/// <para>
/// Step 2, the intruders. Each of an intruder's r tests must be positive, so their mean number grows like P^r. It is taken as
/// log-normal: E[G] exp(wz − w²/2), where the <i>intruder spread</i> w is how far its logarithm moves with one deviation of P.
/// Given z, the number of intruders G is Poisson.
/// </para>
/// <para>
/// Step 3, one defective. One of its tests is <i>spoilt</i> if it holds another defective or an intruder. The defective is <i>alone</i>
/// among the defectives with chance A, and a given intruder <i>hits</i> the test with chance h. So the test is <i>clean</i> of intruders
/// with chance c = (1 − h)^G, and spoilt with chance 1 − A c. DD <i>misses</i> the defective when all r are spoilt: m = (1 − A c)^r.
/// </para>
/// <para>
/// Step 4, the shift. More positive tests mean that the defectives overlap less, and that the intruders spread thinner. With a
/// <i>load</i> of λ defectives a test, the counts are Poisson with a fixed total. The covariance of lone tests with positive tests, over
/// the variance of the latter, is then λ² / (e^λ − 1 − λ). That is the <i>lone tests gained</i> for one more positive test. Shared among
/// the defectives' tests, it is the <i>alone gain</i> A′. Since h is proportional to 1/P, one more positive test raises c by the share
/// G h / P, the <i>clean gain</i>. So one deviation of P moves ln m by the <i>shift</i> −r σ c (A′ + A G h / P) / (1 − A c). Like the
/// intruders, m is then taken as log-normal. With rounds, σ is that of the mean round.
/// </para>
/// <para>
/// Step 5, the average. Given z and G, DD fails with chance 1 − (1 − m)^k, and COMP when G is not 0. Both are averaged over G and z.
/// Conditioning matters: one intruder spoils a test in every round, and with many rounds E[G] swings widely with P.
/// </para>
/// </remarks>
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
