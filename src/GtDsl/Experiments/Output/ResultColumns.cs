using System.Globalization;

namespace GtDsl;

/// <summary>A result row's columns, for CSV and JSON. Programs read them by name, so names are only ever added.</summary>
internal static class ResultColumns
{
    private static readonly (string Name, Func<ResultRow, Estimate> Of)[] Estimates =
    [
        ("success_rate", row => row.SuccessRate),
        ("mean_false_positives", row => row.FalsePositives),
        ("mean_false_negatives", row => row.FalseNegatives),
        ("false_positive_rate", row => row.FalsePositiveRate),
        ("false_negative_rate", row => row.FalseNegativeRate),
        ("mean_intruders", row => row.Intruders),
        ("mean_masked", row => row.Masked),
        ("two_stage_tests", row => row.TwoStageTests),
    ];

    /// <summary>Each value is a string, a long, a double or null.</summary>
    private static readonly (string Name, Func<ResultRow, object?> Of)[] Always =
    [
        ("design", row => DesignName(row.Point)),
        ("kind", row => Kebab(row.Point.Kind)),
        ("items", row => row.Point.Items),
        ("defectives", row => row.Point.Prior.Defectives),
        ("prevalence", row => row.Point.Prior.Prevalence),
        ("tests_per_item", row => (long?)row.Point.Parameters?.TestsPerItem),
        ("items_per_test", row => row.Point.Parameters?.ItemsPerTest),
        ("tests", row => row.Point.Tests),
        ("decoder", row => row.DecoderName),
        ("trials", row => row.Trials),
        ("bits_per_test", row => row.Rate),
        .. Estimates.SelectMany(estimate =>
            new (string, Func<ResultRow, object?>)[]
            {
                (estimate.Name, row => estimate.Of(row).Value),
                (estimate.Name + "_low", row => estimate.Of(row).Low),
                (estimate.Name + "_high", row => estimate.Of(row).High),
                (estimate.Name + "_predicted", row => estimate.Of(row).Predicted),
            }
        ),
    ];

    /// <summary>An experiment's columns. Those that only some experiments need come last.</summary>
    public static List<(string Name, Func<ResultRow, object?> Of)> For(Experiment experiment)
    {
        List<(string Name, Func<ResultRow, object?> Of)> columns = [.. Always];
        if (experiment.Decoders.Any(decoder => AlgorithmTraits.Of(decoder).HasWorkLimit))
            columns.Add(("stopped_trials", row => row.StoppedTrials));
        if (experiment.HasNoise)
        {
            columns.Add(("sensitivity", row => Sensitivity(row.Point.Noise)));
            columns.Add(("specificity", row => row.Point.Noise?.Specificity ?? 1));
        }

        if (experiment.HasCts)
        {
            columns.Add(("detection_limit", row => row.Point.Noise?.Cts?.DetectionLimit));
            columns.Add(("mean_ct", row => row.Point.Noise?.Cts?.MeanCt));
            columns.Add(("ct_spread", row => row.Point.Noise?.Cts?.CtSpread));
            columns.Add(("ct_noise", row => row.Point.Noise?.Cts?.CtNoise));
            columns.Add(("past_cts", row => (long?)row.Point.Noise?.Cts?.PastCts?.Count));
        }

        if (experiment.HasBeliefs)
        {
            columns.Add(("assumed_prevalence", row => row.Point.Told.Prevalence));
            columns.Add(("assumed_sensitivity", row => Sensitivity(row.Point.Told.Noise)));
            columns.Add(("assumed_specificity", row => row.Point.Told.Noise?.Specificity ?? 1));
        }

        if (experiment.HasArrays)
        {
            columns.Add(("rows", row => (long?)row.Point.Parameters?.Rows));
            columns.Add(("columns", row => (long?)row.Point.Parameters?.Columns));
        }

        if (experiment.HasLabels)
            columns.Add(("label", row => row.Point.Label));
        return columns;
    }

    /// <summary>A number; or the text of the measurements, where it depends on the pool.</summary>
    public static object Sensitivity(Noise? noise) =>
        noise is { LargestMeasuredPool: not null } ? noise.SensitivityText : noise?.Sensitivity ?? 1;

    public static string DesignName(ExperimentPoint point) =>
        point.Parameters switch
        {
            null => "matrix",
            { Blueprint: CustomBlueprint custom } => custom.Name,
            { } design => Kebab(design.Family),
        };

    /// <summary>"DoublyRegular" as "doubly-regular".</summary>
    public static string Kebab(Enum value) => Kebab(value.ToString());

    public static string Kebab(string name) =>
        string.Concat(name.Select((c, at) => (at > 0 && char.IsUpper(c) ? "-" : "") + char.ToLowerInvariant(c)));

    /// <summary>Names and labels are users' text, which a spreadsheet must not run.</summary>
    public static string Csv<TRow>(IReadOnlyList<(string Name, Func<TRow, object?> Of)> columns, IEnumerable<TRow> rows)
    {
        static string Text(object? value) =>
            value is string text ? Cell.Protect(text) : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

        IEnumerable<IEnumerable<string>> lines = rows.Select(row => columns.Select(column => Text(column.Of(row))))
            .Prepend(columns.Select(column => column.Name));
        return string.Concat(lines.Select(cells => Cell.Line(cells) + "\n"));
    }
}
