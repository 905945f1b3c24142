using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options for plates, volumes and robots.</summary>
internal sealed class BenchFlags
{
    private readonly Option<WorklistFormat?> _format = Flags.Choice<WorklistFormat>(
        "--worklist-format",
        "The robot that the worklist is for; no robot has run ours, so try it with water first. csv unless set."
    );
    private readonly Option<string?> _sourceLabware = Flags.Text(
        "--source-labware",
        "NAME",
        "The kind of sample plate: a Tecan rack type or an Opentrons load name."
    );
    private readonly Option<string?> _destinationLabware = Flags.Text(
        "--destination-labware",
        "NAME",
        "The same for the pool plates."
    );
    private readonly Option<string?> _liquidClass = Flags.Text("--liquid-class", "NAME", "A Tecan liquid class.");
    private readonly Option<double?> _volume = Flags.Real(
        "--volume",
        "MICROLITRES",
        "The volume of each transfer. 10 unless set."
    );
    private readonly Option<double?> _sampleVolume = Flags.Real(
        "--sample-volume",
        "MICROLITRES",
        "Refuse to draw more than this from a sample in all."
    );
    private readonly Option<double?> _poolCapacity = Flags.Real(
        "--pool-capacity",
        "MICROLITRES",
        "Refuse to put more than this in a pool's well."
    );
    private readonly Option<long?> _sourceWells = Flags.Whole(
        "--source-wells",
        "24|48|96|384",
        "The wells on a sample plate or rack. 96 unless set."
    );
    private readonly Option<long?> _destinationWells = Flags.Whole(
        "--destination-wells",
        "24|48|96|384",
        "The wells on a pool plate. 96 unless set."
    );
    private readonly Option<WellOrder?> _wellOrder = Flags.Choice<WellOrder>(
        "--well-order",
        "Plates fill down the columns (A1, B1) unless set to rows (A1, A2). A list that numbers its wells needs it."
    );

    public Option[] Robot => [_format, _sourceLabware, _destinationLabware, _liquidClass];

    public Option[] Volumes => [_volume, _sampleVolume, _poolCapacity];

    public Option[] Plates => [_sourceWells, _destinationWells, _wellOrder];

    public BenchOptions Read(ParseResult parsed)
    {
        BenchOptions defaults = new();
        return new()
        {
            WorklistFormat = parsed.GetValue(_format) ?? defaults.WorklistFormat,
            SourceLabware = parsed.GetValue(_sourceLabware),
            DestinationLabware = parsed.GetValue(_destinationLabware),
            LiquidClass = parsed.GetValue(_liquidClass),
            Volume = parsed.GetValue(_volume) ?? defaults.Volume,
            SampleVolume = parsed.GetValue(_sampleVolume),
            PoolCapacity = parsed.GetValue(_poolCapacity),
            SourceWells = parsed.GetValue(_sourceWells).AsInt(_sourceWells),
            DestinationWells = parsed.GetValue(_destinationWells).AsInt(_destinationWells),
            WellOrder = parsed.GetValue(_wellOrder),
        };
    }
}
