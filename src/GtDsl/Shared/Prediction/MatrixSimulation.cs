using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Predicts for a matrix that no formula describes, by a fixed number of seeded trials on it, 64 at a time.</summary>
internal static class MatrixSimulation
{
    /// <summary>Larger matrices get no prediction, so that an edit is never slow.</summary>
    public const int MostEntries = 100_000;

    /// <summary>The compiler asks again at every edit.</summary>
    private static readonly ConditionalWeakTable<Incidence, ConcurrentDictionary<int, Prediction>> Known = new();

    public static Prediction Predict(Incidence testsOf, int defectives, CancellationToken cancellationToken) =>
        Known.GetOrCreateValue(testsOf).GetOrAdd(defectives, _ => Simulate(testsOf, defectives, cancellationToken));

    private static Prediction Simulate(Incidence testsOf, int defectives, CancellationToken cancellationToken)
    {
        int size = testsOf.Entries.Length + testsOf.Rows + testsOf.Columns + (16 * defectives);
        int batches = Math.Max(4, Math.Min(64, 1_000_000 / size));
        SeededRandom random = SeededRandom.For(0, 0, 0);
        long compFailures = 0,
            ddFailures = 0,
            falsePositives = 0,
            falseNegatives = 0;
        for (int batch = 0; batch < batches; batch++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ulong[] defective = new ulong[testsOf.Rows],
                possible = new ulong[testsOf.Rows];
            ulong[] positive = new ulong[testsOf.Columns],
                once = new ulong[testsOf.Columns],
                twice = new ulong[testsOf.Columns];
            for (ulong lane = 1; lane != 0; lane <<= 1)
            {
                for (int last = testsOf.Rows - defectives; last < testsOf.Rows; last++)
                {
                    int item = random.Below(last + 1);
                    defective[(defective[item] & lane) == 0 ? item : last] |= lane;
                }
            }

            for (int item = 0; item < testsOf.Rows; item++)
            {
                foreach (int test in testsOf[item])
                    positive[test] |= defective[item];
            }

            ulong compFailed = 0,
                ddFailed = 0;
            for (int item = 0; item < testsOf.Rows; item++)
            {
                possible[item] = All(testsOf[item], positive);
                foreach (int test in testsOf[item])
                {
                    (twice[test], once[test]) = (
                        twice[test] | (once[test] & possible[item]),
                        once[test] | possible[item]
                    );
                }
            }

            for (int item = 0; item < testsOf.Rows; item++)
            {
                ulong intruding = possible[item] & ~defective[item],
                    missed = defective[item] & All(testsOf[item], twice);
                (compFailed, ddFailed) = (compFailed | intruding, ddFailed | missed);
                (falsePositives, falseNegatives) = (falsePositives + Count(intruding), falseNegatives + Count(missed));
            }

            (compFailures, ddFailures) = (compFailures + Count(compFailed), ddFailures + Count(ddFailed));
        }

        double trials = 64.0 * batches;
        return new(compFailures / trials, ddFailures / trials, falsePositives / trials, falseNegatives / trials);
    }

    private static ulong All(ReadOnlySpan<int> tests, ulong[] lanes)
    {
        ulong all = ulong.MaxValue;
        foreach (int test in tests)
            all &= lanes[test];
        return all;
    }

    private static int Count(ulong lanes)
    {
        int count = 0;
        for (; lanes != 0; lanes &= lanes - 1)
            count++;
        return count;
    }
}
