namespace GtDsl.Plots;

/// <summary>The panels of a sweep's charts.</summary>
internal static class SweepPanels
{
    /// <summary>After so many curves the colours repeat, with another dash.</summary>
    private const int Colours = 7;

    /// <summary>Rates are drawn from this far below 0 to as far above 1, so that no marker is cut.</summary>
    private const double Margin = 0.02;

    /// <summary>A panel for each decoder, and in it a curve for each setting of the other parameters.</summary>
    public static Panel[] OfSuccess(IReadOnlyList<ResultRow> rows, SweepAxis axis)
    {
        SweepLayout layout = new([.. rows.Select(Subject.Of)], axis);
        return [.. rows.GroupBy(row => row.Decoder).Select(decoder => OfSuccess(layout, decoder))];
    }

    /// <summary>A panel for each kind of error, and in it a colour for each decoder and a dash for each setting.</summary>
    public static Panel[] OfErrors(IReadOnlyList<ResultRow> rows, SweepAxis axis)
    {
        SweepLayout layout = new([.. rows.Select(Subject.Of)], axis);
        Curve[] Curves(Func<ResultRow, Estimate> of) =>
            [
                .. rows.GroupBy(row => row.Decoder)
                    .SelectMany(decoder => ErrorCurves(layout, decoder, ColourOf(decoder.Key, rows), of)),
            ];
        Panel Errors(string title, string share, Func<ResultRow, Estimate> of) =>
            new(title, layout.Scale, new($"{share}, with its 95% interval", Least: 0), Curves(of));

        return
        [
            Errors("False negatives", "Share of defectives missed", row => row.FalseNegativeRate),
            Errors(layout.Title("False positives"), "Share of sound items named", row => row.FalsePositiveRate),
            new("Exact answers", layout.Scale, SuccessScale, Curves(row => row.SuccessRate)),
        ];
    }

    /// <summary>Each of our decoders keeps its colour from chart to chart.</summary>
    private static int ColourOf(AlgorithmTraits decoder, IReadOnlyList<ResultRow> rows) =>
        (int)decoder.Algorithm
        + rows.Where(row => row.Algorithm == decoder.Algorithm).TakeWhile(row => row.Decoder != decoder).Count();

    private static Scale SuccessScale => new("Success rate, with its 95% interval", -Margin, 1 + Margin);

    private static Panel OfSuccess(SweepLayout layout, IGrouping<AlgorithmTraits, ResultRow> decoder)
    {
        (string Name, ResultRow[] Rows)[] lines = layout.Lines(decoder, Subject.Of);
        IEnumerable<Curve> curves = lines.Select(
            (line, index) =>
                new Curve(line.Name, index, index / Colours, layout.Marks(line.Rows, row => row.SuccessRate))
        );
        Threshold[] Crossings(Func<Subject, (string Name, double Tests)?> bound) =>
            Merged([
                .. lines.Select(line =>
                    SweepThresholds.Crossing(line.Rows.Select(Subject.Of), bound, layout.PlaceOf, layout.IsProportional)
                ),
            ]);

        return new(layout.Title(decoder.Key.Label), layout.Scale, SuccessScale, [.. curves])
        {
            Thresholds = [.. Crossings(SweepThresholds.For), .. Crossings(SweepThresholds.CountingBoundFor)],
        };
    }

    private static IEnumerable<Curve> ErrorCurves(
        SweepLayout layout,
        IGrouping<AlgorithmTraits, ResultRow> decoder,
        int colour,
        Func<ResultRow, Estimate> of
    )
    {
        string label = decoder.Key.Label;
        (string Name, ResultRow[] Rows)[] lines = layout.Lines(decoder, Subject.Of);

        // Decoders often make the same errors. Where the dashes are free, they let one curve show through another.
        if (lines is [var only])
            return [new(label, colour, Dash: colour, layout.Marks(only.Rows, of))];
        return lines.Select(
            (line, index) => new Curve($"{label}, {line.Name}", colour, index, layout.Marks(line.Rows, of))
        );
    }

    /// <summary>One line where every curve has the same threshold; otherwise each in its curve's colour.</summary>
    private static Threshold[] Merged(Threshold?[] ofEachCurve)
    {
        const int Decimals = 6;
        if (
            ofEachCurve.DistinctBy(threshold => (threshold?.Name, Math.Round(threshold?.X ?? 0, Decimals))).Count() == 1
        )
        {
            return [.. ofEachCurve.Take(1).OfType<Threshold>()];
        }

        return
        [
            .. ofEachCurve
                .Select((threshold, index) => threshold is null ? null : threshold with { Colour = index })
                .OfType<Threshold>(),
        ];
    }
}
