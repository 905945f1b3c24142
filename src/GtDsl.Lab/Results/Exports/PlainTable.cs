namespace GtDsl.Lab;

/// <summary>Finds a lab's own table of results, which may have a title, a header and a footer, or none of them.</summary>
internal sealed class PlainTable(ReadingContext context)
{
    private NameLookup Names => context.Names;

    private string? NamedColumn => context.Options.PoolColumn ?? context.Options.ResultColumn;

    public ResultsTable Find(List<Row> rows)
    {
        if (rows.Count == 0)
            throw new FileContentException(0, "The file holds no results: it is empty");

        rows = JoinDecimalCommas(SplitAtSpaces(rows));
        int firstData = rows.FindIndex(IsNamedResult);
        int header = FindHeader(rows, firstData);
        if (header < 0)
            return WithoutHeader(rows, hasNames: firstData >= 0);

        ResultsTable table = new(rows[header], WithoutFooter(rows[(header + 1)..]));
        table.CheckRowsFitHeader();
        return table;
    }

    private ResultsTable WithoutHeader(List<Row> rows, bool hasNames)
    {
        if (NamedColumn is not null && Names.ArePools && rows.Exists(row => row.Length > 1))
            throw new FileContentException(0, $"The file has no header with the column {Format.Quote(NamedColumn)}");

        // Only a line that could not be data is taken for a title, and none below a heading.
        bool MayBeValue(string cell) => context.MayBeResult(cell) || Cell.Number(cell) < 0;
        bool MayBeData(Row row) =>
            (row.Length == 2 && MayBeValue(row[1]))
            || (hasNames ? Names.Has(row[0]) : row.Length == 1 && MayBeValue(row[0]));
        int start = rows.FindIndex(MayBeData);
        if (start < 0)
        {
            throw rows[0]
                .Error(
                    $"No results were found; expected a {Names.Noun} and its result on each line, or one result a line"
                );
        }

        int heading = rows.FindLastIndex(start, row => row.Cells is [string only] && IsResultHeading(only));
        if (!hasNames && heading >= 0)
            start = heading + 1;

        List<Row> body = rows[start..];
        if (body.Find(row => row.Length > 2) is { Cells: not null } wide)
        {
            throw wide.Error(
                $"This line has {Format.Count(wide.Length)} cells, and no header says which is the result; add one, or put a decimal comma in quotes"
            );
        }

        bool isUnderLabel = start > 0 && IsLoneCtLabel(rows[start - 1]) && body.TrueForAll(row => row.Length == 1);
        return new(isUnderLabel ? rows[start - 1] : null, body);
    }

    /// <summary>A header that we know wins, so that neither a preamble above it nor a mistyped line below it is taken for one.</summary>
    private int FindHeader(List<Row> rows, int firstData)
    {
        int lastAbove = firstData < 0 ? rows.Count - 1 : firstData;
        int known = rows.FindLastIndex(lastAbove, IsKnownHeader);
        if (known >= 0)
            return known;

        // What looked like data may be a preamble, such as "Plate, 1, Cycles, 45", if no line of it starts with a pool.
        int later = rows.FindIndex(IsKnownHeader);
        bool FitsBelowLater(Row row) => row.Length == rows[later].Length && row.Length > 2 && IsNamedResult(row);
        if (later >= 0 && !rows.Take(later).Any(row => Names.Has(row[0]) || FitsBelowLater(row)))
            return later;

        return rows.FindLastIndex(lastAbove, IsHeader);
    }

    /// <summary>Drops the lines after the last gap, if none of them has a name or a result.</summary>
    private List<Row> WithoutFooter(List<Row> body)
    {
        int end = 1 + body.FindLastIndex(row => row.Cells.Any(cell => Names.Has(cell) || context.IsResult(cell)));
        bool followsGap = end > 0 && end < body.Count && body[end].Line > body[end - 1].Line + 1;
        return followsGap ? body[..end] : body;
    }

    /// <summary>"29,88" is one number, not pool 29, where it stands under a lone "Ct" and the whole parts are far from being the pools.</summary>
    private List<Row> JoinDecimalCommas(List<Row> rows)
    {
        int label = rows.FindIndex(IsLoneCtLabel);
        if (label < 0)
            return rows;

        List<Row> below = rows[(label + 1)..];
        bool mayBeNumbers = below.TrueForAll(row =>
            row.Length == 1 || (row.Length == 2 && row.Cells.All(cell => cell.All(char.IsAsciiDigit)))
        );
        int namesFound = below.DistinctBy(row => row[0]).Count(row => Names.Has(row[0]));
        return mayBeNumbers && 2 * namesFound <= below.Count
            ? [.. rows[label..].Select(row => new Row(row.Line, [string.Join(',', row.Cells)]))]
            : rows;
    }

    /// <summary>Splits lines such as "3 not detected", if most of the file is like that.</summary>
    private List<Row> SplitAtSpaces(List<Row> rows)
    {
        if (rows.Exists(row => row.Length > 1))
            return rows;

        List<Row> split = [.. rows.Select(SplitAtSpace)];
        return 2 * split.Count(row => row.Length == 2) > rows.Count ? split : rows;
    }

    private Row SplitAtSpace(Row row)
    {
        const int MostSpacesTried = 10;
        string text = row[0];
        foreach (int at in Enumerable.Range(0, text.Length).Where(at => text[at] == ' ').Take(MostSpacesTried))
        {
            string name = text[..at].Trim();
            string result = text[at..].Trim();
            if (Names.Has(name) && context.MayBeResult(result))
                return new(row.Line, [name, result]);
        }

        return row;
    }

    private static bool IsResultHeading(string cell) => ResultHeadings.IsPlainCt(cell) || ResultHeadings.IsCall(cell);

    private bool IsLoneCtLabel(Row row) =>
        row.Cells is [string only]
        && Labels.Words(only).Length <= 2
        && ResultHeadings.MentionsCt(only)
        && !context.MayBeResult(only);

    /// <summary>A name in one cell, and a result in another.</summary>
    private bool IsNamedResult(Row row)
    {
        int results = row.Length > 1 ? row.Cells.Count(context.IsResult) : 0;
        return results > 0 && row.Cells.Any(cell => Names.Has(cell) && (results > 1 || !context.IsResult(cell)));
    }

    private bool IsKnownHeader(Row row)
    {
        bool IsKnown(string cell) =>
            NamedColumn is not null && Names.ArePools
                ? Cell.Key(cell) == Cell.Key(NamedColumn)
                : ResultHeadings.IsPlainCt(cell)
                    || (Labels.IsHeading(cell) && Labels.MeansPools(cell) == Names.ArePools);
        return IsHeader(row) && row.Cells.Any(IsKnown);
    }

    /// <summary>Two or more labels, none a name or a number. "Pos" or "Detected" is a label only beside one that we know.</summary>
    private bool IsHeader(Row row) =>
        row.Cells.Count(cell => cell.Length > 0) > 1
        && !row.Cells.Any(cell => Cell.Number(cell) is not null || Names.Has(cell))
        && (
            !row.Cells.Any(context.IsResult)
            || row.Cells.Any(cell => Labels.IsHeading(cell) || ResultHeadings.IsPlainCt(cell))
        );
}
