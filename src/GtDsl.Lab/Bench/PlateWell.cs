namespace GtDsl.Lab;

/// <summary>Where a sample or a pool stands.</summary>
public sealed class PlateWell
{
    internal PlateWell(Place place)
    {
        Plate = place.Plate;
        Well = place.Well;
    }

    /// <summary>The lab's name for the plate or rack, or one such as "Samples1".</summary>
    public string Plate { get; }

    /// <summary>The row's letter and the column's number, as in "B7".</summary>
    public string Well { get; }

    /// <summary>The plate, then the well.</summary>
    public override string ToString() => $"{Plate} {Well}";
}
