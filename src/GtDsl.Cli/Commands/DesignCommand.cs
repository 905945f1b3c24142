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
        "Sample names, with their wells or in the order in which they fill the plates."
    );
    private readonly Option<string?> _sampleColumn = Flags.Text(
        "--sample-column",
        "NAME",
        "The column of names, where that file has several."
    );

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
        "Also write each transfer, as CSV for a pipetting robot."
    );
    private readonly Option<string?> _plateMap = Flags.Text(
        "--plate-map",
        "FILE",
        "Also write a printable HTML map of the plates."
    );
    private readonly Option<double?> _volume = Flags.Real(
        "--volume",
        "MICROLITRES",
        "The volume of each transfer. 10 unless set."
    );
    private readonly Option<long?> _sourceWells = Flags.Whole(
        "--source-wells",
        "96|384",
        "The wells on a sample plate. 96 unless set."
    );
    private readonly Option<long?> _destinationWells = Flags.Whole(
        "--destination-wells",
        "96|384",
        "The wells on a pool plate. 96 unless set."
    );
    private readonly Option<WellOrder?> _wellOrder = Flags.Choice<WellOrder>(
        "--well-order",
        "Plates fill down the columns (A1, B1) unless set to rows (A1, A2)."
    );
    private readonly Option<bool> _force = Flags.Force();
    private readonly Option<OutputFormat?> _format = Flags.Format();

    public DesignCommand(Terminal terminal)
        : base("design", About)
    {
        _terminal = terminal;
        this.AddAll([_items, .. _family.All, _seed, _out, _samples, _sampleColumn, _from, .. _files.All]);
        this.AddAll(_worklist, _plateMap, _volume, _sourceWells, _destinationWells, _wellOrder, _force, _format);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetValue(_out)!;
        string? worklist = parsed.GetValue(_worklist);
        string? plateMap = parsed.GetValue(_plateMap);
        OutputFiles output = new(
            [path, worklist, plateMap],
            [parsed.GetValue(_samples), parsed.GetValue(_from)],
            parsed.GetValue(_force)
        );

        SampleList? samples = ReadSamples(parsed);
        List<string> notes = [.. samples?.Notes ?? []];
        PoolingDesign design = Build(parsed, samples?.Names.Count, notes);
        design = samples?.NameSamplesOf(design) ?? design;

        BenchLayout? bench = null;
        if (worklist is null && plateMap is null)
            parsed.Forbid("without --worklist or --plate-map", _volume, _sourceWells, _destinationWells, _wellOrder);
        else
            bench = LayOut(parsed, design, samples, notes);

        output.Write(path, design.Write);
        if (bench is not null)
        {
            output.Write(worklist, bench.WriteWorklist);
            output.Write(plateMap, bench.WritePlateMap);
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

    private SampleList? ReadSamples(ParseResult parsed) =>
        parsed.GetValue(_samples) is { } path
            ? SampleList.Read(LabFile.Load(path), _files.Read<ReadOptions>(parsed), parsed.GetValue(_sampleColumn))
            : null;

    private BenchLayout LayOut(ParseResult parsed, PoolingDesign design, SampleList? samples, List<string> notes)
    {
        BenchOptions defaults = new();
        BenchOptions options = new()
        {
            SourceWells = parsed.GetValue(_sourceWells).AsInt(_sourceWells) ?? defaults.SourceWells,
            DestinationWells = parsed.GetValue(_destinationWells).AsInt(_destinationWells) ?? defaults.DestinationWells,
            WellOrder = parsed.GetValue(_wellOrder) ?? defaults.WellOrder,
            Volume = parsed.GetValue(_volume) ?? defaults.Volume,
        };
        BenchLayout bench = new(design, samples, options);
        foreach (string warning in bench.Warnings)
            _terminal.Warn("warning: " + warning);
        notes.Add(bench.Description);
        return bench;
    }

    private PoolingDesign Build(ParseResult parsed, int? samplesListed, List<string> notes)
    {
        if (parsed.GetValue(_from) is { } from)
        {
            parsed.Forbid("with --from", [_items, _seed, .. _family.All]);
            LabDesign read = _files.ReadDesign(parsed, from);
            notes.AddRange(read.Notes);
            return read.Design;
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
