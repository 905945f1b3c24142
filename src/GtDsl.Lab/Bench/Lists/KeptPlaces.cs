namespace GtDsl.Lab;

/// <summary>Gives each tube the place in the design that it would have in a full rack, so that a missing tube moves no other.</summary>
/// <param name="Items">The place of each of the list's samples, counted from 0.</param>
/// <param name="Label">Where the tube of a place would stand.</param>
internal sealed record KeptPlaces(int[] Items, Func<int, string> Label)
{
    /// <summary>For a list with a line for each place.</summary>
    public static KeptPlaces ByLines(SampleTable table, Func<Row, string> label) =>
        new([.. Enumerable.Range(0, table.Body.Count).Where(line => table.HasSample(table.Body[line]))], item =>
            item < table.Body.Count ? label(table.Body[item]) : $"place {Format.Plain(item + 1)}"
        );

    /// <summary>By the wells that a design has for its samples. Racks count by their order. Null if a tube stands elsewhere.</summary>
    public static KeptPlaces? ByWells(Place[] tubes, Place[] ofDesign, bool namesPlates)
    {
        Rack racks = new(tubes, howFilled: "");
        Rack plates = new(ofDesign, howFilled: "");
        Dictionary<(int, string), int> itemAt = Enumerable
            .Range(0, ofDesign.Length)
            .ToDictionary(item => (plates.Number(ofDesign[item].Plate), ofDesign[item].Well));
        int[] items = [.. tubes.Select(tube => itemAt.GetValueOrDefault((racks.Number(tube.Plate), tube.Well), -1))];

        string Label(int item)
        {
            Place place = ofDesign[item];
            string rack = racks.Plates.ElementAtOrDefault(plates.Number(place.Plate) - 1) ?? place.Plate;
            return namesPlates ? $"{place.Well} of {Format.Quote(rack)}" : place.Well;
        }

        return items.Contains(-1) ? null : new(items, Label);
    }

    /// <summary>By full racks, filled in the order in which the list goes through its wells if they then fit, and else in the other.</summary>
    public static KeptPlaces? ByFullRacks(Place[] tubes, int items, Plate plate, bool namesPlates) =>
        new[] { WellOrder.Columns, WellOrder.Rows }
            .OrderBy(order => order != plate.Order)
            .Select(order =>
                ByWells(tubes, (plate with { Order = order }).Fill(Plate.SamplePrefix, items), namesPlates)
            )
            .OfType<KeptPlaces>()
            .OrderBy(kept => !kept.Items.SequenceEqual(kept.Items.Order()))
            .FirstOrDefault();

    /// <summary>Where the samples stand if the design pools the rows and columns of such plates; null if it does not.</summary>
    public static Place[]? WellsOfArray(PoolingDesign design, PlateSize size)
    {
        ArrayBlueprint array = new(design.Items, size.Rows, size.Columns);
        bool isArray = array.Tests == design.Tests && array.Build(seed: 0).Fingerprint() == design.Fingerprint;
        return isArray ? new Plate(size, WellOrder.Columns).Fill(Plate.SamplePrefix, design.Items) : null;
    }

    /// <summary>The places without a tube. A long run of them at the end only means that the batch is small.</summary>
    public IEnumerable<string> Gaps(int places)
    {
        int used = Items.Max() + 1;
        int end = places - used < PlateSize.Standard.Rows ? places : used;
        return Enumerable.Range(0, end).Except(Items).Select(Label);
    }
}
