namespace GtDsl.Cli;

/// <summary>A line for each transfer, sample by sample, so that one tip can serve all of a sample's pools.</summary>
internal static class Worklist
{
    public static void Write(PoolingDesign design, Bench bench, TextWriter writer)
    {
        writer.Write("source_plate,source_well,destination_plate,destination_well,volume_ul,sample,pool\n");
        string volume = Format.Exact(bench.Volume);
        for (int item = 0; item < design.Items; item++)
        {
            (string plate, string well, string name) = (
                Cell.Protect(bench.Source.Name(bench.Source.Number(item))),
                bench.Source.Well(item),
                Cell.Protect(design.ItemName(item))
            );
            foreach (int test in design.TestsOf(item))
            {
                writer.Write(
                    Cell.Line([
                        plate,
                        well,
                        bench.Destination.Name(bench.Destination.Number(test)),
                        bench.Destination.Well(test),
                        volume,
                        name,
                        Cell.Protect(design.TestName(test)),
                    ]) + "\n"
                );
            }
        }
    }
}
