using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Logarithms that keep their digits for tiny arguments and huge factorials.</summary>
internal static class Numerics
{
    public const double Ln2 = 0.693147180559945309;

    /// <summary>Factorials below this are looked up.</summary>
    public const int Tabulated = 16_384;

    private const double HalfLogTwoPi = 0.918938533204672742;

    /// <summary>ln(1 + x). The runtime's own loses most of its digits near 1e-14.</summary>
    public static double Log1P(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x
            : sum == 0 || double.IsInfinity(sum) ? Math.Log(sum)
            : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>e^x − 1.</summary>
    public static double ExpM1(double x)
    {
        double power = Math.Exp(x);
        return power == 1 ? x
            : Math.Abs(x) > 1 ? power - 1
            : (power - 1) * (x / Math.Log(power));
    }

    /// <summary>(1 − p)^times.</summary>
    public static double None(double p, double times) => times == 0 ? 1 : Math.Exp(times * Log1P(-p));

    /// <summary>1 − (1 − p)^times.</summary>
    public static double Any(double p, double times) => times == 0 ? 0 : 0 - ExpM1(times * Log1P(-p));

    /// <summary>ln((x + step)! / x!).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LogFactorialRatio(long x, long step) =>
        x < Tabulated && x + step < Tabulated
            ? Table.LogFactorial[x + step] - Table.LogFactorial[x]
            : LargeFactorialRatio(x, step);

    public static double LogChoose(long n, long k)
    {
        k = Math.Min(k, n - k);
        if (k == 0)
            return 0;
        double share = (double)k / n;
        return (-k * Math.Log(share))
            - ((n - k + 0.5) * Log1P(-share))
            - (0.5 * Math.Log(k))
            - HalfLogTwoPi
            + StirlingError(n)
            - StirlingError(k)
            - StirlingError(n - k);
    }

    /// <summary>The binomial probability of exactly so many successes.</summary>
    public static double BinomialChance(long trials, long successes, double p) =>
        Math.Exp(LogChoose(trials, successes) + (successes * Math.Log(p)) + ((trials - successes) * Log1P(-p)));

    /// <summary>The log of the chance that a random set of <paramref name="a"/> misses a given set of <paramref name="b"/>, in constant time.</summary>
    public static double LogDisjoint(long population, long a, long b)
    {
        long rest = population - a - b;
        if (a <= 0 || b <= 0)
            return 0;
        if (rest <= 0)
            return rest < 0 ? double.NegativeInfinity : -LogChoose(population, a);

        // Stirling's series for four factorials, grouped so that no term is much larger than the sum.
        double all = population;
        return ((rest + 0.5) * Log1P(a / all * b / rest))
            + (b * Log1P(-a / all))
            + (a * Log1P(-b / all))
            + (StirlingError(population - a) - StirlingError(population))
            + (StirlingError(population - b) - StirlingError(rest));
    }

    private static double LargeFactorialRatio(long x, long step) =>
        x == 0 ? LogFactorial(step)
        : x + step == 0 ? -LogFactorial(x)
        : ((x + 0.5) * Log1P((double)step / x))
            + (step * (Math.Log(x + step) - 1))
            + StirlingError(x + step)
            - StirlingError(x);

    private static double LogFactorial(long x) => x == 0 ? 0 : Stirling(x) + StirlingError(x);

    private static double Stirling(long x) => ((x + 0.5) * Math.Log(x)) - x + HalfLogTwoPi;

    private static double StirlingError(long x)
    {
        if (x < 20)
        {
            double factorial = 1;
            for (int factor = 2; factor <= x; factor++)
                factorial *= factor;
            return Math.Log(factorial) - Stirling(x);
        }

        double inverse = 1.0 / x;
        double square = inverse * inverse;
        return inverse * ((1.0 / 12) - (square * ((1.0 / 360) - (square * ((1.0 / 1260) - (square / 1680))))));
    }

    private static class Table
    {
        public static readonly double[] LogFactorial =
        [
            .. Enumerable.Range(0, Tabulated).Select(x => Numerics.LogFactorial(x)),
        ];
    }
}
