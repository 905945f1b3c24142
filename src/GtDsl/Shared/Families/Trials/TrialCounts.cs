namespace GtDsl;

/// <summary>What every trial counts, whichever decoders are measured.</summary>
/// <param name="Defectives">k.</param>
/// <param name="Intruders">Sound items that are in no negative test: COMP's false positives.</param>
/// <param name="Masked">The defectives' tests that hold another defective, counted once for each.</param>
/// <param name="Missed">DD's false negatives.</param>
internal readonly record struct TrialCounts(int Defectives, long Intruders, long Masked, int Missed)
{
    /// <summary>Counts <see cref="Masked"/>.</summary>
    /// <param name="hits">The tests of each defective in turn.</param>
    /// <param name="tallies">A zero for each test. They are left so.</param>
    public static int CountMasked(ReadOnlySpan<int> hits, byte[] tallies)
    {
        int masked = 0;
        foreach (int test in hits)
        {
            // A test's second defective masks itself and the first; any later one only itself.
            masked += tallies[test] == 1 ? 2 : tallies[test] >> 1;
            tallies[test] = (byte)Math.Min(2, tallies[test] + 1);
        }

        foreach (int test in hits)
            tallies[test] = 0;
        return masked;
    }
}
