namespace GtDsl;

/// <summary>Counts taken on a trial's possible defectives, whose first rows are the real ones.</summary>
internal static class Survivors
{
    /// <summary>SCOMP's errors. Ties go to the lowest item, so the rows are shuffled first: otherwise every tie would favour a defective.</summary>
    public static (int FalsePositives, int FalseNegatives) Scomp(
        Incidence survivors,
        int defectives,
        ref TrialRandom random
    )
    {
        int[] order = [.. Enumerable.Range(0, survivors.Rows)],
            possible = [.. order],
            found = new int[order.Length + 1];
        new SeededRandom(random.Next()).Shuffle(order);
        Incidence shuffled = Select(survivors, order);
        byte[] outcomes = new byte[survivors.Columns];
        outcomes.AsSpan().Fill(1);
        int count = new GreedyCover().Finish(
            shuffled,
            outcomes,
            possible,
            found,
            PlainDecoding.KeepDefinite(shuffled, outcomes, possible, found)
        );
        int right = found.Take(count).Count(item => order[item] < defectives);
        return (count - right, defectives - right);
    }

    /// <summary>Of the defectives' tests, how many hold another defective. The tallies must be zero, and are left so.</summary>
    public static int Masked(ReadOnlySpan<int> hits, byte[] tallies)
    {
        int masked = 0;
        foreach (int test in hits)
        {
            masked += tallies[test] == 1 ? 2 : tallies[test] >> 1;
            tallies[test] = (byte)Math.Min(2, tallies[test] + 1);
        }

        foreach (int test in hits)
            tallies[test] = 0;
        return masked;
    }

    public static Incidence Select(Incidence matrix, ReadOnlySpan<int> rows)
    {
        int[] starts = new int[rows.Length + 1];
        for (int at = 0; at < rows.Length; at++)
            starts[at + 1] = starts[at] + matrix[rows[at]].Length;
        int[] entries = new int[starts[^1]];
        for (int at = 0; at < rows.Length; at++)
            matrix[rows[at]].CopyTo(entries.AsSpan(starts[at]));
        return new(matrix.Columns, starts, entries);
    }
}
