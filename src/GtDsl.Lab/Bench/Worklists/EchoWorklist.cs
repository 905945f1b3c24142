namespace GtDsl.Lab;

/// <summary>A pick list for the Echo, which moves droplets by sound and counts in nanolitres.</summary>
internal sealed class EchoWorklist(BenchLayout bench) : Worklist(bench)
{
    private const double NanolitresInAMicrolitre = 1_000;
    private const int SourceWells = 384;
    private const double Droplet = 0.0025;
    private const double DropletOfThe525 = 0.025;

    /// <summary>The microlitres between the fullest and the emptiest that the usual source plate of 384 wells works with.</summary>
    private const double WorkingVolume = 50;

    public override string Robot => "an Echo";

    public override (double Least, double Most, double? Step) Range => (Droplet, WorkingVolume, Droplet);

    protected override IEnumerable<string> Head =>
        ["Source Plate Name,Source Well,Destination Plate Name,Destination Well,Transfer Volume"];

    private string Nanolitres => Number(Math.Round(Options.Volume * NanolitresInAMicrolitre, 1));

    public override void Check(Findings findings)
    {
        CheckPlateNames(IsPlain, "is plain ASCII with no comma, semicolon or quote, and no '=', '+', '-' or '@' first");
        findings.Note($"Each transfer is {Nanolitres} nL. {Untried("Plateo and kithairon")}");
        if (!Volumes.IsMultiple(Options.Volume, DropletOfThe525))
            findings.Note($"An Echo 525 can't do this volume: it moves multiples of 25 nL.");

        if (Bench.Source.Size.Wells != SourceWells)
        {
            findings.Warn(
                $"The samples stand on plates of {Bench.Source.Size.Wells} wells, but an Echo's source plates have {SourceWells}. "
                    + $"Move them to such plates, and set {BenchOption.SourceWells.SetTo(Format.Plain(SourceWells))}."
            );
        }

        double drawn = Options.Volume * Bench.Design.ByItem.RowWeights().Most;
        if (Options.SampleVolume is null && drawn > WorkingVolume)
        {
            findings.Warn(
                $"A sample gives up to {Number(drawn)} µL, but an Echo can draw only about {Number(WorkingVolume)} µL from a well. Lower {BenchOption.Volume}, which is in microlitres."
            );
        }
    }

    protected override string Record(Transfer transfer) =>
        string.Join(',', transfer.From.Plate, transfer.From.Well, transfer.To.Plate, transfer.To.Well, Nanolitres);
}
