namespace GtDsl.Plots;

/// <summary>What a mark of a chart is about: a decoder at a point.</summary>
internal sealed record Subject(ExperimentPoint Point, AlgorithmTraits Decoder)
{
    public static Subject Of(ResultRow row) => new(row.Point, row.Decoder);
}

/// <summary>A number that can differ between an experiment's rows.</summary>
/// <param name="Symbol">Its name in a legend.</param>
/// <param name="Title">Its name on an axis.</param>
/// <param name="Of">Null for a row that has no such number.</param>
internal sealed record SweepVariable(string Symbol, string Title, Func<Subject, double?> Of)
{
    public static SweepVariable Rounds { get; } =
        new("r", "Tests per item, r", row => row.Point.Parameters?.TestsPerItem)
        {
            Parameter = ParameterNames.TestsPerItem,
        };

    public static SweepVariable Tests { get; } = new("T", "Tests, T", row => row.Point.Tests);

    public static SweepVariable PoolSize { get; } = OfDesign("s", "Items per test, s", ParameterNames.ItemsPerTest);

    /// <summary>T, in the families that are given it.</summary>
    public static SweepVariable FreeTests { get; } = OfDesign(Tests.Symbol, Tests.Title, ParameterNames.Tests);

    public static SweepVariable FieldSize { get; } = OfDesign("q", "Field size, q", ParameterNames.FieldSize);

    public static SweepVariable Rows { get; } = OfDesign("rows", "Rows of a plate", ParameterNames.Rows);

    public static SweepVariable Columns { get; } = OfDesign("columns", "Columns of a plate", ParameterNames.Columns);

    public static SweepVariable Defectives { get; } = new("k", "Defectives, k", row => row.Point.Prior.Defectives);

    public static SweepVariable Prevalence { get; } = new("p", "Prevalence, p", row => row.Point.Prior.Prevalence);

    public static SweepVariable Items { get; } = new("n", "Items, n", row => row.Point.Items);

    public static SweepVariable Sensitivity { get; } = OfSensitivity("Se", "Sensitivity", point => point.Noise);

    public static SweepVariable Specificity { get; } = OfSpecificity("Sp", "Specificity", point => point.Noise);

    public static SweepVariable AssumedPrevalence { get; } =
        new("assumed p", "Assumed prevalence", row => row.Point.Told.Prevalence);

    public static SweepVariable AssumedSensitivity { get; } =
        OfSensitivity("assumed Se", "Assumed sensitivity", point => point.Told.Noise);

    public static SweepVariable AssumedSpecificity { get; } =
        OfSpecificity("assumed Sp", "Assumed specificity", point => point.Told.Noise);

    public static SweepVariable Ratio { get; } =
        new("", "Tests over the theorem's threshold", row => row.Point.Tests / SweepThresholds.For(row)?.Tests);

    /// <summary>All that belief propagation is told, but for the prevalence. It is no number, so it only names curves.</summary>
    public static SweepVariable BeliefSettings { get; } =
        new("BP's options", "", _ => null) { Text = row => $"({(row.Point.Told with { Prevalence = null }).Summary})" };

    private static SweepVariable[] OfCtModel { get; } =
    [
        new("limit", "Detection limit", row => row.Point.Noise?.Cts?.DetectionLimit),
        new("mean Ct", "Mean Ct of a positive sample", row => row.Point.Noise?.Cts?.MeanCt),
        new("Ct spread", "Spread of the positive samples' Cts", row => row.Point.Noise?.Cts?.CtSpread),
        new("Ct noise", "Noise of a Ct", row => row.Point.Noise?.Cts?.CtNoise),
    ];

    /// <summary>A row's value in full, where three digits won't do.</summary>
    private Func<Subject, string>? Text { get; init; }

    /// <summary>The design's parameter that it is, if it is one.</summary>
    private string? Parameter { get; init; }

    /// <summary>Null for <see cref="SweepAxis.Auto"/>.</summary>
    public static SweepVariable? For(SweepAxis axis) =>
        axis switch
        {
            SweepAxis.Tests => Tests,
            SweepAxis.TestsOverThreshold => Ratio,
            SweepAxis.Items => Items,
            SweepAxis.Defectives => Defectives,
            SweepAxis.Prevalence => Prevalence,
            SweepAxis.TestsPerItem => Rounds,
            SweepAxis.ItemsPerTest => PoolSize,
            SweepAxis.FieldSize => FieldSize,
            SweepAxis.Rows => Rows,
            SweepAxis.Columns => Columns,
            SweepAxis.Sensitivity => Sensitivity,
            SweepAxis.Specificity => Specificity,
            SweepAxis.AssumedPrevalence => AssumedPrevalence,
            SweepAxis.AssumedSensitivity => AssumedSensitivity,
            SweepAxis.AssumedSpecificity => AssumedSpecificity,
            _ => null,
        };

    /// <summary>The figures of the assay that some row has, those of the Ct model that vary, and those of which belief propagation is told other than the truth.</summary>
    public static IEnumerable<SweepVariable> OfAssay(IReadOnlyList<Subject> rows)
    {
        if (rows.Any(row => row.Point.Noise is not null))
        {
            yield return Sensitivity;
            yield return Specificity;
        }

        foreach (SweepVariable figure in OfCtModel.Where(figure => rows.DistinctBy(figure.Of).Count() > 1))
            yield return figure;

        Subject[] told = [.. rows.Where(row => row.Decoder.AllowsForNoise)];
        if (told.Any(row => AssumedPrevalence.Of(row) != row.Point.Prior.Mean(row.Point.Items) / row.Point.Items))
            yield return AssumedPrevalence;
        if (told.Any(row => AssumedSensitivity.Of(row) != Sensitivity.Of(row)))
            yield return AssumedSensitivity;
        if (told.Any(row => AssumedSpecificity.Of(row) != Specificity.Of(row)))
            yield return AssumedSpecificity;
    }

    /// <summary>A row's value, for a legend.</summary>
    public string Describe(Subject row) =>
        (Text?.Invoke(row) ?? (Of(row) is double value ? Format.Real(value) : null)) is { } text
            ? $"{Symbol} = {text}"
            : "";

    /// <summary>The same, with no value in a family where a search for the least tests varies it.</summary>
    public SweepVariable UnlessFound() =>
        this with
        {
            Of = row => row.Point.Parameters!.Blueprint.Growth.Parameter == Parameter ? null : Of(row),
        };

    private static SweepVariable OfDesign(string symbol, string title, string parameter) =>
        new(symbol, title, row => row.Point.Parameters?.Blueprint.ValueOf(parameter)) { Parameter = parameter };

    /// <summary>It has no one value where it depends on the pool.</summary>
    private static SweepVariable OfSensitivity(string symbol, string title, Func<ExperimentPoint, Noise?> noiseOf) =>
        new(symbol, title, row => ResultColumns.Sensitivity(noiseOf(row.Point)) as double?)
        {
            Text = row => noiseOf(row.Point)?.SensitivityText ?? "1",
        };

    private static SweepVariable OfSpecificity(string symbol, string title, Func<ExperimentPoint, Noise?> noiseOf) =>
        new(symbol, title, row => noiseOf(row.Point)?.Specificity ?? 1)
        {
            Text = row => Format.Exact(noiseOf(row.Point)?.Specificity ?? 1),
        };
}
