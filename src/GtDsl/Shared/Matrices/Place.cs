namespace GtDsl;

/// <summary>Where a sample or a pool stands.</summary>
/// <param name="Plate">The name of its plate or rack.</param>
/// <param name="Row">Counted from 0, which is row A.</param>
/// <param name="Column">Counted from 0.</param>
/// <param name="Size">The kind of plate.</param>
internal readonly record struct Place(string Plate, int Row, int Column, PlateSize Size)
{
    public string Well => PlateSize.RowName(Row) + Format.Plain(Column + 1);
}
