namespace GtDsl.Lab;

/// <summary>Gives each tube the place in the design that it would have in a full rack, so that a missing tube moves no other.</summary>
/// <param name="Items">The place of each of the list's samples, counted from 0.</param>
/// <param name="Label">Where the tube of a place would stand.</param>
internal sealed record KeptPlaces(int[] Items, Func<int, string> Label)
{
    /// <summary>Up to this many empty places are missing tubes. More of them, after the last tube, only mean that the batch is small.</summary>
    public const int MostMissing = 7;

    private static readonly WellOrder[] Orders = [WellOrder.Columns, WellOrder.Rows];

    public static string LabelOf(Place place, bool namesPlates) =>
        namesPlates ? $"{place.Well} of {Format.Quote(place.Plate)}" : place.Well;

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
            return LabelOf(place with { Plate = rack }, namesPlates);
        }

        return items.Contains(-1) ? null : new(items, Label);
    }

    /// <summary>By full racks, filled in the order in which the list goes through its wells if they then fit, and else in the other.</summary>
    public static KeptPlaces? ByFullRacks(Place[] tubes, int items, Plate plate, bool namesPlates) =>
        Orders
            .OrderBy(order => order != plate.Order)
            .Select(order =>
                ByWells(tubes, (plate with { Order = order }).Fill(Plate.SamplePrefix, items), namesPlates)
            )
            .OfType<KeptPlaces>()
            .OrderBy(kept => !kept.Items.SequenceEqual(kept.Items.Order()))
            .FirstOrDefault();

    /// <summary>The wells after each rack's last tube, in whichever order of filling leaves the most.</summary>
    public static Place[] UnusedWells(Place[] tubes)
    {
        IEnumerable<Place> AfterTheLast(IGrouping<string, Place> rack, WellOrder order)
        {
            Plate plate = new(tubes[0].Size, order);
            HashSet<Place> taken = [.. rack];
            return Enumerable
                .Range(0, plate.Size.Wells)
                .Reverse()
                .Select(index => plate.At(rack.Key, index))
                .TakeWhile(place => !taken.Contains(place));
        }

        return Orders
            .Select(order => tubes.GroupBy(tube => tube.Plate).SelectMany(rack => AfterTheLast(rack, order)).ToArray())
            .MaxBy(wells => wells.Length)!;
    }

    /// <summary>The places where a tube is missing.</summary>
    /// <param name="places">The size of the design.</param>
    /// <param name="unused">The labels of <see cref="UnusedWells"/>, since a rack may be filled in another order than the design.</param>
    public IEnumerable<string> Gaps(int places, IEnumerable<string> unused)
    {
        if (places - Items.Length <= MostMissing)
            return Enumerable.Range(0, places).Except(Items).Select(Label);
        return Enumerable.Range(0, Items.Max()).Except(Items).Select(Label).Except(unused);
    }
}
