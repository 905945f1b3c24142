namespace GtDsl.Lab;

/// <summary>A kind of plate and the order in which it fills. Things counted from 0 fill one such plate after another.</summary>
internal sealed record Plate(PlateSize Size, WellOrder Order)
{
    public const string SamplePrefix = "Samples";
    public const string PoolPrefix = "Pools";

    public static Plate Standard { get; } = new(PlateSize.Standard, WellOrder.Columns);

    public static Plate Of(LabOption option, int? wells, WellOrder? order)
    {
        PlateSize size = PlateSize.WithWells(wells ?? Standard.Size.Wells)
            ?? throw new OptionException(
                $"A plate has 24, 48, 96 or 384 wells, not {Format.Count(wells ?? 0)}",
                new(option, PlateSize.All.Select(known => Format.Plain(known.Wells)))
            );
        return new(size, order ?? Standard.Order);
    }

    /// <summary>The well at an index of one named plate.</summary>
    public Place At(string plate, int index) =>
        Order == WellOrder.Rows
            ? new(plate, index / Size.Columns, index % Size.Columns, Size)
            : new(plate, index % Size.Rows, index / Size.Rows, Size);

    /// <summary>The well at an index of plates that are called by a prefix and a number from 1.</summary>
    public Place Across(string prefix, int index) =>
        At(prefix + Format.Plain((index / Size.Wells) + 1), index % Size.Wells);

    public Place[] Fill(string prefix, int count) =>
        [.. Enumerable.Range(0, count).Select(index => Across(prefix, index))];
}
