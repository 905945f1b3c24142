using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Takes COMP's and DD's answers to an <see cref="IRemainderSolver"/>.</summary>
internal static class Remainder
{
    /// <summary>Adds a solver's choice to DD's items.</summary>
    /// <param name="solver">The decoder's own step.</param>
    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="outcomes">A byte for each test, which is odd if the test is positive. It is overwritten.</param>
    /// <param name="possible">COMP's items. They are overwritten.</param>
    /// <param name="found">Starts with DD's items, in the order that <paramref name="possible"/> has them, and has room for all of COMP's.</param>
    /// <param name="definite">How many items DD found.</param>
    /// <returns>How many items <paramref name="found"/> then has.</returns>
    public static int Finish(
        this IRemainderSolver solver,
        Incidence testsOf,
        Span<byte> outcomes,
        Span<int> possible,
        Span<int> found,
        int definite
    )
    {
        Span<int> candidates = Take(testsOf, outcomes, possible, found.Slice(0, definite));
        return definite + solver.Choose(testsOf, outcomes, candidates, found.Slice(definite));
    }

    /// <summary>Zeroes the outcomes that DD's items explain, and returns the other possible defectives, ascending.</summary>
    [MethodImpl(Jit.Optimize)]
    public static Span<int> Take(Incidence testsOf, Span<byte> outcomes, Span<int> possible, ReadOnlySpan<int> definite)
    {
        int candidates = 0;
        int nextDefinite = 0;
        foreach (int item in possible)
        {
            if (nextDefinite < definite.Length && definite[nextDefinite] == item)
            {
                Explain(testsOf[item], outcomes);
                nextDefinite++;
            }
            else
            {
                possible[candidates++] = item;
            }
        }

        Sort(possible.Slice(0, candidates));
        return possible.Slice(0, candidates);
    }

    /// <summary>Takes an item's tests out of the remainder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Explain(ReadOnlySpan<int> tests, Span<byte> unexplained)
    {
        foreach (int test in tests)
            unexplained[test] = 0;
    }

    private static void Sort(Span<int> items)
    {
#if NET
        items.Sort();
#else
        // Here only arrays can be sorted, and the items are usually in order already.
        for (int at = 1; at < items.Length; at++)
        {
            if (items[at] < items[at - 1])
            {
                int[] sorted = items.ToArray();
                Array.Sort(sorted);
                sorted.CopyTo(items);
                return;
            }
        }
#endif
    }
}
