namespace GtDsl.Plots;

/// <summary>Finds the theorem that is about a curve's design and decoder, and where the curve crosses its threshold.</summary>
internal static class SweepThresholds
{
    /// <summary>Thresholds that differ by less than this share are drawn as one.</summary>
    private const double SamePlace = 0.01;

    /// <summary>The tests that the result asks for. No theorem covers noise, or a user's decoder.</summary>
    public static (string Name, double Tests)? For(Subject row) =>
        row is { Point: { Parameters: { } design, Noise: null }, Decoder.Algorithm: not Algorithm.Custom }
            ? Theorem.ThresholdFor(design, row.Point.Prior.Typical(design.Items), row.Decoder.Algorithm)
            : null;

    /// <summary>No theorem says where belief propagation succeeds, so it is also shown the tests that every decoder needs.</summary>
    public static (string Name, double Tests)? CountingBoundFor(Subject row) =>
        row is { Point: { Noise: null, Prior.Defectives: long defectives }, Decoder.AllowsForNoise: true }
        && defectives < row.Point.Items
            ? ("Counting bound", CountingBound.Bits(row.Point.Items, defectives))
            : null;

    /// <param name="line">A curve's rows, in order.</param>
    /// <param name="bound">The threshold that is about a row, if one is.</param>
    /// <param name="x">Where each is drawn.</param>
    /// <param name="isProportional">Whether x is proportional to T, so that a threshold can be placed beyond the rows.</param>
    public static Threshold? Crossing(
        IEnumerable<Subject> line,
        Func<Subject, (string Name, double Tests)?> bound,
        Func<Subject, double> x,
        bool isProportional
    )
    {
        (double X, string? Name, double Ratio)[] points =
        [
            .. line.Select(row =>
                bound(row) is var (name, tests) ? (x(row), name, row.Point.Tests / tests) : (0, null, 0)
            ),
        ];
        if (isProportional && points.Any(point => point.Name is null || point.Name != points[0].Name))
            return null;

        // A threshold may itself move along the curve, as one that depends on the pools' size does.
        double first = points[0].X / points[0].Ratio;
        if (isProportional && points.All(point => Math.Abs((point.X / point.Ratio / first) - 1) < SamePlace))
            return new(points[0].Name!, first);

        return points
            .Zip(points.Skip(1))
            .Where(pair =>
                pair.First.Name is not null
                && pair.First.Name == pair.Second.Name
                && (pair.First.Ratio < 1) != (pair.Second.Ratio < 1)
            )
            .Select(pair => new Threshold(
                pair.First.Name!,
                double.Lerp(
                    pair.First.X,
                    pair.Second.X,
                    (1 - pair.First.Ratio) / (pair.Second.Ratio - pair.First.Ratio)
                )
            ))
            .FirstOrDefault();
    }
}
