namespace GtDsl.Lab;

/// <summary>A line for each transfer, sample by sample, so that one tip can serve all of a sample's pools.</summary>
internal static class Worklist
{
    public static void Write(BenchLayout bench, TextWriter writer)
    {
        writer.Write("source_plate,source_well,destination_plate,destination_well,volume_ul,sample,pool\n");
        for (int item = 0; item < bench.Design.Items; item++)
        {
            foreach (int test in bench.Design.TestsOf(item))
                writer.Write(Cell.Line(Transfer(bench, item, test)) + "\n");
        }
    }

    private static string[] Transfer(BenchLayout bench, int item, int test) =>
        [
            Cell.Protect(bench.Source.Name(bench.Source.Number(item))),
            bench.Source.Well(item),
            bench.Destination.Name(bench.Destination.Number(test)),
            bench.Destination.Well(test),
            Format.Exact(bench.Volume),
            Cell.Protect(bench.Design.ItemName(item)),
            Cell.Protect(bench.Design.TestName(test)),
        ];
}
