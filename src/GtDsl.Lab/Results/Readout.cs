namespace GtDsl.Lab;

/// <summary>The result of each pool of a design, and what was understood of the file that gave them.</summary>
public sealed class Readout
{
    /// <summary>Results that a program has in hand, one for each of the design's pools, in its order.</summary>
    public Readout(LabDesign design, IEnumerable<PoolResult> results)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(results);
        Design = design.Design;
        Findings = design.Findings;
        Results = [.. results];
        Require.OnePerTest(Results.Count, Design.Tests, nameof(results));
    }

    /// <summary>The design that was pooled.</summary>
    public PoolingDesign Design { get; }

    /// <summary>One result for each of the design's pools, in its order.</summary>
    public IReadOnlyList<PoolResult> Results { get; }

    /// <summary>What was understood or assumed of the design and the results, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes => Voice.CSharp.Say(Findings.Notes);

    /// <summary>What may have been misunderstood, in sentences.</summary>
    public IReadOnlyList<string> Warnings => Voice.CSharp.Say(Findings.Warnings);

    /// <summary>The instrument or the format that was recognised; null for a lab's own table.</summary>
    public string? Instrument { get; private init; }

    /// <summary>The sheet that was read; null unless the file is a workbook.</summary>
    public string? Sheet { get; private init; }

    /// <summary>The target, dye or channel that was read; null where the file names none.</summary>
    public string? Target { get; private init; }

    /// <summary>The file's other targets, apart from the internal control. One of them may be that, if none was named.</summary>
    public IReadOnlyList<string> OtherTargets { get; private init; } = [];

    /// <summary>The control wells of that target.</summary>
    public IReadOnlyList<ControlWell> Controls { get; private init; } = [];

    /// <summary>The wells that were neither pools nor controls, each by its name and place.</summary>
    public IReadOnlyList<string> SkippedWells { get; private init; } = [];

    /// <summary>The wells that gave the pools their results. An omitted replicate is not among them.</summary>
    public IReadOnlyList<WellReading> Wells { get; private init; } = [];

    internal Findings Findings { get; private init; }

    /// <summary>Each pool's Ct, where a program gave those in place of wells.</summary>
    internal IReadOnlyList<double?>? GivenCts { get; private init; }

    /// <summary>Cts that a program has in hand, one for each of the design's pools. A pool is positive if it has one, and negative if null.</summary>
    public static Readout OfCts(LabDesign design, IEnumerable<double?> cts)
    {
        double?[] given = [.. Guard.NotNull(cts, nameof(cts))];
        if (given.Any(ct => ct is double value && !double.IsFinite(value)))
            throw new ArgumentException("A Ct is not a number. Give null for a pool without one.", nameof(cts));
        return new(design, given.Select(ct => ct is null ? PoolResult.Negative : PoolResult.Positive))
        {
            GivenCts = given,
        };
    }

    /// <summary>Reads an instrument's export or a lab's own table. No pool is negative unless the file or an option says so.</summary>
    /// <exception cref="LabFileException">The file is malformed or ambiguous.</exception>
    /// <exception cref="OptionException">An option is out of range.</exception>
    public static Readout Read(LabDesign design, LabFile file, ResultsOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(file);
        options ??= new();
        options.Validate();
        return file.Reading(() => ReadPools(design, file, options));
    }

    private static Readout ReadPools(LabDesign design, LabFile file, ResultsOptions options)
    {
        FileReader source = new(file, options);
        NameLookup pools = NameLookup.OfPools(design.Design, options.FirstPool);
        Export export = ExportReader.Read(file, source, new(pools, options));
        export = Runs.Choose(
            export,
            pools,
            options,
            expectsPlates: new DesignWells(design.Design).HasSeveralPoolPlates
        );
        ResultsReader reader = new(export, Sort(export, design, pools, options), pools, options);
        Understanding understood = new(reader, pools, options);
        MissingPools missing = new(reader, understood, options.Missing);

        Findings findings = new(design.Findings, source.Findings, missing.Findings);
        findings.Notes.AddRange(understood.Notes("Results", [.. missing.Results]));
        findings.Warnings.InsertRange(0, understood.Warnings());

        return new(design, missing.Results)
        {
            Findings = findings,
            Wells = reader.Wells,
            Instrument = export.Kind,
            Sheet = export.SheetName,
            Target = reader.Targets.Read.Length == 0 ? null : string.Join(", ", reader.Targets.Read),
            OtherTargets = reader.Targets.Unread,
            Controls = reader.Controls,
            SkippedWells = understood.SkippedWells,
        };
    }

    private static SortedWells Sort(Export export, LabDesign design, NameLookup pools, ResultsOptions options)
    {
        if (export.Measurements.Count == 0)
            throw new FileContentException(0, "The file holds no results: its table is empty");
        if (options.Match == PoolMatch.Wells)
            return new WellMatcher(export, design.Design, pools, options).Sort();

        return export.HasNames || export.HasWells
            ? new NameMatcher(export, pools, options).Sort()
            : OrderMatcher.Sort(export.Measurements, pools, design.OrdersPools);
    }
}
