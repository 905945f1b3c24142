namespace GtDsl.Lab;

/// <summary>A kind of microplate. Things counted from 0 fill one such plate after another.</summary>
internal sealed record Plate(int Rows, int Columns, WellOrder Order)
{
    public int Wells => Rows * Columns;

    public static Plate Of(long wells, WellOrder order) =>
        wells switch
        {
            96 => new(8, 12, order),
            384 => new(16, 24, order),
            _ => throw new OptionException($"A plate has 96 or 384 wells, not {Format.Count(wells)}."),
        };

    public static string RowName(int row) => ((char)('A' + row)).ToString();

    /// <summary>The plate, counted from 1.</summary>
    public int Number(int index) => (index / Wells) + 1;

    public string Well(int index)
    {
        int place = index % Wells;
        int row = Order == WellOrder.Rows ? place / Columns : place % Rows;
        int column = Order == WellOrder.Rows ? place % Columns : place / Rows;
        return RowName(row) + Format.Plain(column + 1);
    }

    /// <summary>The index of "B7" or "b07" on a plate; null if there is no such well.</summary>
    public int? Find(int number, string well) =>
        Cell.Numbered(well.ToUpperInvariant()) is ([char letter], long column)
        && letter >= 'A'
        && letter < 'A' + Rows
        && column >= 1
        && column <= Columns
            ? IndexAt(number, letter - 'A', (int)column - 1)
            : null;

    public int IndexAt(int number, int row, int column) =>
        ((number - 1) * Wells) + (Order == WellOrder.Rows ? (row * Columns) + column : (column * Rows) + row);
}
