namespace GtDsl;

/// <summary>
/// One test at a time. It tests the next group, of a size that is about as likely to be positive as not, and splits a positive one down
/// to its first defective. Of the items after that one nothing is known, so they start the next group.
/// </summary>
internal static class SplittingSearch
{
    /// <summary>From this share of defectives on, no method beats testing each item alone: Ungar's (3 − √5) / 2.</summary>
    private const double AloneFrom = 0.382;

    /// <summary>
    /// An item that is left when the rest of so large a group has passed is tested alone. A test that fails only for a combination of items,
    /// or failed by chance, nearly always ends that way. A truthful one does for one defective in 32, so the check costs little.
    /// </summary>
    private const int DoubtfulFrom = 32;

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

            int lastPositiveSize = size;
            while (size > 1)
            {
                int front = EvenFront(size, share);
                if (await tester.TestAsync(new ArraySegment<int>(order, settled, front)).ConfigureAwait(false))
                {
                    size = front;
                    lastPositiveSize = front;
                }
                else
                {
                    settled += front;
                    size -= front;
                }
            }

            // A short list has no large groups, so for its first defective the limit is a share of the list.
            int doubtfulFrom =
                found.Count == 0 ? Math.Clamp(order.Length / DoubtfulFrom, 2, DoubtfulFrom) : DoubtfulFrom;
            ArraySegment<int> suspect = new(order, settled, 1);
            if (lastPositiveSize >= doubtfulFrom && !await tester.TestAsync(suspect).ConfigureAwait(false))
                throw GroupTester.Contradiction();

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
