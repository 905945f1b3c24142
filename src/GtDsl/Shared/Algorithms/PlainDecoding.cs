using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>COMP and DD on any matrix, with no tables and no vector instructions.</summary>
internal static class PlainDecoding
{
    /// <summary>COMP: keeps, in place and in order, the items whose tests are all positive. Returns how many.</summary>
    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="outcomes">0 or 1 for each test.</param>
    /// <param name="items">The items to try.</param>
    [MethodImpl(Jit.Optimize)]
    public static int KeepPossible(Incidence testsOf, byte[] outcomes, Span<int> items)
    {
        int kept = 0;
        foreach (int item in items)
        {
            int isPossible = 1;
            foreach (int test in testsOf[item])
                isPossible &= outcomes[test];
            items[kept] = item;
            kept += isPossible;
        }

        return kept;
    }

    /// <summary>DD: lists, in order, the possible defectives that are alone in one of their tests. Returns how many.</summary>
    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="outcomes">0 or 1 for each test. They become tallies, and a positive test's stays odd.</param>
    /// <param name="possible">COMP's items.</param>
    /// <param name="definite">Room for all of those.</param>
    [MethodImpl(Jit.Optimize)]
    public static int KeepDefinite(Incidence testsOf, byte[] outcomes, ReadOnlySpan<int> possible, int[] definite)
    {
        foreach (int item in possible)
        {
            foreach (int test in testsOf[item])
                outcomes[test] = WithOneMore(outcomes[test]);
        }

        int kept = 0;
        foreach (int item in possible)
        {
            int tallies = byte.MaxValue;
            foreach (int test in testsOf[item])
                tallies &= outcomes[test];
            definite[kept] = item;
            kept += AnyAlone(tallies);
        }

        return kept;
    }

    /// <summary>Shifts in a 1, which can't wrap: a positive test goes from 0b1 to 0b11 for one item, and has bit 2 set for any more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte WithOneMore(byte tally) => (byte)((tally * 2) + 1);

    /// <summary>From the AND of an item's tallies: 1 if it is alone in one of those tests, else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AnyAlone(int tallies) => (~tallies >> 2) & 1;
}
