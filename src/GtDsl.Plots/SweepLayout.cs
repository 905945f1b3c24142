using static GtDsl.Plots.SweepVariable;

namespace GtDsl.Plots;

/// <summary>Chooses a sweep's horizontal axis, and names its other settings: those that vary make the curves.</summary>
internal sealed class SweepLayout
{
    private static readonly SweepVariable[] Sizes = [Rounds, PoolSize, FreeTests, FieldSize, Rows, Columns];
    private static readonly SweepVariable[] Population = [Defectives, Prevalence, Items];

    private readonly IReadOnlyList<Subject> _rows;
    private readonly List<SweepVariable> _othersThatVary;
    private readonly SweepVariable[] _othersInCommon;

    /// <summary>What a row's design is called: its label where that is given or needed, and otherwise its family.</summary>
    private readonly Func<Subject, string> _nameOf = row => row.Point.GivenLabel ?? ResultColumns.DesignName(row.Point);

    /// <param name="rows">What is drawn.</param>
    /// <param name="axis">The caller's choice.</param>
    /// <param name="areSizesFound">Whether the designs' sizes are results, and so neither an axis nor a setting.</param>
    /// <exception cref="ArgumentException">The axis does not apply to some row.</exception>
    public SweepLayout(IReadOnlyList<Subject> rows, SweepAxis axis, bool areSizesFound = false)
    {
        SweepVariable[] assay = [.. OfAssay(rows)];
        SweepVariable[] parameters = areSizesFound ? Population : [.. Sizes, .. Population];
        _rows = rows;
        X = For(axis) ?? ChooseX([.. parameters, .. assay], areSizesFound);
        if (rows.FirstOrDefault(row => X.Of(row) is null) is { } uncovered)
        {
            string reason = X == Ratio ? $"No threshold covers {uncovered.Decoder.Label} at" : $"There is no {axis} at";
            throw new ArgumentException($"{reason} {uncovered.Point}.", nameof(axis));
        }

        // Along the number of tests, a design's own parameters vary within a curve.
        IEnumerable<SweepVariable> others =
            X == Tests || X == Ratio ? [Items, Defectives, Prevalence] : Enumerable.Reverse(parameters);
        ILookup<bool, SweepVariable> varies = others
            .Concat(assay)
            .Where(other => other != X)
            .ToLookup(other => rows.DistinctBy(other.Describe).Count() > 1);
        _othersThatVary = [.. varies[true]];
        _othersInCommon = [.. varies[false]];

        if (rows.GroupBy(_nameOf).Any(family => family.DistinctBy(row => row.Point.Label).Count() > 1))
            _nameOf = row => row.Point.Label;
        SplitZigzags([.. Sizes.Select(size => areSizesFound ? size.UnlessFound() : size), BeliefSettings]);

        double[] places = [.. rows.Select(PlaceOf)];
        Scale = new(X.Title, IsLogarithmic: places.Max() > 100 * places.Min(), IsWhole: places.All(double.IsInteger));
    }

    public SweepVariable X { get; }

    public Scale Scale { get; }

    /// <summary>Whether the axis is proportional to T.</summary>
    public bool IsProportional => X == Rounds || X == Tests || X == FreeTests || X == Ratio;

    private bool HasSeveralDesigns => _rows.Any(row => _nameOf(row) != _nameOf(_rows[0]));

    public double PlaceOf(Subject row) => X.Of(row)!.Value;

    /// <summary>A subject, and the settings that all rows share.</summary>
    public string Title(string subject) => $"{subject}: {Describe(_rows[0], varying: false)}".TrimEnd(' ', ':');

    /// <summary>One decoder's rows as curves, each with the settings that are its own.</summary>
    public (string Name, TRow[] Rows)[] Lines<TRow>(IEnumerable<TRow> rows, Func<TRow, Subject> subjectOf) =>
        [
            .. rows.GroupBy(row => Describe(subjectOf(row), varying: true))
                .Select(line => (line.Key, line.OrderBy(row => PlaceOf(subjectOf(row))).ToArray())),
        ];

    public Mark[] Marks(ResultRow[] line, Func<ResultRow, Estimate> of) =>
        [.. line.Select(row => new Mark(PlaceOf(Subject.Of(row)), of(row).Value, (of(row).Low, of(row).High)))];

    /// <summary>Families differ in their parameters, so they are compared by their tests, unless each has only one size.</summary>
    private SweepVariable ChooseX(SweepVariable[] parameters, bool areSizesFound)
    {
        bool hasSeveralFamilies = _rows.DistinctBy(row => ResultColumns.DesignName(row.Point)).Count() > 1;
        SweepVariable[] shared = [.. parameters.Where(parameter => _rows.All(row => parameter.Of(row) is not null))];
        SweepVariable most = shared.MaxBy(parameter =>
            _rows.GroupBy(_nameOf).Max(design => design.DistinctBy(parameter.Of).Count())
        )!;
        bool sweepsSizes =
            Sizes.Contains(most) || _rows.GroupBy(_nameOf).All(design => design.DistinctBy(most.Of).Count() == 1);
        return hasSeveralFamilies && !areSizesFound && sweepsSizes ? Tests : most;
    }

    /// <summary>Where a curve would have two marks at one place, the settings that tell them apart make curves too.</summary>
    private void SplitZigzags(SweepVariable[] settings)
    {
        foreach (SweepVariable setting in settings)
        {
            bool tellsApart = _rows
                .GroupBy(row => (row.Decoder, Describe(row, varying: true), PlaceOf(row)))
                .Any(place => place.DistinctBy(setting.Describe).Count() > 1);
            if (tellsApart)
                _othersThatVary.Add(setting);
        }
    }

    private string Describe(Subject row, bool varying)
    {
        IEnumerable<SweepVariable> others = varying ? _othersThatVary : _othersInCommon;
        IEnumerable<string> parts = others
            .Select(other => other.Describe(row))
            .Prepend(HasSeveralDesigns == varying ? _nameOf(row) : "");
        return string.Join(", ", parts.Where(part => part != ""));
    }
}
