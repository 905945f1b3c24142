namespace GtDsl.Lab;

/// <summary>The names of wells, as instruments write them.</summary>
internal static class WellName
{
    /// <summary>"B7" for "b07"; null for what is not a well.</summary>
    public static string? Parse(string text) => PlateSize.ParseWell(text) is var (row, column) ? Of(row, column) : null;

    /// <summary>The well that instruments give this number. They count from 1 along the rows.</summary>
    public static string OfNumber(int number, int columns) => Of((number - 1) / columns, (number - 1) % columns);

    public static string Of(int row, int column) => PlateSize.RowName(row) + Format.Plain(column + 1);

    /// <summary>A well's or a tube's number; null for any other text.</summary>
    public static int? Number(string text) =>
        Cell.Number(text) is double number and >= 1 and <= int.MaxValue && double.IsInteger(number)
            ? (int)number
            : null;
}
