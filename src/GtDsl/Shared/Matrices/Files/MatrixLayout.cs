namespace GtDsl;

/// <summary>A 0/1 matrix, with or without a row and a column of names.</summary>
internal static class MatrixLayout
{
    /// <summary>A list never names one thing twice on a line, so a table that is mostly 0 and 1 is a matrix.</summary>
    public static bool Recognises(List<Row> rows)
    {
        Row[] sample =
        [
            .. rows.Skip(rows.Count - 200).SkipWhile((row, index) => index < rows.Count - 1 && !IsData(row)),
        ];
        int names = sample.All(row => Cell.Bit(row[0]) is not null) ? 0 : 1;
        string[] cells = [.. sample.SelectMany(row => row.Cells.Skip(names).Take(200)).Where(cell => cell.Length > 0)];
        return cells.Length > 0
            && 4 * cells.Count(cell => Cell.Bit(cell) is not null) >= 3 * cells.Length
            && rows.Count(IsData) * 2 >= rows.Count - 3;
    }

    public static DesignReading Read(List<Row> rows, DesignReader reader)
    {
        int start = rows.FindIndex(IsData);
        if (start < 0)
            throw rows[0].Error("No row of 0s and 1s was found");

        // This header of two columns looks like data.
        if (rows[start].Cells is ["", "0", "1"] && start + 1 < rows.Count)
            start++;
        List<Row> body = rows.GetRange(start, rows.Count - start);
        int width = body.GroupBy(row => row.Length)
            .OrderByDescending(group => group.Count())
            .ThenByDescending(group => group.Key)
            .First()
            .Key;
        int skip = width > 1 && AreNames([.. body.Select(row => row[0])]) ? 1 : 0;
        Row? header = FindHeader(rows, start, width, skip);
        if (header is { } labelled && labelled[0].Length == 0 && labelled.Length == width)
            skip = 1;

        Incidence table = ReadBits(body, width, skip, reader.CancellationToken);
        string[]? rowNames = skip == 0 ? null : Names(body.Select(row => (row[0], row.Line)));
        string[]? columnNames = header is { } top
            ? Names(top.Cells.Skip(top.Length - table.Columns).Select(cell => (cell, top.Line)))
            : null;
        bool? corner = skip == 1 && header?.Length == width ? Labels.MeansPools(header.Value[0]) : null;

        // A corner may label the names below it or those beside it, so alone it does not overrule the shape.
        bool isAlone =
            corner is not null && Labels.AllMeanPools(rowNames) is null && Labels.AllMeanPools(columnNames) is null;
        bool? shape = isAlone && table.Rows != table.Columns ? table.Rows < table.Columns : null;
        return reader.Orient(
            table,
            rowNames,
            columnNames,
            body[0].Line,
            (DesignLayout.PoolsAsRows, DesignLayout.SamplesAsRows),
            corner,
            shape
        );
    }

    /// <summary>Mostly bits after the first cell, so that one bad cell is reported and not taken for a header.</summary>
    private static bool IsData(Row row)
    {
        if (row.Length == 1)
            return Cell.Bit(row[0]) is not null;
        string[] cells = [.. row.Cells.Skip(1).Take(200)];
        int bits = cells.Count(cell => Cell.Bit(cell) is not null);
        return bits == cells.Length
            || (bits > 0 && !AreNames(Cell.Number(row[0]) is null ? cells : [row[0], .. cells]));
    }

    /// <summary>Names have no 0 or 1 among them, unless they count up from there.</summary>
    public static bool AreNames(string[] cells)
    {
        int bits = cells.Count(cell => Cell.Bit(cell) is not null);
        if (bits == 0 || bits == cells.Length)
            return bits == 0;
        return cells.Length > 3
            ? bits <= 2
                && cells.Count(cell => Cell.Bit(cell) == true) <= 1
                && cells.Count(cell => Cell.Bit(cell) == false) <= 1
            : Cell.CountUp(cells);
    }

    /// <summary>The row above the data, where it has a cell for each column. What stands above that is a title.</summary>
    private static Row? FindHeader(List<Row> rows, int start, int width, int skip)
    {
        if (start == 0)
            return null;
        Row above = rows[start - 1];
        if (above.Length == width || above.Length == width - skip)
            return above;
        return above.Length <= 2 || above.Length < width / 2
            ? null
            : throw above.Error(
                $"The header has {Format.Count(above.Length, "cell")}, but the rows below have {Format.Count(width)}"
            );
    }

    private static Incidence ReadBits(List<Row> body, int width, int skip, CancellationToken cancellationToken)
    {
        IncidenceBuilder builder = new();
        foreach (Row row in body)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (row.Length != width)
            {
                throw row.Error(
                    $"This row has {Format.Count(row.Length, "cell")}, but the others have {Format.Count(width)}"
                );
            }

            for (int column = skip; column < width; column++)
            {
                bool isSet = Cell.Bit(row[column])
                    ?? throw row.Error(
                        $"Cell {Format.Count(column + 1)} is {(row[column].Length == 0 ? "blank" : Format.Quote(row[column]))}, not 0 or 1"
                    );
                if (isSet)
                    builder.Add(column - skip);
            }

            builder.EndRow();
        }

        return builder.Build(width - skip);
    }

    private static string[] Names(IEnumerable<(string Name, int Line)> cells)
    {
        NameIndex index = new("name");
        foreach ((string name, int line) in cells)
            index.Define(Cell.WithoutPoint(name), line);
        return [.. index.Names];
    }
}
