namespace GtDsl.Lab;

/// <summary>The samples to test alone and where to find them. With its last column filled in, it is a file of retests.</summary>
internal static class RetestList
{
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
