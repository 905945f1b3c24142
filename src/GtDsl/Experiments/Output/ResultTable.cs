using System.Globalization;

namespace GtDsl;

/// <summary>A result as text. What all rows have in common goes in the heading.</summary>
internal static class ResultTable
{
    private static readonly (string Name, Func<ResultRow, string> Of)[] Settings =
    [
        ("design", row =>
            ResultColumns.DesignName(row.Point)
            + (row.Point.Kind == ExperimentKind.ThisMatrix ? " (this matrix)" : " (fresh)")
        ),
        ("n", row => Format.Count(row.Point.Items)),
        ("k", row => row.Point.Prior.Defectives is long defectives ? Format.Count(defectives) : ""),
        ("p", row => row.Point.Prior.Prevalence is double prevalence ? Format.Real(prevalence) : ""),
        ("r", row => row.Point.Parameters is { } design ? Format.Count(design.TestsPerItem) : ""),
        ("s", row => row.Point.Parameters?.ItemsPerTest is long size ? Format.Count(size) : ""),
        ("rows", row => row.Point.Parameters?.Rows is int rows ? Format.Count(rows) : ""),
        ("columns", row => row.Point.Parameters?.Columns is int columns ? Format.Count(columns) : ""),
        ("T", row => Format.Count(row.Point.Tests)),
        ("trials", row => Format.Count(row.Trials)),
    ];

    private static readonly (string Name, Func<ResultRow, string> Of)[] NoiseSettings =
    [
        ("sensitivity", row => row.Point.Noise?.SensitivityText ?? "1"),
        ("specificity", row => Format.Exact(row.Point.Noise?.Specificity ?? 1)),
    ];

    public static string Render(ExperimentResult result)
    {
        IReadOnlyList<ResultRow> rows = result.Rows;
        if (rows.Count == 0)
            return "No trials are done.";

        List<(string Name, Func<ResultRow, string> Of)> settings = [.. Settings];
        if (result.Experiment.HasLabels)
            settings.Insert(0, ("label", row => row.Point.Label));
        if (result.Experiment.HasNoise)
            settings.AddRange(NoiseSettings);
        if (result.Experiment.HasCts)
            settings.Add(("Cts", row => row.Point.Noise?.Cts?.ToString() ?? "none"));
        if (result.Experiment.HasBeliefs)
            settings.Add(("BP is told", row => $"({row.Point.Told.Summary})"));

        ILookup<bool, (string Name, Func<ResultRow, string> Of)> varies = settings.ToLookup(setting =>
            rows.Select(setting.Of).Distinct().Count() > 1
        );
        string Table(IEnumerable<ResultRow> lines, params (string Name, Func<ResultRow, string> Of)[] columns)
        {
            (string Name, Func<ResultRow, string> Of)[] all = [.. varies[true], .. columns];
            return Format.Table([
                [.. all.Select(column => column.Name)],
                .. lines.Select(row => all.Select(column => column.Of(row)).ToArray()),
            ]);
        }

        (string, Func<ResultRow, string>) decoder = ("decoder", row => row.Decoder.Label);
        return string.Join(
            "\n\n",
            string.Join(
                ", ",
                varies[false]
                    .Where(setting => setting.Of(rows[0]) != "")
                    .Select(setting => $"{setting.Name} = {setting.Of(rows[0])}")
                    .Append($"seed = {Format.Plain(result.Experiment.Seed)}")
            )
                + "\nEach value has its 95% interval, and its prediction beside it."
                + (result.IsComplete ? "" : "\nINCOMPLETE: these are only some of the experiment's trials.")
                + string.Concat(rows.GroupBy(row => row.Decoder).Select(StoppedNote)),
            Table(
                rows,
                [
                    decoder,
                    .. Columns("success", row => row.SuccessRate, "0.0000"),
                    .. Columns("tests with retests", row => row.TwoStageTests, "#,0.0"),
                ]
            ),
            Table(
                rows,
                [
                    decoder,
                    .. Columns("false-negative rate", row => row.FalseNegativeRate),
                    .. Columns("false-positive rate", row => row.FalsePositiveRate),
                ]
            ),
            Table(
                rows.DistinctBy(row => row.Point),
                [
                    ("bits/test", row => Format.Real(row.Rate)),
                    .. Columns("intruders G", row => row.Intruders),
                    .. Columns("masked M", row => row.Masked),
                ]
            )
        );
    }

    /// <summary>A line for a decoder that sometimes stopped at its work limit; otherwise nothing.</summary>
    private static string StoppedNote(IGrouping<AlgorithmTraits, ResultRow> rows)
    {
        long stopped = rows.Sum(row => row.StoppedTrials);
        return stopped == 0
            ? ""
            : $"\n{rows.Key.Label} stopped at its work limit in {Format.Count(stopped, "trial")}, and gave the best answer that it had.";
    }

    private static (string, Func<ResultRow, string>)[] Columns(
        string name,
        Func<ResultRow, Estimate> of,
        string? format = null
    )
    {
        string Text(double value) =>
            format is null ? Format.Real(value) : value.ToString(format, CultureInfo.InvariantCulture);
        return
        [
            (name, row =>
                of(row) is { High: > 0 } estimate
                    ? $"{Text(estimate.Value)} [{Text(estimate.Low)}, {Text(estimate.High)}]"
                    : "0"
            ),
            ("predicted", row => of(row).Predicted is double predicted ? Text(predicted) : "-"),
        ];
    }
}
