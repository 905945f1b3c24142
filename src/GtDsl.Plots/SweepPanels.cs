namespace GtDsl.Plots;

/// <summary>Lays out a sweep: a panel for each decoder, and in it a curve for each setting of the other parameters.</summary>
internal static class SweepPanels
{
    private static readonly Variable Rounds = new("r", "Tests per item, r", row => row.Point.Parameters?.TestsPerItem);
    private static readonly Variable Tests = new("T", "Tests, T", row => row.Point.Tests);
    private static readonly Variable PoolSize = new("s", "Items per test, s", row =>
        row.Point.Parameters?.ItemsPerTest
    );
    private static readonly Variable FreeTests = Tests with
    {
        Of = row => row.Point.Parameters is { ItemsPerTest: null, FieldSize: null } ? row.Point.Tests : null,
    };
    private static readonly Variable FieldSize = new("q", "Field size, q", row => row.Point.Parameters?.FieldSize);
    private static readonly Variable Defectives = new("k", "Defectives, k", row => row.Point.Prior.Defectives);
    private static readonly Variable Prevalence = new("p", "Prevalence, p", row => row.Point.Prior.Prevalence);
    private static readonly Variable Items = new("n", "Items, n", row => row.Point.Items);
    private static readonly Variable Ratio = new("", "Tests over the theorem's threshold", row =>
        row.Point.Tests / SweepThresholds.For(row)?.Tests
    );
    private static readonly Variable[] Parameters =
    [
        Rounds,
        PoolSize,
        FreeTests,
        FieldSize,
        Defectives,
        Prevalence,
        Items,
    ];

    public static Panel[] Of(IReadOnlyList<ResultRow> rows, SweepAxis axis)
    {
        int Values(Variable variable) => rows.Select(variable.Of).Distinct().Count();
        bool mixed = rows.DistinctBy(Family).Count() > 1;
        Variable x =
            axis == SweepAxis.TestsOverThreshold ? Ratio
            : axis == SweepAxis.Tests || mixed ? Tests
            : Parameters.Where(parameter => rows.All(row => parameter.Of(row) is not null)).MaxBy(Values)!;
        if (rows.FirstOrDefault(row => x.Of(row) is null) is { } uncovered)
        {
            throw new ArgumentException(
                $"No threshold covers {uncovered.Algorithm} at {uncovered.Point}.",
                nameof(axis)
            );
        }

        // Along the number of tests, a design's own parameters vary within a curve.
        Variable[] others =
            x == Tests || x == Ratio
                ? [Items, Defectives, Prevalence]
                : [.. Parameters.Reverse().Where(parameter => parameter != x)];
        string Describe(ResultRow row, bool varying) =>
            string.Join(
                ", ",
                others
                    .Where(other => (Values(other) > 1) == varying && other.Of(row) is not null)
                    .Select(other => $"{other.Symbol} = {Format.Real(other.Of(row)!.Value)}")
                    .Prepend(mixed == varying ? Family(row) : "")
                    .Where(part => part != "")
            );

        double[] xs = [.. rows.Select(row => x.Of(row)!.Value)];
        Scale scale = new(x.Title, IsLogarithmic: xs.Max() > 100 * xs.Min(), IsWhole: xs.All(double.IsInteger));
        return
        [
            .. rows.GroupBy(row => row.Algorithm)
                .Select(decoder =>
                {
                    ResultRow[][] lines =
                    [
                        .. decoder
                            .GroupBy(row => Describe(row, varying: true))
                            .Select(line => line.OrderBy(x.Of).ToArray()),
                    ];
                    Curve[] curves =
                    [
                        .. lines.Select(
                            (line, index) =>
                                new Curve(
                                    Describe(line[0], varying: true),
                                    index,
                                    index / 7,
                                    [.. line.Select(row => Measured(row, x))]
                                )
                        ),
                    ];
                    Threshold?[] thresholds =
                    [
                        .. lines.Select(line =>
                            SweepThresholds.Crossing(
                                line,
                                row => x.Of(row)!.Value,
                                x == Rounds || x == Tests || x == FreeTests || x == Ratio
                            )
                        ),
                    ];
                    return new Panel(
                        $"{AlgorithmTraits.Of(decoder.Key).Label}: {Describe(rows[0], varying: false)}".TrimEnd(
                            ' ',
                            ':'
                        ),
                        scale,
                        new("Success rate, with its 95% interval", -0.02, 1.02),
                        curves
                    )
                    {
                        Thresholds =
                            thresholds
                                .DistinctBy(threshold => (threshold?.Name, Math.Round(threshold?.X ?? 0, 6)))
                                .Count() == 1
                                ? [.. thresholds.Take(1).OfType<Threshold>()]
                                :
                                [
                                    .. thresholds
                                        .Select(
                                            (threshold, index) =>
                                                threshold is null ? null : threshold with { Colour = index }
                                        )
                                        .OfType<Threshold>(),
                                ],
                    };
                }),
        ];
    }

    private static string Family(ResultRow row) => ResultColumns.DesignName(row.Point);

    private static Mark Measured(ResultRow row, Variable x) =>
        new(x.Of(row)!.Value, row.SuccessRate.Value, (row.SuccessRate.Low, row.SuccessRate.High));

    private sealed record Variable(string Symbol, string Title, Func<ResultRow, double?> Of);
}
