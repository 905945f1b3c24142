using System.Text;

namespace GtDsl.Lab;

/// <summary>Where a design's samples and pools stand, and the transfers between them.</summary>
public sealed class BenchLayout
{
    private readonly Worklist _worklist;
    private readonly HashSet<string> _untested;

    /// <summary>Lays a design out on plates, and checks that the robot can do it.</summary>
    /// <param name="design">The design.</param>
    /// <param name="samples">
    /// The samples' names, and perhaps their wells. Without wells from the list or the design, they fill the plates in order.
    /// </param>
    /// <param name="options">The plates, the volumes and the robot.</param>
    /// <exception cref="LabFileException">The list does not fit the design or the plates, or its wells are ambiguous.</exception>
    /// <exception cref="OptionException">An option is out of range, or the robot can't do what it asks.</exception>
    public BenchLayout(PoolingDesign design, SampleList? samples = null, BenchOptions? options = null)
        : this(design, samples, options, Plate.PoolPrefix) { }

    internal BenchLayout(PoolingDesign design, SampleList? samples, BenchOptions? options, string platePrefix)
    {
        ArgumentNullException.ThrowIfNull(design);
        Options = ArrayPlates.OnItsOwnPlates(design, options ?? new());
        Problem.ThrowIfAny(Problem.Defined(nameof(WellOrder), Options.WellOrder ?? WellOrder.Columns));

        Findings findings = new();
        PoolingDesign named = samples?.NameSamplesOf(design, Options, findings) ?? design;
        BatchNames.RefuseReuse(design, named, Options.Batch);
        Source = PlaceSamples(named, samples, findings);
        ArrayPlates.WarnUnlessInLines(design, named, Source.Places, findings);

        int? poolWells = Options.DestinationWells ?? design.Matrix.TestPlaces?[0].Size.Wells;
        Plate poolPlate = Plate.Of(BenchOption.DestinationWells, poolWells, Options.WellOrder);
        Controls = ControlPlaces.Of(Options, design, poolPlate.Size);
        Destination =
            samples?.KeepsPlaces == true
                ? Remaining(PlacePools(design, poolPlate, platePrefix), design, named)
                : PlacePools(named, poolPlate, platePrefix);

        // A design whose wells are those that readers assume stays in the format that every release reads.
        bool keepsWells = samples?.HasWells ?? named.Matrix.ItemPlaces is not null;
        NamedMatrix matrix = named.Matrix with
        {
            ItemPlaces = keepsWells ? Source.Places : UnlessStandard(Source, Plate.SamplePrefix),
            TestPlaces = UnlessStandard(Destination, Plate.PoolPrefix),
            Batch = named.Matrix.Batch with { Controls = Controls },
        };
        if (Options.Batch is { } batch)
            matrix = BatchNames.Apply(matrix, batch);
        Design = new(matrix, named.Parameters, named.Seed);
        _untested = [.. matrix.Batch.Untested.Select(tube => tube.Place)];

        _worklist = Worklist.For(this);
        Volumes volumes = new(this, _worklist);
        volumes.Check(findings);
        _worklist.Check(findings);
        Description = $"Samples stand on {Source}; pools on {Destination}. {volumes}";
        Findings = findings;
    }

    /// <summary>The design with its samples' names, wells and priors. Write this one, so that a report can give the wells.</summary>
    public PoolingDesign Design { get; }

    /// <summary>What the lab must check against its plates.</summary>
    public string Description { get; }

    /// <summary>Which columns gave the wells, and how to set up the robot.</summary>
    public IReadOnlyList<string> Notes => Voice.CSharp.Say(Findings.Notes);

    /// <summary>Reasons to doubt that the samples stand where the layout has them, or that the volumes fit.</summary>
    public IReadOnlyList<string> Warnings => Voice.CSharp.Say(Findings.Warnings);

    /// <summary>The encoding in which the robot reads its worklist. It has no byte-order mark.</summary>
    public Encoding WorklistEncoding => _worklist.Encoding;

    /// <summary>The ending of the worklist's file name, with its dot.</summary>
    public string WorklistExtension => _worklist.Extension;

    internal Findings Findings { get; }

    internal BenchOptions Options { get; }

