namespace GtDsl.Lab;

/// <summary>Designs that pool each plate's rows and columns. A lab may pipette one by eye, so its tubes must stand where it expects them.</summary>
internal static class ArrayPlates
{
    /// <summary>A design file does not keep its family, so its matrix must tell.</summary>
    public static bool IsArray(PoolingDesign design) =>
        design.Parameters?.Blueprint is ArrayBlueprint || SizeOf(design) is not null;

    /// <summary>Where the samples stand if the design pools the rows and columns of such plates; null if it does not.</summary>
    public static Place[]? WellsOf(PoolingDesign design, PlateSize size) =>
        Fits(design, size) ? new Plate(size, WellOrder.Columns).Fill(Plate.SamplePrefix, design.Items) : null;

    /// <summary>The options, with the plate that an array was made or stored for, unless they name one.</summary>
    public static BenchOptions OnItsOwnPlates(PoolingDesign design, BenchOptions options)
    {
        if (options.SourceWells is not null || SizeOf(design) is not { } size)
            return options;

        bool isMeant = design.Parameters?.Blueprint is ArrayBlueprint || design.Matrix.ItemPlaces?[0].Size == size;
        return isMeant ? options with { SourceWells = size.Wells } : options;
    }

    /// <summary>For each pool, "Row B" or "Column 7"; null unless every pool holds all the tubes of one such line, and no others.</summary>
    public static string[]? LinesOf(PoolingDesign design, Place[] tubes)
    {
        static string RowOf(Place place) => $"Row {PlateSize.RowName(place.Row)}";
        static string ColumnOf(Place place) => $"Column {Format.Plain(place.Column + 1)}";

        ILookup<(string Plate, string Line), int> standingIn = Enumerable
            .Range(0, tubes.Length)
            .SelectMany(item => new[] { (item, Line: RowOf(tubes[item])), (item, Line: ColumnOf(tubes[item])) })
            .ToLookup(each => (tubes[each.item].Plate, each.Line), each => each.item);
        string[] lines = new string[design.Tests];
        for (int pool = 0; pool < lines.Length; pool++)
        {
            int[] items = design.ItemsIn(pool).ToArray();
            if (items.Length == 0)
                return null;

            Place first = tubes[items[0]];
            string[] candidates = [RowOf(first), ColumnOf(first)];
            if (Array.Find(candidates, line => standingIn[(first.Plate, line)].SequenceEqual(items)) is not { } found)
                return null;
            lines[pool] = found;
        }

        return lines;
    }

    /// <param name="whole">The design, with a place for every tube.</param>
    /// <param name="pooled">The design of the tubes that are there.</param>
    /// <param name="tubes">Where those stand.</param>
    /// <param name="findings">Gets the warning.</param>
    public static void WarnUnlessInLines(PoolingDesign whole, PoolingDesign pooled, Place[] tubes, Findings findings)
    {
        if (IsArray(whole) && LinesOf(pooled, tubes) is null)
        {
            findings.Warn(
                $"These pools are NOT THE ROWS AND COLUMNS of your racks, since the tubes don't fill the design's plates down the columns. Follow the worklist or the map, tube by tube."
            );
        }
    }

    private static PlateSize? SizeOf(PoolingDesign design) => PlateSize.All.FirstOrDefault(size => Fits(design, size));

    private static bool Fits(PoolingDesign design, PlateSize size)
    {
        ArrayBlueprint array = new(design.Items, size.Rows, size.Columns);
        return array.Tests == design.Tests && array.Build(seed: 0).Fingerprint() == design.Fingerprint;
    }
}
