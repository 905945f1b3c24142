using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>The error formula for a design whose rounds are independent partitions of the items.</summary>
internal static class RoundErrors
{
    public static ErrorModel Model(long items, int rounds, RoundShape round, long defectives)
    {
        // Step 1: the positive tests of one round.
        double deviation = ErrorModel.PositivesDeviation(
            round.Pools,
            LogDisjoint(items, defectives, round.Smallest),
            LogDisjoint(items, defectives, 2 * round.Smallest)
        );

        // Step 2: an intruder takes a sound slot of a positive pool in every round.
        double poolSize = (double)items / round.Pools;
        double inPositivePool = Accompanied(items, round, defectives);
        double soundSlots = (items - defectives) * inPositivePool;
        double intruders = (items - defectives) * Math.Pow(inPositivePool, rounds);
        double slotVariance = Math.Min(1, Math.Pow(deviation * poolSize / soundSlots, 2));
        double spread = soundSlots < 1 ? 0 : Math.Sqrt(rounds * Log1P(slotVariance));

        // Steps 3 and 4: a defective that is alone has s − 1 of those slots, and the other positive pools have the rest.
        double masked = Accompanied(items, round, defectives - 1);
        double otherIsPositive = -ExpM1(LogDisjoint(items - round.Largest, defectives - 1, round.Smallest));
        double otherSlots = Math.Max(0, ((items - poolSize) * otherIsPositive) - defectives + 1);
        DefectivesTest test = new(
            Alone: 1 - masked,
            Hit: poolSize <= 1 ? 0 : (poolSize - 1) / (poolSize - 1 + otherSlots),
            AloneGain: DefectivesTest.LoneTestsGained((double)defectives / round.Pools) / defectives,
            Positives: (soundSlots + defectives) / poolSize
        );
        double meanRoundDeviation = deviation / Math.Sqrt(rounds);
        return new(defectives, intruders, defectives * masked, spread, count =>
            test.AllSpoilt(rounds, count, meanRoundDeviation)
        );
    }

    /// <summary>The chance that an item's pool holds at least one of so many other items: the paper's product over s − 1 companions.</summary>
    public static double Accompanied(long items, RoundShape round, long others)
    {
        double InPoolOf(long size) => 0 - ExpM1(LogDisjoint(items - 1, others, size - 1));

        return round.MeanOverItems(items, InPoolOf(round.Largest), InPoolOf(round.Smallest));
    }
}
