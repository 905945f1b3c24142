namespace GtDsl.Lab;

/// <summary>A table for the epMotion, which numbers its racks of samples from 1 to 4, and its racks of pools likewise.</summary>
internal sealed class EpmotionWorklist(BenchLayout bench) : Worklist(bench)
{
    private const int MostRacks = 4;

    /// <summary>What the older editor is reported to import.</summary>
    private const int MostTransfers = 500;

    public override string Robot => "an epMotion";

    public override (double Least, double Most, double? Step) Range => (1, 1_000, 0.1);

    protected override string LineEnd => WindowsLineEnd;

    protected override IEnumerable<string> Head =>
        [
            "Rack,Src.Barcode,Src.List Name,Dest.Barcode,Dest.List Name,,,",
            .. Enumerable.Range(1, MostRacks).Select(rack => $"{rack},,,,,,,"),
            ",,,,,,,",
            "Barcode ID,Rack,Source,Rack,Destination,Volume,Tool,Name",
        ];

    /// <summary>The smallest single-channel tool that takes the volume. Each is named for its most microlitres.</summary>
    private int ToolVolume =>
        Options.Volume switch
        {
            <= 50 => 50,
            <= 300 => 300,
            _ => 1_000,
        };

    private string Tool => "TS_" + Format.Plain(ToolVolume);

    public override void Check(Findings findings)
    {
        string sources = Racks(Bench.Source, "samples");
        string destinations = Racks(Bench.Destination, "pools");
        WarnOfSampleNames(IsPlain, "is plain ASCII with no comma, semicolon or quote, and is no formula", findings);
        findings.Note(
            $"Source racks: {sources}. Destination racks: {destinations}. Tool: {Tool}. {Untried("PoolMate")}"
        );
        DemandNewTips(
            $"the {Tool} with {ToolVolume} µL filter tips",
            "in the command, choose Pipette and not Multidispense, and change tips before each aspiration",
            findings
        );

        int transfers = Bench.Design.ByItem.Entries.Length;
        if (transfers > MostTransfers)
        {
            findings.Warn(
                $"The table has {Format.Count(transfers)} transfers, but the epMotion's older editor is reported to take only {MostTransfers}. "
                    + $"Check that all were imported, or split the table, with its first lines above each part."
            );
        }
    }

    protected override string Record(Transfer transfer) =>
        string.Join(
            ',',
            "",
            Format.Plain(Bench.Source.Number(transfer.From.Plate)),
            transfer.From.Well,
            Format.Plain(Bench.Destination.Number(transfer.To.Plate)),
            transfer.To.Well,
            Number(Options.Volume),
            Tool,
            IsPlain(transfer.Sample) ? transfer.Sample : ""
        );

    private static string Racks(Rack rack, string content)
    {
        if (rack.Plates.Count > MostRacks)
        {
            throw new OptionException(
                $"The {content} stand on {Format.Count(rack.Plates.Count)} plates, but an epMotion's table has {MostRacks}; use plates with more wells, or pool in several runs"
            );
        }

        return string.Join(", ", rack.Plates.Select(plate => $"{rack.Number(plate)} is {Format.Quote(plate)}"));
    }
}