    internal IReadOnlyList<(string Well, bool IsPositive)> Controls { get; }

    internal Rack Source { get; }

    internal Rack Destination { get; }

    /// <summary>Writes each transfer in the robot's format. A file must be in <see cref="WorklistEncoding"/>.</summary>
    public void WriteWorklist(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        _worklist.Write(writer);
    }

    /// <summary>Writes an HTML page to print for each plate.</summary>
    public void WritePlateMap(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        PlateMap.Write(this, writer);
    }

    /// <summary>Whether the sample list gave no sample for this well, though a tube may stand there.</summary>
    internal bool IsLeftOut(Place place) =>
        _untested.Contains(place.Well) || _untested.Contains(KeptPlaces.LabelOf(place, namesPlates: true));

    /// <summary>Writes each pool's and control's well and name as CSV, to paste into an instrument's plate setup.</summary>
    internal void WritePoolNames(TextWriter writer)
    {
        void Line(string plate, string well, string name) =>
            writer.Write(Cell.Line([Cell.Protect(plate), well, Cell.Protect(name)]) + "\n");

        Line("Plate", "Well", "Sample Name");
        for (int pool = 0; pool < Design.Tests; pool++)
            Line(Destination.Places[pool].Plate, Destination.Places[pool].Well, Design.TestName(pool));
        foreach (string plate in Destination.Plates)
        {
            foreach ((string well, bool isPositive) in Controls)
                Line(plate, well, ControlPlaces.Name(isPositive));
        }
    }

    private static Place[]? UnlessStandard(Rack rack, string prefix) =>
        rack.Places.SequenceEqual(Plate.Standard.Fill(prefix, rack.Places.Length)) ? null : rack.Places;

    private static string Filled(Plate plate) => $"filled {plate.At("", 0).Well}, {plate.At("", 1).Well} and so on";

    private static Rack Stored(Place[] places) => new(places, "in the wells that the design file gives");

    /// <summary>A pool that lost all its samples leaves its well empty.</summary>
    private static Rack Remaining(Rack pools, PoolingDesign whole, PoolingDesign kept)
    {
        HashSet<string> names = [.. Enumerable.Range(0, kept.Tests).Select(kept.TestName)];
        return kept.Tests == whole.Tests
            ? pools
            : new([.. pools.Places.Where((_, pool) => names.Contains(whole.TestName(pool)))], "each in its usual well");
    }

    private Rack PlaceSamples(PoolingDesign design, SampleList? samples, Findings findings)
    {
        Plate plate = Options.SourcePlate;
        if (samples is not null)
        {
            Place[] places = samples.Place(design, plate, Options.WellOrder is not null, findings);
            return new(places, samples.HasWells ? "in the wells that the list gives" : Filled(plate));
        }

        if (design.Matrix.ItemPlaces is not { } stored)
        {
            if (design.Parameters?.Blueprint is ArrayBlueprint)
                plate = plate with { Order = WellOrder.Columns };
            return new(plate.Fill(Plate.SamplePrefix, design.Items), Filled(plate));
        }

        // The tubes stand where they stand: an option can't move them.
        if (Options.SourceWells is int wells && wells != stored[0].Size.Wells)
        {
            throw new OptionException(
                $"The design file has its samples on plates of {stored[0].Size.Wells} wells, not {wells}",
                new(BenchOption.SourceWells, Format.Plain(stored[0].Size.Wells)),
                $"; to move them, give {BenchOption.Samples}"
            );
        }

        return Stored(stored);
    }

    private Rack PlacePools(PoolingDesign design, Plate plate, string prefix)
    {
        bool IsFree(Place place) => Controls.All(control => control.Well != place.Well);
        Place[]? stored = design.Matrix.TestPlaces;
        if (stored is not null && Options is { DestinationWells: null, WellOrder: null } && stored.All(IsFree))
            return Stored(stored);

        IEnumerable<Place> free = Enumerable
            .Range(0, int.MaxValue)
            .Select(index => plate.Across(prefix, index))
            .Where(IsFree);
        string kept =
            Controls.Count == 0
                ? ""
                : $", with {string.Join(", ", Controls.Select(control => control.Well))} kept for controls";
        return new([.. free.Take(design.Tests)], Filled(plate) + kept);
    }
}
