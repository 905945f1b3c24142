using GtDsl;
using GtDsl.Lab;
using static Facts;

/// <summary>Sample lists, worklists, and design files of both versions.</summary>
static class Pooling
{
    private const string Rack = """
        Rack,Position,Barcode,Owner,Prior
        RK07,A1,007,ann,0.01
        RK07,A2,Zoë,bo,5%
        RK07,B1,=1+1,cy,0.2
        RK08,H12,T4,di,0.01
        """;

    private static readonly PoolingDesign Grid = PoolingDesign.Create(DesignParameters.ReedSolomon(4, 2, 2));

    private static readonly SampleListOptions ByBarcode = new SampleListOptions()
        .With("--sample-column", "Barcode")
        .With("--well-column", "Position")
        .With("--plate-column", "Rack");

    public static void Store()
    {
        File.WriteAllLines("version-1.csv", LinesOf(NearRegular.Design.Write));
        File.WriteAllLines("version-2.csv", LinesOf(Bench(new() { DestinationWells = 24 }).Design.Write));
    }

    public static void Run()
    {
        SampleList samples = SampleList.Read(FileOf(Rack), ByBarcode);
        Print("samples", samples.Names, samples.Names.Select(name => samples.Priors[name]));
        PrintDesign("named", samples.NameSamplesOf(Grid));
        SampleList few = SampleList.Read(FileOf("a\nb\nc\n"), new SampleListOptions().With("--spare-places", "drop"));
        PrintDesign("with spare places", few.NameSamplesOf(Grid));

        foreach (string path in new[] { "version-1.csv", "version-2.csv" })
        {
            PoolingDesign design = LabDesign.Read(LabFile.Load(path)).Design;
            DesignWells wells = new(design);
            PlateWell last = wells.Sample(design.Items - 1);
            Print(path, design.Fingerprint, PoolingDesign.Load(path).Fingerprint);
            Print(
                $"{path} wells",
                last.Plate,
                last.Well,
                wells.Pool(3).Well,
                wells.SampleWellsAreAssumed,
                wells.PoolWellsAreAssumed
            );
            PrintDesign($"{path} written again", design);
        }

        WriteWorklists();
    }

    private static void WriteWorklists()
    {
        BenchOptions options = new BenchOptions()
            .With("--source-wells", "384")
            .With("--destination-wells", "48")
            .With("--well-order", "rows")
            .With("--volume", "2.5")
            .With("--sample-volume", "50")
            .With("--pool-capacity", "100");
        Print("bench", options.SourceWells, options.DestinationWells, options.WellOrder, options.Volume);
        Print("bench limits", options.SampleVolume, options.PoolCapacity);
        PrintCells("worklist", Bench(options).WriteWorklist);
        PrintCells("echo", Bench(options.With("--worklist-format", "echo")).WriteWorklist);

        BenchLayout tecan = Bench(
            options
                .With("--worklist-format", "tecan")
                .With("--source-labware", "Tubes")
                .With("--destination-labware", "Deep")
                .With("--liquid-class", "Water")
        );
        Print("tecan file", tecan.WorklistExtension, tecan.WorklistEncoding.WebName);
        PrintLines("tecan", LinesOf(tecan.WriteWorklist));
        Print("plate map", LinesOf(tecan.WritePlateMap).Any(line => line.Contains("RK08")));

        // How these robots are told to handle their tips may be corrected.
        foreach (WorklistFormat format in new[] { WorklistFormat.Opentrons, WorklistFormat.Epmotion })
            Print(
                $"{format}",
                LinesOf(Bench(new() { WorklistFormat = format }).WriteWorklist).Any(line => line.Contains("H12"))
            );
    }

    private static BenchLayout Bench(BenchOptions options) =>
        new(Grid, SampleList.Read(FileOf(Rack), ByBarcode), options);
}
