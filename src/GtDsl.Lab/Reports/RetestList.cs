namespace GtDsl.Lab;

/// <summary>The samples to test alone and where to find them. With its last column filled in, it is a file of retests.</summary>
internal static class RetestList
{
    private const string PlatePrefix = "Retests";

    /// <summary>A design of pools of one, each named after its sample.</summary>
    public static BenchLayout LayOut(PoolingDesign design, int[] items, BenchOptions options)
    {
        if (items.Length == 0)
            throw new OptionException($"No sample is to be retested");

        string[] names = [.. items.Select(design.ItemName)];
        NamedMatrix alone = new(
            Incidence.WithEqualRows(items.Length, 1, [.. Enumerable.Range(0, items.Length)]),
            names,
            names
        )
        {
            ItemPlaces =
            [
                .. items.Select(item =>
                    design.Matrix.ItemPlaces?[item] ?? Plate.Standard.Across(Plate.SamplePrefix, item)
                ),
            ],
            Batch = new() { Controls = design.Matrix.Batch.Controls },
        };
        BenchOptions ofRetests = options with
        {
            Batch = null,
            SourceWells = null,
            DestinationWells = options.DestinationWells ?? design.Matrix.TestPlaces?[0].Size.Wells,
        };
        return new BenchLayout(new PoolingDesign(alone), samples: null, ofRetests, PlatePrefix);
    }

    public static void Write(PoolingDesign design, ICalls calls, TextWriter writer)
    {
        DesignWells wells = new(design);
        writer.Write("sample,source_plate,source_well,reason,result\n");
        foreach ((int item, string reason) in calls.ToRetest)
        {
            PlateWell source = wells.Sample(item);
            string[] cells = [Cell.Protect(design.ItemName(item)), Cell.Protect(source.Plate), source.Well, reason, ""];
            writer.Write(Cell.Line(cells) + "\n");
        }
    }
}
