using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>SCOMP's own step: adds to DD's items until every test that can be explained is.</summary>
internal static class GreedyCover
{
    /// <param name="testsOf">The design.</param>
    /// <param name="unexplained">Odd for a positive test, as outcomes and tallies are. Explained tests are zeroed.</param>
    /// <param name="possible">COMP's items. They are overwritten.</param>
    /// <param name="found">Starts with DD's items, in the order that <paramref name="possible"/> has them.</param>
    /// <param name="count">How many those are.</param>
    /// <returns>How many items <paramref name="found"/> then has.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Extend(Incidence testsOf, byte[] unexplained, Span<int> possible, int[] found, int count)
    {
        int left = 0,
            definite = 0;
        foreach (int item in possible)
        {
            if (definite < count && found[definite] == item)
                Explain(testsOf[found[definite++]], unexplained);
            else
                possible[left++] = item;
        }

        // Gains only fall. So one ascending pass, which takes each item that still has the best gain, is the greedy order
        // for that gain; and the next pass has a lower one.
        possible[..left].Sort();
        for (int best = int.MaxValue; left > 0; )
        {
            int kept = 0,
                nextBest = 0;
            foreach (int item in possible[..left])
            {
                int gain = 0;
                foreach (int test in testsOf[item])
                    gain += unexplained[test] & 1;
                if (gain == best)
                    Explain(testsOf[found[count++] = item], unexplained);
                else if (gain > 0)
                    (possible[kept++], nextBest) = (item, Math.Max(nextBest, gain));
            }

            (left, best) = (kept, nextBest);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Explain(ReadOnlySpan<int> tests, byte[] unexplained)
    {
        foreach (int test in tests)
            unexplained[test] = 0;
    }
}
