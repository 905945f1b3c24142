namespace GtDsl.Lab;

/// <summary>A table for the epMotion, which numbers its racks of samples from 1 to 4, and its racks of pools likewise.</summary>
internal sealed class EpmotionWorklist(BenchLayout bench) : Worklist(bench)
{
    private const int MostRacks = 4;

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
    private string Tool =>
        Options.Volume switch
        {
            <= 50 => "TS_50",
            <= 300 => "TS_300",
            _ => "TS_1000",
        };

    public override void Check(Findings findings)
    {
        string sources = Racks(Bench.Source, "samples");
        string destinations = Racks(Bench.Destination, "pools");
        WarnOfSampleNames(IsPlain, "is plain ASCII with no comma, semicolon or quote, and is no formula", findings);
        findings.Note(
            $"Source racks: {sources}. Destination racks: {destinations}. Tool: {Tool}. {Untried("PoolMate")}"
        );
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
