namespace GtDsl.Plots;

/// <summary>A chart and its data.</summary>
public sealed class Chart
{
    private readonly IReadOnlyList<Panel> _panels;

    internal Chart(string name, params IReadOnlyList<Panel> panels) => (Name, _panels) = (name, panels);

    /// <summary>A name for its files, without an extension.</summary>
    public string Name { get; }

    /// <summary>The success rates of an experiment's points, with their 95% intervals and the thresholds of the theorems that cover them.</summary>
    /// <exception cref="ArgumentException">No trials are done, or the axis does not apply to some point.</exception>
    public static Chart OfSweep(ExperimentResult result, SweepAxis axis = SweepAxis.Auto) =>
        new("sweep", SweepPanels.OfSuccess(RowsToDraw(result, axis), axis));

    /// <summary>The decoders side by side: the defectives that each misses, the sound items that it names, and its success rate.</summary>
    /// <exception cref="ArgumentException">No trials are done, or the axis does not apply to some point.</exception>
    public static Chart OfErrors(ExperimentResult result, SweepAxis axis = SweepAxis.Auto) =>
        new("errors", SweepPanels.OfErrors(RowsToDraw(result, axis), axis));

    /// <summary>The least tests of each family and decoder, with the counting bound and the thresholds of the theorems that cover them.</summary>
    /// <exception cref="ArgumentException">No row has a number of tests, or the axis does not apply to some point.</exception>
    public static Chart OfLeastTests(LeastTestsResult result, SweepAxis axis = SweepAxis.Auto)
    {
        ArgumentNullException.ThrowIfNull(result);
        Problem.ThrowIfAny(Problem.Defined("Axis", axis));
        return result.Rows.Any(row => row.Tests is not null)
            ? new("least-tests", LeastTestsPanel.Of(result, axis))
            : throw new ArgumentException(
                "No size reached the success rate, so there is nothing to draw.",
                nameof(result)
            );
    }

    /// <summary>The chart as an SVG document.</summary>
    public string ToSvg() => SvgRenderer.Render(_panels);

    /// <summary>A line for each point drawn: its panel, curve, x and y, and the ends of its interval if it has one.</summary>
    public string ToCsv() =>
        "panel,curve,x,y,low,high\n"
        + string.Concat(
            from panel in _panels
            from curve in panel.Curves
            from mark in curve.Marks
            select Cell.Line([
                Cell.Protect(panel.Title),
                Cell.Protect(curve.Name),
                Number(mark.X),
                Number(mark.Y),
                Number(mark.Interval?.Low),
                Number(mark.Interval?.High),
            ]) + "\n"
        );

    /// <summary>Writes CSV if the path ends in .csv, and otherwise SVG. A file that is there is replaced whole or not at all.</summary>
    public void Save(string path) =>
        AtomicFile.Write(path, Cell.Is(Path.GetExtension(path), ".csv") ? ToCsv() : ToSvg());

    private static IReadOnlyList<ResultRow> RowsToDraw(ExperimentResult result, SweepAxis axis)
    {
        ArgumentNullException.ThrowIfNull(result);
        Problem.ThrowIfAny(Problem.Defined("Axis", axis));
        return result.Rows.Count > 0
            ? result.Rows
            : throw new ArgumentException("No trials are done, so there is nothing to draw.", nameof(result));
    }

    private static string Number(double? value) => value is double number ? Format.Exact(number) : "";
}
