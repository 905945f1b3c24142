namespace GtDsl;

/// <summary>The rows and columns of a microplate or a rack of tubes.</summary>
internal sealed record PlateSize(int Rows, int Columns)
{
    public static PlateSize Standard { get; } = new(8, 12);

    public static PlateSize Largest { get; } = new(16, 24);

    public static IReadOnlyList<PlateSize> All { get; } = [new(4, 6), new(6, 8), Standard, Largest];

    public int Wells => Rows * Columns;

    public static PlateSize? WithWells(double? wells) => All.FirstOrDefault(size => size.Wells == wells);

    public static string RowName(int row) => ((char)('A' + row)).ToString();

    /// <summary>The row and column, from 0, of "B7", "b07", "B:7" or "B-7"; null if no plate has such a well.</summary>
    public static (int Row, int Column)? ParseWell(string text)
    {
        if (Cell.Numbered(text) is not (string prefix, long number))
            return null;
        string letters = prefix.TrimEnd(' ', ':', '-', '_', '.', '/', ',');
        if (letters.Length != 1 || number < 1 || number > Largest.Columns)
            return null;
        return ParseRow(letters) is int row ? (row, (int)number - 1) : null;
    }

    /// <summary>The row, from 0, that a letter names.</summary>
    public static int? ParseRow(string text)
    {
        int row = text.Length == 1 ? char.ToUpperInvariant(text[0]) - 'A' : -1;
        return row >= 0 && row < Largest.Rows ? row : null;
    }

    public bool Has(int row, int column) => row < Rows && column < Columns;
}
