using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary><c>gtdsl design</c>.</summary>
internal sealed class DesignCommand : Command
{
    private const string About = """
        Write a design file, and on request a pipetting worklist and a plate map.

        Examples:
          gtdsl design --items 384 --tests-per-item 6 --items-per-test 48 --seed 1 --out design.csv
          gtdsl design --samples samples.csv --tests-per-item 6 --items-per-test 48 --out design.csv --worklist robot.csv
          gtdsl design --from our-matrix.xlsx --out design.csv --plate-map map.html
          gtdsl design --from searched.csv --samples racks.csv --out design.csv --worklist run.gwl --worklist-format tecan
          gtdsl design --protocol lab.json --batch Tuesday --samples rack.csv --out design.csv --worklist run.gwl
        """;

    /// <summary>Certifying takes a step for each pair of samples in a pool, and is left out past this many.</summary>
    private const double MostCertifyingSteps = 1e8;

    private readonly Terminal _terminal;
    private readonly FileOptions _files = new();
    private readonly Option<long?> _items = Flags.Whole(
        "--items",
        "N",
        "The number of samples, unless --samples lists them."
    );
    private readonly Option<string?> _samples = Flags.Text(
        "--samples",
        "FILE",
        "A rack scan, or sample names with their wells or in the order in which they fill the plates."
    );
    private readonly LabFlags<SampleListOptions> _list = new(SampleListOption.Table);
    private readonly LabFlags<ReadOptions> _controls = new(ReadOption.Controls);
    private readonly LabFlags<BenchOptions> _bench = new(BenchOption.Table);
    private readonly FamilyOptions<long?> _family = new(Flags.Whole);
    private readonly Option<long?> _seed = Flags.Whole("--seed", "X", "Names the matrix. 0 unless set.");
    private readonly Option<string?> _from = Flags.Text(
        "--from",
        "FILE",
        "Take the design from this file, in any layout."
    );
    private readonly Option<string?> _out = Flags.Text("--out", "FILE", "The design file to write.", required: true);
    private readonly Option<string?> _worklist = Flags.Text(
        "--worklist",
        "FILE",
        "Also write each transfer, for a person or a pipetting robot."
    );
    private readonly Option<string?> _plateMap = Flags.Text(
        "--plate-map",
        "FILE",
        "Also write a printable HTML map of the plates."
    );
    private readonly Option<string?> _poolNames = Flags.Text(
        "--pool-names",
        "FILE",
        "Also write each pool's well and name, for the instrument's plate setup."
    );
    private readonly ProtocolFlags _protocol = new();
    private readonly AssayFlags _assay = new("The design file remembers it.");
    private readonly Option<bool> _force = Flags.Force();
    private readonly Option<OutputFormat?> _format = Flags.Format();

    public DesignCommand(Terminal terminal)
        : base("design", About)
    {
        _terminal = terminal;
        this.AddAll([
            _items,
            .. _family.All,
            _seed,
            _out,
            _samples,
            .. _list.All,
            .. _controls.All,
            _from,
            .. _files.All,
        ]);
        this.AddAll([
            _worklist,
            _plateMap,
            _poolNames,
            .. _bench.All,
            .. _protocol.All,
            .. _assay.All,
            _force,
            _format,
        ]);
        SetAction(Run);
    }

    private Option[] RobotFlags =>
        _bench.Of(
            BenchOption.WorklistFormat,
            BenchOption.SourceLabware,
            BenchOption.DestinationLabware,
            BenchOption.LiquidClass
        );

    private Option[] VolumeFlags => _bench.Of(BenchOption.Volume, BenchOption.SampleVolume, BenchOption.PoolCapacity);

    private Option[] PlateFlags =>
        _bench.Of(
            BenchOption.SourceWells,
            BenchOption.DestinationWells,
            BenchOption.WellOrder,
            BenchOption.Batch,
            BenchOption.NegativeControlWells,
            BenchOption.PositiveControlWells
        );

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetValue(_out)!;
        string? worklist = parsed.GetValue(_worklist);
        string? plateMap = parsed.GetValue(_plateMap);
        OutputFiles output = new(
            [path, worklist, plateMap, parsed.GetValue(_poolNames), _protocol.Output(parsed)],
            [parsed.GetValue(_samples), parsed.GetValue(_from), _protocol.Input(parsed), _assay.PastCtsPath(parsed)],
            parsed.GetValue(_force)
        );

        bool pipettes = (worklist ?? plateMap ?? parsed.GetValue(_poolNames)) is not null;
        bool savesProtocol = _protocol.Output(parsed) is not null;
        if (worklist is null && !savesProtocol)
            parsed.Forbid("without --worklist", RobotFlags);
        if (!pipettes && !savesProtocol)
            parsed.Forbid("without --worklist or --plate-map", VolumeFlags);

        Protocol? protocol = _protocol.Read(parsed);
        BenchOptions options = _bench.Read(parsed, protocol?.Bench ?? new());
        SampleList? samples = ReadSamples(parsed, protocol);
        List<string> notes = [.. ToolVoices.Usual.Say(samples?.Findings.Notes ?? [])];
        PoolingDesign whole = WithAssay(parsed, Build(parsed, samples?.PlacesOn(options), protocol, notes), protocol);
        PoolingDesign design = whole;
        if (pipettes)
        {
            BenchLayout bench = new(design, samples, options);
            _terminal.Warnings(ToolVoices.Usual.Say(bench.Findings.Warnings));
            notes.AddRange([bench.Description, .. ToolVoices.Usual.Say(bench.Findings.Notes)]);
            design = bench.Design;
            output.Write(path, design.Write);
            output.Write(worklist, bench.WriteWorklist, bench.WorklistEncoding);
            output.Write(plateMap, bench.WritePlateMap);
            output.Write(parsed.GetValue(_poolNames), bench.WritePoolNames);
        }
        else
        {
            design = WithNamesAndWells(parsed, design, samples, options, notes);
            output.Write(path, design.Write);
        }

