using System.CommandLine;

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
    private readonly Option<long?> _rounds = Flags.Whole(
        "--tests-per-item",
        "R",
        "The pools that each sample goes into."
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
        this.AddAll([_items, _rounds, .. _family.All, _seed, _out, _samples, _sampleColumn, _from, .. _files.All]);
        this.AddAll(_worklist, _plateMap, _volume, _sourceWells, _destinationWells, _wellOrder, _force, _format);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        (string path, string? worklist, string? plateMap) = (
            parsed.GetValue(_out)!,
            parsed.GetValue(_worklist),
            parsed.GetValue(_plateMap)
        );
        OutputFiles output = new(
            [path, worklist, plateMap],
            [parsed.GetValue(_samples), parsed.GetValue(_from)],
            parsed.GetValue(_force)
        );
        SampleList? samples = parsed.GetValue(_samples) is { } list
            ? _files.ReadSamples(parsed, list, parsed.GetValue(_sampleColumn))
            : null;
        PoolingDesign design = Build(parsed, samples?.Names);
        if (worklist is null && plateMap is null)
            parsed.Forbid("without --worklist or --plate-map", _volume, _sourceWells, _destinationWells, _wellOrder);
        Bench? bench = worklist is null && plateMap is null ? null : LayOut(parsed, design, samples);

        output.Write(path, design.Write);
        output.Write(worklist, writer => Worklist.Write(design, bench!, writer));
        output.Write(plateMap, writer => PlateMap.Write(design, bench!, writer));

        // The check takes a step for each pair of samples in a pool.
        Certificate? certificate = Certificate.Work(design.ByItem) <= 1e8 ? design.Certify() : null;
        if (certificate?.IdenticalItems is var (first, second))
        {
            _terminal.Warn(
                $"warning: {Format.Quote(design.ItemName(first))} and {Format.Quote(design.ItemName(second))} share all their pools, so no result can tell them apart."
            );
        }

        _terminal.Print(
            parsed.GetValue(_format) ?? OutputFormat.Table,
            _files.Notes,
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

    private Bench LayOut(ParseResult parsed, PoolingDesign design, SampleList? samples)
    {
        WellOrder order = parsed.GetValue(_wellOrder) ?? WellOrder.Columns;
        Plate source = Plate.Of(parsed.GetValue(_sourceWells) ?? 96, order),
            destination = Plate.Of(parsed.GetValue(_destinationWells) ?? 96, order);
        Rack? listed = samples is null
            ? null
            : InputException.Reading(parsed.GetValue(_samples)!, () => samples.Places(source));
        if (listed is null && samples?.FirstGap is int line)
        {
            _terminal.Warn(
                $"warning: Line {Format.Plain(line)} of the sample list is empty, but no well is skipped for it. To leave wells empty, add a column headed 'well'."
            );
        }

        double volume = parsed.GetValue(_volume) ?? 10;
        Bench bench = new(
            listed ?? new(source, "Samples", design.Items),
            new(destination, "Pools", design.Tests),
            volume > 0 ? volume : throw new UsageException("--volume must be above 0.")
        );
        _files.Notes.Add(bench.Describe(design));
        return bench;
    }

    private PoolingDesign Build(ParseResult parsed, string[]? names)
    {
        PoolingDesign design;
        if (parsed.GetValue(_from) is { } from)
        {
            parsed.Forbid("with --from", [_items, _rounds, _seed, .. _family.All]);
            design = _files.ReadDesign(parsed, from).Design;
        }
        else
        {
            (DesignFamily family, long? size) = _family.Read(parsed);
            long items = parsed.GetValue(_items)
                ?? names?.Length
                ?? throw new UsageException("Give --items, --samples or --from.");
            int rounds = parsed.GetValue(_rounds).AsInt(_rounds)
                ?? throw new UsageException("Give --tests-per-item; 'gtdsl plan' finds a good value.");
            design = PoolingDesign.Create(
                DesignParameters.Checked(family, items, rounds, size!.Value),
                parsed.GetValue(_seed) ?? 0
            );
            _files.Notes.Add($"Design: {design}.");
        }

        return names is null ? design
            : names.Length == design.Items
                ? new(design.Matrix with { ItemNames = names }, design.Parameters, design.Seed)
            : throw new InputException(
                $"{parsed.GetValue(_samples)} lists {Format.Count(names.Length, "name")}, but the design has {Format.Count(design.Items, "sample")}."
            );
    }
}
