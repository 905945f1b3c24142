namespace GtDsl.Plots;

/// <summary>A number that can differ between an experiment's rows.</summary>
/// <param name="Symbol">Its name in a legend.</param>
/// <param name="Title">Its name on an axis.</param>
/// <param name="Of">Null for a row that has no such number.</param>
internal sealed record SweepVariable(string Symbol, string Title, Func<ResultRow, double?> Of)
{
    public static SweepVariable Rounds { get; } =
        new("r", "Tests per item, r", row => row.Point.Parameters?.TestsPerItem);

    public static SweepVariable Tests { get; } = new("T", "Tests, T", row => row.Point.Tests);

    public static SweepVariable PoolSize { get; } =
        new("s", "Items per test, s", row => row.Point.Parameters?.ItemsPerTest);

    /// <summary>T, in the families that are given it.</summary>
    public static SweepVariable FreeTests { get; } =
        Tests with
        {
            Of = row => row.Point.Parameters is { ItemsPerTest: null, FieldSize: null } ? row.Point.Tests : null,
        };

    public static SweepVariable FieldSize { get; } = new("q", "Field size, q", row => row.Point.Parameters?.FieldSize);

    public static SweepVariable Defectives { get; } = new("k", "Defectives, k", row => row.Point.Prior.Defectives);

    public static SweepVariable Prevalence { get; } = new("p", "Prevalence, p", row => row.Point.Prior.Prevalence);

    public static SweepVariable Items { get; } = new("n", "Items, n", row => row.Point.Items);

    /// <summary>Null where it depends on the pool.</summary>
    public static SweepVariable Sensitivity { get; } =
        new("Se", "Sensitivity", row => ResultColumns.Sensitivity(row.Point) as double?);

    public static SweepVariable Specificity { get; } =
        new("Sp", "Specificity", row => row.Point.Noise?.Specificity ?? 1);

    public static SweepVariable Ratio { get; } =
        new("", "Tests over the theorem's threshold", row => row.Point.Tests / SweepThresholds.For(row)?.Tests);

    /// <summary>A row's value, for a legend. A specificity such as 0.9995 needs all its digits.</summary>
    public string Describe(ResultRow row)
    {
        if (this == Sensitivity)
            return $"{Symbol} = {row.Point.Noise?.SensitivityText ?? "1"}";
        if (Of(row) is not double value)
            return "";
        return $"{Symbol} = {(this == Specificity ? Format.Exact(value) : Format.Real(value))}";
    }
}
