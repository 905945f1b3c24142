namespace GtDsl.Plots;

/// <summary>The least tests against the defectives or the items, above the counting bound and beside the theorems' thresholds.</summary>
internal static class LeastTestsPanel
{
    private const int MeasuredDash = 0;
    private const int TheoryDash = 1;

    /// <param name="result">One in which some row has a number of tests.</param>
    /// <param name="axis">The caller's choice.</param>
    public static Panel Of(LeastTestsResult result, SweepAxis axis)
    {
        LeastTestsRow[] rows = [.. result.Rows.Where(row => row.Tests is not null)];
        SweepLayout layout = new([.. rows.Select(SubjectOf)], axis, areSizesFound: true);
        (string Name, LeastTestsRow[] Rows)[] lines =
        [
            .. from decoder in rows.GroupBy(row => row.Decoder)
            from line in layout.Lines(decoder, SubjectOf)
            select ($"{decoder.Key.Label}, {line.Name}".TrimEnd(' ', ','), line.Rows),
        ];

        Mark Measured(LeastTestsRow row)
        {
            Estimate tests = row.Tests!.Value;
            return new(
                layout.PlaceOf(SubjectOf(row)),
                tests.Value,
                double.IsFinite(tests.High) ? (tests.Low, tests.High) : null
            );
        }

        List<Curve> curves =
        [
            .. lines.Select(
                (line, place) => new Curve(line.Name, place, MeasuredDash, [.. line.Rows.Select(Measured)])
            ),
        ];
        IEnumerable<IGrouping<string, (string Line, Mark[] Marks)>> theories =
            from line in lines
            from theory in Theory(line.Rows, layout)
            group (Line: line.Name, theory.Marks) by theory.Name;
        foreach (IGrouping<string, (string Line, Mark[] Marks)> theory in theories)
        {
            // Lines that share a bound or a threshold get one curve of it. Where they differ, each curve names its line.
            bool isShared = theory.All(each => each.Marks.SequenceEqual(theory.First().Marks));
            foreach ((string line, Mark[] marks) in isShared ? theory.Take(1) : theory)
                curves.Add(new(isShared ? theory.Key : $"{theory.Key}, {line}", curves.Count, TheoryDash, marks));
        }

        double[] heights = [.. curves.SelectMany(curve => curve.Marks).Select(mark => mark.Y)];
        Scale tests =
            heights.Max() > 100 * heights.Min() ? new("Tests, T", IsLogarithmic: true) : new("Tests, T", Least: 0);
        return new(
            layout.Title($"Least tests for {Format.Percent(result.SuccessRate)} success"),
            layout.Scale,
            tests,
            curves
        );
    }

    private static Subject SubjectOf(LeastTestsRow row) => new(row.Point, row.Decoder);

    private static IEnumerable<(string Name, Mark[] Marks)> Theory(LeastTestsRow[] line, SweepLayout layout)
    {
        yield return (
            "Counting bound",
            [.. line.Select(row => new Mark(layout.PlaceOf(SubjectOf(row)), row.CountingBound))]
        );

        IEnumerable<IGrouping<string, Mark>> thresholds =
            from subject in line.Select(SubjectOf)
            let threshold = SweepThresholds.For(subject)
            where threshold is not null
            group new Mark(layout.PlaceOf(subject), threshold.Value.Tests) by threshold.Value.Name;
        foreach (IGrouping<string, Mark> threshold in thresholds)
            yield return (threshold.Key, [.. threshold]);
    }
}
