using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>The rest of COMP, and DD, for a batch where items differ in their number of tests. The kernel has thinned the items already.</summary>
internal static class RaggedDecoding
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SieveBatch(
        Incidence testsOf,
        int roundsDone,
        ReadOnlySpan<Vector256<ulong>> outcomes,
        Span<Vector256<ulong>> items
    )
    {
        for (int item = 0; item < items.Length; item++)
        {
            ReadOnlySpan<int> tests = testsOf[item];
            Vector256<ulong> alive = items[item];
            for (int round = roundsDone; round < tests.Length; round++)
                alive &= outcomes[tests[round]];
            items[item] = alive;
        }
    }

    /// <summary>Like <see cref="Kernel.KeepDefiniteBatch"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void KeepDefiniteBatch(Incidence testsOf, Span<Vector256<ulong>> items, Span<Vector256<ulong>> work)
    {
        for (int item = 0; item < items.Length; item++)
        {
            Vector256<ulong> possible = items[item];
            if (possible == Vector256<ulong>.Zero)
                continue;
            foreach (int test in testsOf[item])
                Tally.Add(ref work[2 * test], possible);
        }

        for (int item = 0; item < items.Length; item++)
        {
            if (items[item] == Vector256<ulong>.Zero)
                continue;
            Vector256<ulong> hidden = Vector256<ulong>.AllBitsSet;
            foreach (int test in testsOf[item])
                hidden &= work[2 * test];
            items[item] = Vector256.AndNot(items[item], hidden);
        }
    }
}
