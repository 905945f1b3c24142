using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>The table of the cherry-picking protocol, which finds plates by their slots and fills the other slots with tips.</summary>
internal sealed partial class OpentronsWorklist(BenchLayout bench) : Worklist(bench)
{
    /// <summary>An OT-2 has eleven slots, and one must be left for tips.</summary>
    private const int MostPlates = 10;

    /// <summary>Millimetres above the well's bottom: Opentrons' own default.</summary>
    private const string AspirationHeight = "1";

    private const double MicrolitresInAMillilitre = 1_000;

    public override string Robot => "an Opentrons";

    public override (double Least, double Most, double? Step) Range => (1, 1_000, 0.01);

    public override double? SourceCapacity => Capacity(SourceLabware);

    public override double? DestinationCapacity => Capacity(DestinationLabware);

    protected override IEnumerable<string> Head =>
        [
            "Source Labware,Source Slot,Source Well,Source Aspiration Height Above Bottom (in mm),"
                + "Dest Labware,Dest Slot,Dest Well,Volume (in ul)",
        ];

    private string SourceLabware => Options.SourceLabware ?? UsualLabware(Bench.Source.Size);

    private string DestinationLabware => Options.DestinationLabware ?? UsualLabware(Bench.Destination.Size);

    /// <summary>The smallest that takes the volume. The P300's filter tips hold only 200 µL.</summary>
    private string Pipette =>
        Options.Volume switch
        {
            <= 20 => "the P20 (p20_single_gen2) with 20 µL filter tips",
            <= 200 => "the P300 (p300_single_gen2) with 200 µL filter tips",
            _ => "the P1000 (p1000_single_gen2) with 1000 µL filter tips",
        };

    public override void Check(Findings findings)
    {
        CheckLabware(BenchOption.SourceLabware, BenchOption.SourceWells, SourceLabware, Bench.Source.Size);
        CheckLabware(
            BenchOption.DestinationLabware,
            BenchOption.DestinationWells,
            DestinationLabware,
            Bench.Destination.Size
        );
        int plates = Bench.Source.Plates.Count + Bench.Destination.Plates.Count;
        if (plates > MostPlates)
        {
            throw new OptionException(
                $"The layout has {Format.Count(plates)} plates, but an Opentrons has room for {MostPlates} beside its tips; use plates with more wells, or pool in several runs"
            );
        }

        IEnumerable<string> slots = Bench
            .Source.Plates.Concat(Bench.Destination.Plates)
            .Select((plate, index) => $"{Format.Quote(plate)} in slot {index + 1}");
        findings.Note($"Put {string.Join(", ", slots)}. {Untried("Opentrons' cherry-picking protocol")}");
        DemandNewTips(Pipette, "set the protocol's tip_reuse to 'always', which means always a new one", findings);
        if (Options.SourceLabware is null)
        {
            findings.Warn(
                $"The samples are taken to be in {SourceLabware}; if they are not, set {BenchOption.SourceLabware}."
            );
        }

        if (Options.DestinationLabware is null)
        {
            findings.Warn(
                $"The pools are taken to be in {DestinationLabware}; if not, set {BenchOption.DestinationLabware}."
            );
        }
    }

    protected override string Record(Transfer transfer) =>
        string.Join(
            ',',
            SourceLabware,
            Format.Plain(Bench.Source.Number(transfer.From.Plate)),
            transfer.From.Well,
            AspirationHeight,
            DestinationLabware,
            Format.Plain(Bench.Source.Plates.Count + Bench.Destination.Number(transfer.To.Plate)),
            transfer.To.Well,
            Number(Options.Volume)
        );

    private static string UsualLabware(PlateSize size) =>
        size.Wells switch
        {
            24 => "opentrons_24_tuberack_nest_1.5ml_snapcap",
            48 => "corning_48_wellplate_1.6ml_flat",
            96 => "nest_96_wellplate_2ml_deep",
            384 => "corning_384_wellplate_112ul_flat",
            _ => throw new ArgumentOutOfRangeException(nameof(size)),
        };

    private static void CheckLabware(LabOption labware, LabOption wells, string name, PlateSize size)
    {
        if (!LoadName().IsMatch(name))
        {
            throw new OptionException(
                $"{labware} must be a load name of small letters, digits, '_' and '.', such as {UsualLabware(size)}, but is {Format.Quote(name)}",
                new(labware)
            );
        }

        if (Cell.Number(WellCount().Match(name).Groups[1].Value) is not double count || count == size.Wells)
            return;

        Sentence cause = $"{labware} {name} has {Format.Exact(count)} wells, but the layout has {size.Wells}";
        throw PlateSize.WithWells(count) is { } named
            ? new OptionException(cause, new(wells, Format.Plain(named.Wells)), $"; set {wells}")
            : new OptionException(cause, new(labware), $"; use labware of 24, 48, 96 or 384 wells");
    }

    /// <summary>A load name states what a well holds, as in "200ul" or "1.5ml".</summary>
    private static double? Capacity(string name)
    {
        GroupCollection groups = WellVolume().Match(name).Groups;
        return Cell.Number(groups[1].Value) * (groups[2].Value == "ml" ? MicrolitresInAMillilitre : 1);
    }

    [GeneratedRegex(@"^[a-z0-9._]+\z")]
    private static partial Regex LoadName();

    [GeneratedRegex("_([0-9]+)_(?:well_?plate|tube_?rack|aluminumblock|reservoir)")]
    private static partial Regex WellCount();

    [GeneratedRegex(@"_([0-9]+(?:\.[0-9]+)?)(ul|ml)(?:_|$)")]
    private static partial Regex WellVolume();
}
