namespace GtDsl;

/// <summary>Searches over whole numbers, each in logarithmic time.</summary>
internal static class Search
{
    /// <summary>The least value that passes, given that all above it do; null if none does. It doubles up from the low end, where answers tend to be.</summary>
    public static long? Least(long low, long high, Func<long, bool> passes)
    {
        for (long step = 1, at = low; low <= high; low = at + 1, at = Math.Min(high, at + step), step *= 2)
        {
            if (passes(at))
                return Between(low, at, passes);
        }

        return null;
    }

    /// <summary>The least value that passes, given that <paramref name="high"/> does.</summary>
    public static long Between(long low, long high, Func<long, bool> passes)
    {
        while (low < high)
        {
            long middle = high / 4 > low ? (long)Math.Sqrt((double)low * high) : low + ((high - low) / 2);
            if (passes(middle))
                high = middle;
            else
                low = middle + 1;
        }

        return high;
    }

    /// <summary>Where a cost with one dip is least. It may be flat, or fall again, far from the dip.</summary>
    public static long Minimum(long high, Func<long, double> cost)
    {
        long best = 1;
        double least = cost(1);
        for (long at = 2; at / 2 < high; at += 1 + (at / 3))
        {
            double here = cost(Math.Min(at, high));
            if (here < least)
            {
                best = Math.Min(at, high);
                least = here;
            }
        }

        long low = Math.Max(1, (best * 3 / 4) - 1);
        for (high = Math.Min(high, best + 1 + (best / 3)); high - low > 2; )
        {
            long third = (high - low) / 3;
            if (cost(low + third) <= cost(high - third))
                high -= third;
            else
                low += third;
        }

        return new[] { low, (low + high) / 2, high, best }.OrderBy(cost).First();
    }
}
