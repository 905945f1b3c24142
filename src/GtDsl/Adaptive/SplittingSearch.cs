namespace GtDsl;

/// <summary>
/// One test at a time. It tests the next group, of a size that is about as likely to be positive as not, and splits a positive one down
/// to its first defective. Of the items after that one nothing is known, so they start the next group.
/// </summary>
internal static class SplittingSearch
{
    /// <summary>From this share of defectives on, no method beats testing each item alone: Ungar's (3 − √5) / 2.</summary>
    private const double AloneFrom = 0.382;

    public static async Task<List<int>> RunAsync(GroupTester tester, int[] order, int largestGroup)
    {
        List<int> found = [];
        for (int settled = 0; settled < order.Length; )
        {
            double share = found.Count / (settled + 1.0);
            int size = Math.Min(EvenSize(share), Math.Min(largestGroup, order.Length - settled));
            if (!await tester.TestAsync(new ArraySegment<int>(order, settled, size)).ConfigureAwait(false))
            {
                settled += size;
                continue;
            }

            while (size > 1)
            {
                int front = EvenFront(size, share);
                if (await tester.TestAsync(new ArraySegment<int>(order, settled, front)).ConfigureAwait(false))
                {
                    size = front;
                }
                else
                {
                    settled += front;
                    size -= front;
                }
            }

            found.Add(order[settled++]);
        }

        return found;
    }

    /// <summary>The size of a group that is positive half the time. Until a defective is found, that is all the items.</summary>
    private static int EvenSize(double share) =>
        share switch
        {
            0 => int.MaxValue,
            >= AloneFrom => 1,
            _ => (int)Math.Clamp(Math.Round(-Numerics.Ln2 / Numerics.Log1P(-share)), 2, int.MaxValue),
        };

    /// <summary>How many of a positive group's first items hold a defective half the time.</summary>
    private static int EvenFront(int size, double share)
    {
        if (share == 0)
            return size / 2;

        double front = Numerics.Log1P(-Numerics.Any(share, size) / 2) / Numerics.Log1P(-share);
        return Math.Clamp((int)Math.Round(front), 1, size - 1);
    }
}