        if (savesProtocol)
        {
            output.Write(
                _protocol.Output(parsed),
                ProtocolOf(parsed, design.Items == whole.Items ? design : whole, protocol).Write
            );
        }

        if (protocol is not null && samples is not null && design.Matrix.Batch.Name is null)
        {
            _terminal.Warnings([
                "This batch has no name, so another day's results would not be refused. Give it one with --batch.",
            ]);
        }

        Certificate? certificate = Certificate.Work(design.ByItem) <= MostCertifyingSteps ? design.Certify() : null;
        if (certificate?.IdenticalItems is var (first, second))
        {
            _terminal.Warn(
                $"warning: {Format.Quote(design.ItemName(first))} and {Format.Quote(design.ItemName(second))} share all their pools, so no result can tell them apart."
            );
        }

        _terminal.Print(
            parsed.GetValue(_format) ?? OutputFormat.Table,
            notes,
            new Facts
            {
                { "items", design.Items },
                { "tests", design.Tests },
                { "seed", design.Seed },
                { "fingerprint", design.Fingerprint },
                { "certifiedDefectives", certificate?.Defectives },
                { "designFile", path },
                { "worklist", worklist },
                { "plateMap", plateMap },
            }
        );
        return ExitCode.Success;
    }

    private Protocol ProtocolOf(ParseResult parsed, PoolingDesign design, Protocol? earlier) =>
        new(
            design,
            _list.Over(parsed, _controls.Over(parsed, _files.Over(parsed, earlier?.SampleSettings))),
            _bench.Over(parsed, earlier?.BenchSettings),
            _controls.Over(parsed, earlier?.ResultsSettings)
        );

    private PoolingDesign WithAssay(ParseResult parsed, PoolingDesign design, Protocol? protocol) =>
        _assay.Read(parsed, _terminal, protocol?.Assay ?? design.RememberedAssay()) is { } assay
            ? design.Remembering(assay)
            : design;

    private SampleList? ReadSamples(ParseResult parsed, Protocol? protocol)
    {
        if (parsed.GetValue(_samples) is not { } path)
        {
            parsed.Forbid(
                "without --samples",
                [.. _list.All.Except(_list.Of(SampleListOption.SampleColumn)), .. _controls.All]
            );
            return null;
        }

        // A protocol keeps places from its first day, or a tube missing then would leave it too small for a full rack.
        SampleListOptions usual = _protocol.Output(parsed) is null ? new() : new() { SparePlaces = SparePlaces.Keep };
        SampleList samples = SampleList.Read(
            LabFile.Load(path),
            _list.Read(parsed, _controls.Read(parsed, _files.Read(parsed, protocol?.Samples ?? usual)))
        );
        _terminal.Warnings(ToolVoices.Usual.Say(samples.Findings.Warnings));
        return samples;
    }

    /// <summary>With nothing to pipette, wells serve only the retest list, so a list whose wells can't be read still names the samples.</summary>
    private PoolingDesign WithNamesAndWells(
        ParseResult parsed,
        PoolingDesign design,
        SampleList? samples,
        BenchOptions options,
        List<string> notes
    )
    {
        if (
            samples is null
            && options == new BenchOptions()
            && PlateFlags.All(option => parsed.GetResult(option) is null)
        )
        {
            return design;
        }

        try
        {
            BenchLayout bench = new(design, samples, options);
            if (bench.Design.Items < design.Items || ArrayPlates.IsArray(design))
                _terminal.Warnings(ToolVoices.Usual.Say(bench.Findings.Warnings));
            notes.AddRange(ToolVoices.Usual.Say(bench.Findings.Notes));
            return bench.Design;
        }
        catch (LabFileException error) when (samples is not null)
        {
            PoolingDesign named = samples.NameSamplesOf(design);
            BatchNames.RefuseReuse(design, named, options.Batch);
            if (options.Batch is { } batch)
                named = new(BatchNames.Apply(named.Matrix, batch), named.Parameters, named.Seed);
            _terminal.Warnings([$"The design file will not have the samples' wells. {ToolVoices.Say(error)}"]);
            return named;
        }
    }

    private PoolingDesign Build(ParseResult parsed, int? samplesListed, Protocol? protocol, List<string> notes)
    {
        if (parsed.GetValue(_from) is { } from)
        {
            parsed.Forbid("with --from", [_items, _seed, .. _family.All]);
            LabDesign read = _files.ReadDesign(parsed, from);
            notes.AddRange(ToolVoices.Usual.Say(read.Findings.Notes));
            return read.Design;
        }

        Option[] sizes = [_items, _seed, .. _family.All];
        if (protocol is not null && sizes.All(option => parsed.GetResult(option) is null))
        {
            notes.Add($"Design: {protocol.Design}, from the protocol.");
            return protocol.Design;
        }

        (Family family, (string Name, long? Value)[] arguments) = _family.Read(parsed);
        long items = parsed.GetValue(_items)
            ?? samplesListed
            ?? throw new UsageException("Give --items, --samples or --from.");
        long ValueOf(string name) =>
            name == ParameterNames.Items ? items : arguments.Single(argument => argument.Name == name).Value!.Value;
        PoolingDesign design = PoolingDesign.Create(family.Create(ValueOf).Checked(), parsed.GetValue(_seed) ?? 0);
        notes.Add($"Design: {design}.");
        return design;
    }
}
