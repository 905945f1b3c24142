using System.Text;

namespace GtDsl.Lab;

/// <summary>Names as people paste them, with no headings: "Surname, Given" on each line, or a block in the shape of a plate.</summary>
internal static class PastedNames
{
    /// <summary>The rows as a sample list has them. Any others stay as they are.</summary>
    public static List<Row> Arrange(List<Row> rows, LabFile file, Findings findings)
    {
        if (rows.Count < 2 || rows.Exists(row => row.Length > 1 && row.Cells.Any(IsHeading)))
            return rows;

        if (AreSurnamesFirst(rows, file))
        {
            findings.Note($"Each line is taken for one name, with its comma.");
            return [.. rows.Select(row => new Row(row.Line, [string.Join(", ", row.Cells)]))];
        }

        PlateSize[] sizes = [.. PlateSize.All.Where(size => size.Rows == rows.Count)];
        if (sizes.Length == 0 || !rows.Exists(row => row.Length > 1))
            return rows;

        // A spreadsheet's block keeps the tabs of its empty columns.
        int width = Math.Max(rows.Max(row => row.Length), TextOf(file).Split('\n')[0].AsSpan().Count('\t') + 1);
        if (!sizes.Any(size => size.Columns == width) || !AreAllNames(rows))
            return rows;

        findings.Note($"The block of {rows.Count} by {width} names is taken for a plate, with A1 at its top left.");
        Row top = new(rows[0].Line, ["", .. Enumerable.Range(1, width).Select(column => Format.Plain(column))]);
        return [top, .. rows.Select((row, at) => new Row(row.Line, [PlateSize.RowName(at), .. row.Cells]))];
    }

    private static bool IsHeading(string cell) =>
        !cell.Any(char.IsDigit) && (Headings.OfNames(cell) || Headings.OfScannedNames(cell) || Headings.OfPlaces(cell));

    /// <summary>A person puts a space after a comma, and a program that parts columns does not.</summary>
    private static bool AreSurnamesFirst(List<Row> rows, LabFile file)
    {
        static bool IsWord(string cell) =>
            cell.TrimStart('\'', '’') is [char first, ..] && char.IsLetter(first) && !SampleTable.IsWell(cell);
        Row[] parted = [.. rows.Where(row => row.Length > 1)];
        if (parted.Length == 0 || !parted.All(row => row.Cells.All(IsWord)))
            return false;

        // A few lines may add "Jr.", or lack the space.
        string text = TextOf(file);
        int typical = text.Split('\n', '\r').Count(line => line.Split(',') is [_, [' ', ..]]);
        return typical >= parted.Length - (parted.Length / 4) && !text.AsSpan().ContainsAny('\t', ';');
    }

    private static string TextOf(LabFile file) =>
        Encoding.Latin1.GetString(file.Bytes).Replace("\0", "", StringComparison.Ordinal);

    /// <summary>A scan of as many lines and columns would repeat its rack or its date, or have a column of wells.</summary>
    private static bool AreAllNames(List<Row> rows)
    {
        string[] names = [.. rows.SelectMany(row => row.Cells).Where(cell => EmptyPlaces.Meaning(cell) is null)];
        bool hasRowLetters = rows.TrueForAll(row => row[0].Length <= 1 && !row[0].Any(char.IsDigit));
        bool mostlyDiffer = names.Length - names.Distinct().Count() < rows.Count - 1;
        bool hasSomeWells = names.Count(SampleTable.IsWell) == rows.Count;
        return mostlyDiffer && !hasRowLetters && !hasSomeWells;
    }
}
