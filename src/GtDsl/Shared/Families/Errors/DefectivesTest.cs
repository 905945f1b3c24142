using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>Whether DD misses a given defective.</summary>
/// <param name="Chance">Step 3: the chance that it does.</param>
/// <param name="Shift">Step 4: how far the log of that chance moves with one standard deviation of the positive tests.</param>
internal readonly record struct Miss(double Chance, double Shift);

/// <summary>One test of a defective. It is spoilt for DD if it holds another defective or an intruder.</summary>
/// <param name="Alone">The chance that no other defective is in it.</param>
/// <param name="Hit">The chance that a given intruder is in it.</param>
/// <param name="AloneGain">How much <paramref name="Alone"/> rises with one more positive test.</param>
/// <param name="Positives">The positive tests that an intruder chooses among.</param>
internal readonly record struct DefectivesTest(double Alone, double Hit, double AloneGain, double Positives)
{
    /// <summary>With this many defectives a test on average, one more positive test means so many more with a single defective.</summary>
    public static double LoneTestsGained(double load)
    {
        // Below this the quotient loses its digits, and is at its limit.
        const double TinyLoad = 1e-4;
        return load < TinyLoad ? 2 : load * load / (ExpM1(load) - load);
    }

    /// <summary>Steps 3 and 4: DD misses the defective when all its tests are spoilt.</summary>
    public Miss AllSpoilt(double tests, double intruders, double positivesDeviation)
    {
        double clean = None(Hit, intruders);
        double spoilt = Math.Max(0, 1 - (Alone * clean));
        if (spoilt == 0)
            return new(0, 0);

        double cleanGain = intruders * Hit / Positives;
        double unspoiltGain = clean * (AloneGain + (Alone * cleanGain));
        return new(Math.Pow(spoilt, tests), -tests * positivesDeviation * unspoiltGain / spoilt);
    }
}
