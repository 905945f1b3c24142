using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>What every trial counts, whichever decoders are measured.</summary>
/// <param name="Defectives">k.</param>
/// <param name="Intruders">Sound items that are in no negative test: COMP's false positives.</param>
/// <param name="Masked">The defectives' tests that hold another defective, counted once for each.</param>
/// <param name="Missed">DD's false negatives.</param>
internal readonly record struct TrialCounts(int Defectives, long Intruders, long Masked, int Missed)
{
    /// <summary>Counts <see cref="Masked"/>.</summary>
    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="defectives">The defectives.</param>
    /// <param name="tallies">A zero for each test. They are left so.</param>
    [MethodImpl(Jit.Optimize)]
    public static int CountMasked(Incidence testsOf, ReadOnlySpan<int> defectives, byte[] tallies)
    {
        // A tally is 0, 1 for one defective, or 3 for more. A test's second defective masks itself and the first; a later one only itself.
        const int MaskedByTally = (2 << 2) | (1 << 6);
        int masked = 0;
        long hits = 0;
        foreach (int item in defectives)
        {
            ReadOnlySpan<int> tests = testsOf[item];
            hits += tests.Length;
            foreach (int test in tests)
            {
                int tally = tallies[test];
                masked += (MaskedByTally >> (2 * tally)) & 3;
                tallies[test] = (byte)(((2 * tally) + 1) & 3);
            }
        }

        const int TestsClearedInTheTimeOfOneHit = 32;
        if (tallies.Length <= TestsClearedInTheTimeOfOneHit * hits)
        {
            tallies.AsSpan().Clear();
            return masked;
        }

        foreach (int item in defectives)
        {
            foreach (int test in testsOf[item])
                tallies[test] = 0;
        }

        return masked;
    }
}
