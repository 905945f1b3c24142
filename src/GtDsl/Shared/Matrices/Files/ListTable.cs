namespace GtDsl;

/// <summary>The lines of a list layout, without what surrounds them: a title, a header, an index, other columns and padding.</summary>
/// <param name="Header">Its first two cells label the two sides.</param>
/// <param name="Body">Nothing but names.</param>
internal sealed record ListTable(Row? Header, List<Row> Body)
{
    private const int HeaderRows = 20;
    private static readonly char[] Punctuation = [',', ';', ':', '|'];
    private static readonly char[] Separators = [.. Punctuation, ' '];

    public static ListTable Of(List<Row> rows)
    {
        rows = WithoutOtherColumns([
            .. rows.Select(row =>
                row.Cells.Any(cell => Cell.WithoutPoint(cell) != cell)
                    ? new Row(row.Line, [.. row.Cells.Select(Cell.WithoutPoint)])
                    : row
            ),
        ]);

        // R and pandas write an index under a blank heading.
        int index = rows.FindIndex(0, Math.Min(rows.Count, HeaderRows), row =>
            row.Length > 2 && row[0].Length == 0 && Labels.IsHeading(row[1])
        );
        if (index >= 0)
        {
            rows =
            [
                .. rows.Skip(index)
                    .Where(row => row.Length > 1)
                    .Select(row => new Row(row.Line, [.. row.Cells.Skip(1)])),
            ];
        }

        int start = FindBody(rows, out Row? header);
        if (header is { } labelled)
            CheckColumns(labelled);
        List<Row> body = [.. rows.Skip(start).Select(Names)];
        if (body.Count == 0)
            throw rows[0].Error("The file holds no design: no line has both a pool and a sample");
        if (
            body.FindIndex(row => row.Length > 2 && row[row.Length - 1] == "0") is >= 0 and int padded
            && body.All(row =>
                row.Cells.Skip(1).SkipWhile(cell => cell != "0").All(cell => cell == "0") && row[1] != "0"
            )
        )
        {
            throw body[padded]
                .Error(
                    "It is ambiguous whether 0 is a name or fills out short lines; leave such cells blank, or list 0 first"
                );
        }

        return new(header, body);
    }

    /// <summary>"pool, sample" or "Barcode, Round 1, Round 2", but not "Pool A, Sample 1".</summary>
    private static bool IsHeader(Row row) => row.Length > 1 && Labels.IsHeading(row[0]);

    /// <summary>What spreadsheets and data frames leave in place of a value.</summary>
    public static bool IsLost(string cell) =>
        cell.Length == 0
        || cell is "NA" or "NaN" or "nan" or "N/A" or "n/a" or "#N/A" or "#REF!" or "#DIV/0!" or "#VALUE!";

    private static Row Names(Row row)
    {
        if (IsHeader(row))
            throw row.Error("A second header stands among the data");
        if (
            row.Length > 1
            && row[0].LastIndexOfAny(Punctuation) is > 0 and int mark
            && Alike(row[0].Substring(mark + 1).Trim(), row[1])
        )
        {
            throw row.Error(
                $"The first cell, {Format.Quote(row[0])}, seems to hold two names; use one delimiter throughout"
            );
        }

        // A whole list may stand in the second cell.
        if (
            row.Length == 2
            && row[1].Split(Separators, StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } list
            && list.All(name => Alike(name, list[0]))
        )
        {
            return new(row.Line, [row[0], .. list]);
        }

        int length = row.Length;
        while (length > 2 && row[length - 1] is "NA" or "NaN" or "nan")
            length--;
        return Array.FindIndex(row.Cells, 0, length, IsLost) is >= 0 and int lost
                ? throw row.Error(
                    $"Cell {Format.Count(lost + 1)} is {(row[lost].Length == 0 ? "blank" : Format.Quote(row[lost]))}, where a name is expected"
                )
            : length == row.Length ? row
            : new(row.Line, [.. row.Cells.Take(length)]);
    }

