namespace GtDsl.Lab;

/// <summary>Our own table, which is safe to open in a spreadsheet.</summary>
internal sealed class CsvWorklist(BenchLayout bench) : Worklist(bench)
{
    public override string Robot => "a worklist";

    /// <summary>From a nanolitre to a litre: anything else is a slip in the unit.</summary>
    public override (double Least, double Most, double? Step) Range => (0.001, 1_000_000, null);

    protected override IEnumerable<string> Head =>
        ["source_plate,source_well,destination_plate,destination_well,volume_ul,sample,pool"];

    public override void Check(Findings findings)
    {
        // Every name can be written, in quotes or after an apostrophe.
    }

    protected override string Record(Transfer transfer) =>
        Cell.Line([
            Cell.Protect(transfer.From.Plate),
            transfer.From.Well,
            Cell.Protect(transfer.To.Plate),
            transfer.To.Well,
            Format.Exact(Options.Volume),
            Cell.Protect(transfer.Sample),
            Cell.Protect(transfer.Pool),
        ]);
}
