namespace GtDsl.Lab;

/// <summary>qTOWER has two columns for a gene of interest and its Ct, and two for a reference gene. A well may fill either pair, or neither.</summary>
internal static class GeneColumns
{
    public const string OfInterest = "Ct GOI";

    private static readonly (string Gene, string Ct)[] Pairs =
    [
        ("GOI", OfInterest),
        ("Reference gene", "Ct Ref. gene"),
    ];

    /// <summary>The table with a row for each gene that a well was measured for. A flat curve has "No Ct", so a blank was not.</summary>
    public static ResultsTable Unfold(ResultsTable table, ResultsOptions options)
    {
        Row header = table.Header!.Value;
        int Column(string heading) =>
            Array.FindIndex(header.Cells, cell => ResultHeadings.Key(cell) == ResultHeadings.Key(heading));
        (int Gene, int Ct)[] pairs =
        [
            .. Pairs.Select(pair => (Gene: Column(pair.Gene), Ct: Column(pair.Ct))).Where(pair => pair is (>= 0, >= 0)),
        ];
        if (pairs.Length == 0)
            return table;

        // A column that the user names, such as "Mean Ct GOI", is read with the gene that it ends with.
        int? named = null;
        if (options.ResultColumn is { } asked && Column(asked) is >= 0 and int result)
        {
            bool IsOfResult((int Gene, int Ct) pair) =>
                ResultHeadings.Key(asked).EndsWith(ResultHeadings.Key(header[pair.Ct]), StringComparison.Ordinal);
            pairs = [pairs.FirstOrDefault(IsOfResult, pairs[0])];
            named = result;
        }

        // Every pair's cells move to the first pair's columns.
        Row Moved(Row row, string gene, string ct)
        {
            string[] cells =
            [
                .. header.Cells.Select((heading, column) => ResultHeadings.MentionsCt(heading) ? "" : row[column]),
            ];
            cells[pairs[0].Gene] = gene;
            cells[pairs[0].Ct] = ct;
            return new(row.Line, cells);
        }

        IEnumerable<Row> body =
            from row in table.Body
            from pair in pairs
            where row[pair.Ct].Length > 0
            select Moved(row, row[pair.Gene], row[named ?? pair.Ct]);
        return table with
        {
            Header = Moved(header, "Target", named is null ? "Ct" : header[named.Value]),
            Body = [.. body],
        };
    }
}
