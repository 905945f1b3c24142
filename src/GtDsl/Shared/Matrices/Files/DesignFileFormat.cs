namespace GtDsl;

/// <summary>Our own design file: CSV that holds the matrix, the names and the fingerprint. docs/lab-files.md describes it.</summary>
internal static class DesignFileFormat
{
    /// <summary>The matrix and its names. A file with nothing more is still written so, for older releases to read.</summary>
    public const int PlainVersion = 1;

    /// <summary>Adds the lines "well", "prior" and "end".</summary>
    public const int BenchVersion = 2;

    /// <summary>Adds the lines "batch", "control" and "untested", and <see cref="AssayLines"/>.</summary>
    public const int BatchVersion = 3;

    private const string Marker = "gtdsl-design";
    private const int TitleRows = 20;

    public static bool Recognises(List<Row> rows) => FindMarker(rows) >= 0;

    public static int FindMarker(List<Row> rows) =>
        rows.FindIndex(0, Math.Min(rows.Count, TitleRows), row => Cell.Is(row[0], Marker));

    /// <param name="matrix">The design.</param>
    /// <param name="origin">How it was made. It is a note for people: readers use the matrix alone.</param>
    /// <param name="writer">Where the file goes.</param>
    public static void Write(NamedMatrix matrix, string? origin, TextWriter writer)
    {
        void Line(params IEnumerable<string> cells) => writer.Write(Cell.Line(cells) + "\n");
        void WellLine(Place? place)
        {
            if (place is { } known)
                Line("well", Cell.Protect(known.Plate), known.Well, Format.Plain(known.Size.Wells));
        }

        Incidence testsOf = matrix.TestsOf;
        int version = OldestVersionFor(matrix);
        Line(Marker, Format.Plain(version));
        Line("fingerprint", testsOf.Fingerprint());
        if (origin is not null)
            Line("origin", origin);
        foreach (string[] cells in BatchLines(matrix.Batch))
            Line(cells);
        for (int test = 0; test < testsOf.Columns; test++)
        {
            Line("pool", Cell.Protect(matrix.TestName(test)));
            WellLine(matrix.TestPlaces?[test]);
        }

        for (int item = 0; item < testsOf.Rows; item++)
        {
            IEnumerable<string> pools = testsOf[item].ToArray().Select(test => Format.Plain(test + 1));
            Line(["sample", Cell.Protect(matrix.ItemName(item)), .. pools]);
            WellLine(matrix.ItemPlaces?[item]);
            if (matrix.Priors?[item] is double prior)
                Line("prior", Format.Exact(prior));
        }

        if (version != PlainVersion)
            Line("end");
    }

    private static int OldestVersionFor(NamedMatrix matrix) =>
        matrix switch
        {
            { Batch.IsEmpty: false } => BatchVersion,
            { ItemPlaces: null, TestPlaces: null, Priors: null } => PlainVersion,
            _ => BenchVersion,
        };

    private static IEnumerable<string[]> BatchLines(BatchFacts batch)
    {
        if (batch.Name is { } name)
            yield return ["batch", Cell.Protect(name)];
        foreach (string[] cells in batch.Assay is { } assay ? AssayLines.Of(assay) : [])
            yield return cells;
        foreach ((string well, bool isPositive) in batch.Controls)
            yield return ["control", well, isPositive ? "positive" : "negative"];
        foreach ((string place, string reason) in batch.Untested)
            yield return ["untested", Cell.Protect(place), Cell.Protect(reason)];
    }
}
