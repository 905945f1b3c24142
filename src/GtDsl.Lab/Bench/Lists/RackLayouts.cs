using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>The ways of a rack scan that are no plain table: a line that names the rack below it, and a grid.</summary>
internal static partial class RackLayouts
{
    /// <summary>Takes out lines such as "Rack ID: RK7", and gives each later line's rack by its line number.</summary>
    public static Dictionary<int, string> TakeRackLines(List<Row> rows)
    {
        Dictionary<int, string> rackOf = [];
        HashSet<int> rackLines = [];
        string? rack = null;
        foreach (Row row in rows)
        {
            if (row.Length <= 2 && RackLine().Match(string.Join(",", row.Cells)) is { Success: true } line)
            {
                rack = line.Groups["name"].Value;
                rackLines.Add(row.Line);
            }
            else if (rack is not null)
            {
                rackOf[row.Line] = rack;
            }
        }

        rows.RemoveAll(row => rackLines.Contains(row.Line));
        return rackOf;
    }

    /// <summary>Grids with 1, 2, 3 above and A, B, C beside them, as a table of wells and names; null if there is none.</summary>
    public static List<Row>? GridsAsTable(List<Row> rows)
    {
        int first = rows.FindIndex(IsGridTop);
        if (first < 0 || first + 1 == rows.Count || PlateSize.ParseRow(rows[first + 1][0]) is null)
            return null;

        bool namesPlates = rows.Count(IsGridTop) > 1 && rows[first][0].Length > 0;
        string[] headings = namesPlates ? ["Well", "Sample", "Plate"] : ["Well", "Sample"];
        List<Row> table = [new(rows[first].Line, headings)];
        Row top = rows[first];
        foreach (Row row in rows.Skip(first))
        {
            if (IsGridTop(row))
            {
                top = row;
                continue;
            }

            if (PlateSize.ParseRow(row[0]) is null || row.Length > top.Length)
            {
                throw row.Error(
                    "A line of a plate's grid has its row's letter, then a name under each column's number"
                );
            }

            for (int column = 1; column < row.Length; column++)
            {
                string[] cells = [row[0] + Format.Plain(column), row[column], top[0]];
                table.Add(new(row.Line, cells[..headings.Length]));
            }
        }

        return table;
    }

    private static bool IsGridTop(Row row) =>
        row.Length > 2
        && PlateSize.ParseRow(row[0]) is null
        && Enumerable.Range(1, row.Length - 1).All(column => Cell.Number(row[column]) == column);

    /// <summary>After a bare comma the name needs a digit, or the header "Rack,Sample" would match.</summary>
    [GeneratedRegex(
        @"^(rack|plate)[ _]?(id|name|barcode|code|base name|identifier)?\s*([:=],?\s*(?<name>[^,]+)|,(?<name>[^,0-9]*[0-9][^,]*))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex RackLine();
}
