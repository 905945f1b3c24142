namespace GtDsl.Lab;

/// <summary>A batch's name, which starts the names of its pools and files, and so tells its results from another batch's.</summary>
internal static class BatchNames
{
    private const int Longest = 40;

    /// <summary>The matrix with its pools named for this batch, in place of any earlier one.</summary>
    public static NamedMatrix Apply(NamedMatrix matrix, string batch)
    {
        bool IsAllowed(char c) => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or ' ';
        if (
            batch.Length is 0 or > Longest
            || !char.IsLetterOrDigit(batch[0])
            || batch[^1] == ' '
            || !batch.All(IsAllowed)
        )
        {
            throw new OptionException(
                $"{BenchOption.Batch} goes into the names of pools and files, so it starts with a letter or a digit, and has at most {Longest} letters, digits, spaces, '-', '_' and '.'",
                new(BenchOption.Batch)
            );
        }

        // A spreadsheet would take "12-24-1" for a date.
        string Named(int test)
        {
            string name = ShortName(matrix, test);
            return name.All(char.IsAsciiDigit) ? $"{batch}-P{name}" : $"{batch}-{name}";
        }

        return matrix with
        {
            TestNames = [.. Enumerable.Range(0, matrix.TestsOf.Columns).Select(Named)],
            Batch = matrix.Batch with { Name = batch },
        };
    }

    /// <summary>A pool's name without its batch's.</summary>
    public static string ShortName(NamedMatrix matrix, int test)
    {
        string name = matrix.TestName(test);
        bool hasBatch = matrix.Batch.Name is { } batch && name.StartsWith(batch + "-", StringComparison.Ordinal);
        return hasBatch ? name[(matrix.Batch.Name!.Length + 1)..] : name;
    }

    /// <summary>"Monday-design.csv" for "design.csv".</summary>
    public static string FileName(PoolingDesign design, string name) =>
        design.Matrix.Batch.Name is { } batch ? $"{batch}-{name}" : name;

    /// <summary>New samples under an old batch's name would be given that batch's results.</summary>
    public static void RefuseReuse(PoolingDesign stored, PoolingDesign named, string? batch)
    {
        if (stored.Matrix.Batch.Name is not { } old || (batch is not null && Cell.Key(batch) != Cell.Key(old)))
            return;

        HashSet<string> known = [.. Enumerable.Range(0, stored.Items).Select(stored.ItemName)];
        bool isOnlyCounted = Enumerable
            .Range(0, stored.Items)
            .All(item => stored.ItemName(item) == Format.Plain(item + 1));
        if (!isOnlyCounted && !Enumerable.Range(0, named.Items).Select(named.ItemName).All(known.Contains))
        {
            throw new OptionException(
                $"The design is that of the batch {Format.Quote(old)}, which has other samples",
                new(BenchOption.Batch),
                $"; give these a name of their own with {BenchOption.Batch}"
            );
        }
    }
}