    /// <summary>Beside "Sample 1" and "Sample 2", a column such as "Well" or "Size" holds no names.</summary>
    private static void CheckColumns(Row header)
    {
        string[] headings = [.. header.Cells.Skip(1).Where(cell => cell.Length > 0)];
        bool? side = headings.Select(Labels.MeansPools).LastOrDefault(meaning => meaning is not null);
        if (headings.FirstOrDefault(cell => Labels.MeansPools(cell) != side) is { } odd)
        {
            throw header.Error(
                $"It is ambiguous whether the column {Format.Quote(odd)} holds names like the others; remove it, or head it as they are"
            );
        }
    }

    /// <summary>Pairs may have other columns, such as a volume. They are told from lists by both names recurring.</summary>
    private static List<Row> WithoutOtherColumns(List<Row> rows)
    {
        for (int header = 0; header < Math.Min(rows.Count, HeaderRows); header++)
        {
            bool?[] labels =
            [
                .. rows[header].Cells.Take(100).Select(cell => Labels.IsHeading(cell) ? Labels.MeansPools(cell) : null),
            ];
            if (
                labels.Length <= 2
                || labels.Count(label => label == true) != 1
                || labels.Count(label => label == false) != 1
            )
            {
                continue;
            }

            Row[] body = [.. rows.Skip(header + 1)];
            int[] columns = [Array.IndexOf(labels, true), Array.IndexOf(labels, false)];
            long[] names = [.. columns.Select(column => (long)body.Select(row => row[column]).Distinct().Count())];
            if (names.Any(count => count == body.Length))
                continue;

            // With a line for every combination, only another column can say which are real.
            if (names[0] > 1 && names[0] * names[1] == body.Length)
            {
                throw rows[header]
                    .Error(
                        "The file pairs every sample with every pool; keep only the lines whose sample is in that pool"
                    );
            }

            return [.. rows.Skip(header).Select(row => new Row(row.Line, [row[columns[0]], row[columns[1]]]))];
        }

        return rows;
    }

    /// <summary>Skips a title and a header. A line that could be data is never skipped.</summary>
    private static int FindBody(List<Row> rows, out Row? header)
    {
        Row last = rows[rows.Count - 1];
        bool IsLikeData(Row row) => row.Length > 1 && Alike(row[0], last[0]) && Alike(row[1], last[1]);
        int firstData = rows.FindIndex(0, Math.Min(rows.Count, HeaderRows), IsLikeData);
        int labelled = rows.FindLastIndex(
            (firstData < 0 ? Math.Min(rows.Count, HeaderRows) : firstData + 1) - 1,
            IsHeader
        );
        header = labelled < 0 ? null : rows[labelled];
        int start = labelled + 1;
        while (labelled < 0 && start < Math.Min(rows.Count, HeaderRows) && IsPreamble(rows, start))
            start++;
        return start;
    }

    /// <summary>A title, or a header that we don't know: its cells are unlike the partners below, and none of them recurs.</summary>
    private static bool IsPreamble(List<Row> rows, int at)
    {
        Row row = rows[at],
            last = rows[rows.Count - 1];
        if (row.Length == 1)
        {
            return last.Length > 1
                && !Alike(row[0], last[0])
                && (row[0].IndexOf(' ') >= 0 || Cell.Numbered(last[0]) is not null);
        }

        if (
            row.Cells.Skip(1).Any(cell => Alike(cell, last[1]))
            || 10 * rows.Count(other => Alike(other[1], last[1])) < 9 * (rows.Count - 3)
            || Cell.Numbered(last[1]) is null
        )
        {
            return false;
        }

        HashSet<string> headings = [.. row.Cells.Skip(1)];
        return (!Alike(row[0], last[0]) || Alike(row[0], row[1]))
            && !rows.Skip(at + 1).Any(other => other.Cells.Skip(1).Any(headings.Contains));
    }

    /// <summary>The same but for a number at the end.</summary>
    public static bool Alike(string a, string b) =>
        Cell.Numbered(a) is { } first && Cell.Numbered(b) is { } second && Cell.Is(first.Prefix, second.Prefix);
}
