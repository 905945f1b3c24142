namespace GtDsl;

/// <summary>The fewest tests that reach a success rate, at each point and for each decoder. <see cref="ToString"/> gives a table.</summary>
public sealed class LeastTestsResult
{
    internal LeastTestsResult(double successRate, IReadOnlyList<LeastTestsRow> rows, bool isComplete)
    {
        SuccessRate = successRate;
        Rows = rows;
        IsComplete = isComplete;
    }

    /// <summary>The target.</summary>
    public double SuccessRate { get; }

    /// <summary>A row for each decoder at each point.</summary>
    public IReadOnlyList<LeastTestsRow> Rows { get; }

    /// <summary>False if the search was cancelled, so that rows are missing.</summary>
    public bool IsComplete { get; }

    /// <summary>Each value is a string, a long, a double or null.</summary>
    internal static (string Name, Func<LeastTestsRow, object?> Of)[] Columns { get; } =
    [
        ("label", row => row.Point.Label),
        ("items", row => row.Point.Items),
        ("defectives", row => row.Point.Prior.Defectives),
        ("prevalence", row => row.Point.Prior.Prevalence),
        ("sensitivity", row => ResultColumns.Sensitivity(row.Point.Noise)),
        ("specificity", row => row.Point.Noise?.Specificity ?? 1),
        ("decoder", row => row.DecoderName),
        ("tests_per_item", row => row.Tests is null ? null : (long)row.Point.Parameters!.TestsPerItem),
        ("items_per_test", row => row.Tests is null ? null : row.Point.Parameters!.ItemsPerTest),
        ("rows", row => row.Tests is null ? null : (long?)row.Point.Parameters?.Rows),
        ("columns", row => row.Tests is null ? null : (long?)row.Point.Parameters?.Columns),
        ("least_tests", row => row.Tests?.Value),
        ("least_tests_low", row => row.Tests?.Low),
        ("least_tests_high", row => row.Tests is { High: < double.PositiveInfinity and double high } ? high : null),
        ("counting_bound", row => row.CountingBound),
    ];

    /// <summary>A line for each row. A cell is empty where no size was found.</summary>
    public string ToCsv() => ResultColumns.Csv(Columns, Rows);

    /// <summary>A table for a person.</summary>
    public override string ToString()
    {
        static string[] Cells(LeastTestsRow row) =>
            [row.Point.ToString(), row.Decoder.Label, row.TestsText, Format.Real(row.CountingBound)];

        string heading =
            $"The fewest tests at which {Format.Percent(SuccessRate)} of trials are exact, with an interval.";
        string warning = IsComplete ? "" : "\nINCOMPLETE: these are only some of the rows.";
        return $"{heading}{warning}\n\n{Format.Table([ ["point", "decoder", "least tests", "counting bound"], .. Rows.Select(Cells) ])}";
    }
}
