namespace GtDsl;

/// <summary>Our own design file: CSV that holds the matrix, the names and the fingerprint. docs/lab-files.md describes it.</summary>
internal static class DesignFileFormat
{
    private const string Marker = "gtdsl-design";
    private const int Version = 1;

    public static bool Recognises(List<Row> rows) => FindMarker(rows) >= 0;

    /// <param name="matrix">The design.</param>
    /// <param name="origin">How it was made. It is a note for people: readers use the matrix alone.</param>
    /// <param name="writer">Where the file goes.</param>
    public static void Write(NamedMatrix matrix, string? origin, TextWriter writer)
    {
        void Line(params IEnumerable<string> cells) => writer.Write(Cell.Line(cells) + "\n");

        Incidence testsOf = matrix.TestsOf;
        Line(Marker, Format.Plain(Version));
        Line("fingerprint", testsOf.Fingerprint());
        if (origin is not null)
            Line("origin", origin);
        for (int test = 0; test < testsOf.Columns; test++)
            Line("pool", Cell.Protect(matrix.TestName(test)));
        for (int item = 0; item < testsOf.Rows; item++)
        {
            Line([
                "sample",
                Cell.Protect(matrix.ItemName(item)),
                .. testsOf[item].ToArray().Select(test => Format.Plain(test + 1)),
            ]);
        }
    }

    public static NamedMatrix Read(List<Row> rows, CancellationToken cancellationToken)
    {
        int marker = FindMarker(rows);
        if (Cell.Number(rows[marker][1]) != Version)
        {
            throw rows[marker]
                .Error(
                    $"This design file has format version {Format.Quote(rows[marker][1])}, but this release reads version {Format.Plain(Version)}; upgrade GtDsl"
                );
        }

        NameIndex pools = new("pool"),
            samples = new("sample");
        IncidenceBuilder builder = new();
        Row? fingerprint = null;
        foreach (Row row in rows.Skip(marker + 1))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (Cell.Is(row[0], "sample"))
            {
                samples.Define(Cell.Unprotect(row[1]), row.Line);
                foreach (string cell in row.Cells.Skip(2))
                    builder.Add(PoolNumber(cell, pools.Names.Count, row) - 1);
                builder.EndRow();
            }
            else if (Cell.Is(row[0], "pool"))
            {
                pools.Define(Cell.Unprotect(row[1]), row.Line);
            }
            else if (Cell.Is(row[0], "fingerprint"))
            {
                fingerprint = row;
            }
            else if (!Cell.Is(row[0], "origin"))
            {
                throw row.Error(
                    $"A line of a design file starts with pool, sample, fingerprint or origin, not {Format.Quote(row[0])}"
                );
            }
        }

        Incidence testsOf = builder.Build(pools.Names.Count);
        Row stated = fingerprint ?? throw rows[marker].Error("The design file has lost its fingerprint");
        return testsOf.Rows > 0 && testsOf.Columns > 0 && Cell.Is(stated[1], testsOf.Fingerprint())
            ? new(testsOf, [.. samples.Names], [.. pools.Names])
            : throw stated.Error("The matrix does not match its fingerprint: the file was cut short, sorted or edited");
    }

    private static int FindMarker(List<Row> rows) =>
        rows.FindIndex(0, Math.Min(rows.Count, 20), row => Cell.Is(row[0], Marker));

    private static int PoolNumber(string cell, int pools, Row row) =>
        Cell.Number(cell) is double number && number >= 1 && number <= pools && number == Math.Floor(number)
            ? (int)number
            : throw row.Error($"{Format.Quote(cell)} is not a pool's number from 1 to {Format.Count(pools)}");
}
