namespace GtDsl.Lab;

/// <summary>The samples to test alone and where to find them. With its last column filled in, it is a file of retests.</summary>
internal static class RetestList
{
    public static void Write(
        PoolingDesign design,
        Findings findings,
        IReadOnlyDictionary<int, PoolResult> retests,
        TextWriter writer
    )
    {
        DesignWells wells = new(design);
        void Line(int item, string reason)
        {
            PlateWell source = wells.Sample(item);
            writer.Write(
                Cell.Line([Cell.Protect(design.ItemName(item)), Cell.Protect(source.Plate), source.Well, reason, ""])
                    + "\n"
            );
        }

        writer.Write("sample,source_plate,source_well,reason,result\n");
        foreach (int item in findings.Unresolved)
            Line(item, "unresolved");

        // If such a pool is rightly positive, one of its samples is wrongly listed as negative.
        IEnumerable<int> doubted = findings
            .UnexplainedPools.SelectMany(test => design.ItemsIn(test).ToArray())
            .Distinct()
            .Order();
        foreach (int item in doubted.Where(item => retests.GetValueOrDefault(item) == PoolResult.NoResult))
            Line(item, "in an unexplained pool");
    }
}
