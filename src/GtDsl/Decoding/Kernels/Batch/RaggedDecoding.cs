using System.Runtime.CompilerServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>The rest of COMP, and DD, for a batch where items differ in their number of tests. The kernel has thinned the items already.</summary>
internal static class RaggedDecoding
{
    [MethodImpl(Jit.OptimizeApart)]
    public static void SieveBatch<TLanes>(
        Incidence testsOf,
        int roundsDone,
        ReadOnlySpan<TLanes> outcomes,
        Span<TLanes> items
    )
        where TLanes : unmanaged
    {
        for (int item = 0; item < items.Length; item++)
        {
            ReadOnlySpan<int> tests = testsOf[item];
            TLanes alive = items[item];
            for (int round = roundsDone; round < tests.Length; round++)
                alive = Lanes.And(alive, outcomes[tests[round]]);
            items[item] = alive;
        }
    }

    /// <summary>Like <see cref="Kernel.KeepDefiniteBatch"/>.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public static void KeepDefiniteBatch<TLanes>(Incidence testsOf, Span<TLanes> items, Span<TLanes> work)
        where TLanes : unmanaged
    {
        Assume.Room(work.Length, 2L * testsOf.Columns);
        for (int item = 0; item < items.Length; item++)
        {
            TLanes possible = items[item];
            if (Lanes.IsEmpty(possible))
                continue;
            foreach (int test in testsOf[item])
                Lanes.Tally(ref work[2 * test], possible);
        }

        for (int item = 0; item < items.Length; item++)
        {
            if (Lanes.IsEmpty(items[item]))
                continue;
            TLanes hidden = Lanes.All<TLanes>();
            foreach (int test in testsOf[item])
                hidden = Lanes.And(hidden, work[2 * test]);
            items[item] = Lanes.AndNot(items[item], hidden);
        }
    }
}
