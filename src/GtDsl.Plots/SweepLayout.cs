using static GtDsl.Plots.SweepVariable;

namespace GtDsl.Plots;

/// <summary>Chooses a sweep's horizontal axis, and names its other settings: those that vary make the curves.</summary>
internal sealed class SweepLayout
{
    private readonly IReadOnlyList<ResultRow> _rows;
    private readonly bool _hasSeveralFamilies;
    private readonly ILookup<bool, SweepVariable> _othersThatVary;

    /// <exception cref="ArgumentException">The axis does not apply to some row.</exception>
    public SweepLayout(IReadOnlyList<ResultRow> rows, SweepAxis axis)
    {
        SweepVariable[] noise = rows.Any(row => row.Point.Noise is not null) ? [Sensitivity, Specificity] : [];
        SweepVariable[] parameters = [Rounds, PoolSize, FreeTests, FieldSize, Defectives, Prevalence, Items];
        _rows = rows;
        _hasSeveralFamilies = rows.DistinctBy(Family).Count() > 1;
        X = ChooseX(axis, [.. parameters, .. noise]);
        if (rows.FirstOrDefault(row => X.Of(row) is null) is { } uncovered)
        {
            throw new ArgumentException(
                $"No threshold covers {uncovered.Algorithm} at {uncovered.Point}.",
                nameof(axis)
            );
        }

        // Along the number of tests, a design's own parameters vary within a curve.
        IEnumerable<SweepVariable> others =
            X == Tests || X == Ratio ? [Items, Defectives, Prevalence] : Enumerable.Reverse(parameters);
        _othersThatVary = others
            .Concat(noise)
            .Where(other => other != X)
            .ToLookup(other => rows.DistinctBy(other.Describe).Count() > 1);

        double[] places = [.. rows.Select(PlaceOf)];
        Scale = new(X.Title, IsLogarithmic: places.Max() > 100 * places.Min(), IsWhole: places.All(double.IsInteger));
    }

    public SweepVariable X { get; }

    public Scale Scale { get; }

    /// <summary>Whether the axis is proportional to T.</summary>
    public bool IsProportional => X == Rounds || X == Tests || X == FreeTests || X == Ratio;

    public double PlaceOf(ResultRow row) => X.Of(row)!.Value;

    /// <summary>A subject, and the settings that all rows share.</summary>
    public string Title(string subject) => $"{subject}: {Describe(_rows[0], varying: false)}".TrimEnd(' ', ':');

    /// <summary>One decoder's rows as curves, each with the settings that are its own.</summary>
    public (string Name, ResultRow[] Rows)[] Lines(IEnumerable<ResultRow> rows) =>
        [
            .. rows.GroupBy(row => Describe(row, varying: true))
                .Select(line => (line.Key, line.OrderBy(PlaceOf).ToArray())),
        ];

    public Mark[] Marks(ResultRow[] line, Func<ResultRow, Estimate> of) =>
        [.. line.Select(row => new Mark(PlaceOf(row), of(row).Value, (of(row).Low, of(row).High)))];

    private static string Family(ResultRow row) => ResultColumns.DesignName(row.Point);

    private SweepVariable ChooseX(SweepAxis axis, SweepVariable[] parameters)
    {
        if (axis == SweepAxis.TestsOverThreshold)
            return Ratio;
        if (axis == SweepAxis.Tests || _hasSeveralFamilies)
            return Tests;
        return parameters
            .Where(parameter => _rows.All(row => parameter.Of(row) is not null))
            .MaxBy(parameter => _rows.DistinctBy(parameter.Of).Count())!;
    }

    private string Describe(ResultRow row, bool varying)
    {
        IEnumerable<string> parts = _othersThatVary[varying]
            .Select(other => other.Describe(row))
            .Prepend(_hasSeveralFamilies == varying ? Family(row) : "");
        return string.Join(", ", parts.Where(part => part != ""));
    }
}
