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
        DesignFile = design.File;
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
    public string? Target => Joined(Targets);

    /// <summary>The file's other targets, apart from the internal control. One of them may be that, if none was named.</summary>
    public IReadOnlyList<string> OtherTargets { get; private init; } = [];

    /// <summary>The control wells of that target.</summary>
    public IReadOnlyList<ControlWell> Controls { get; private init; } = [];

    /// <summary>The wells that were neither pools nor controls, each by its name and place.</summary>
    public IReadOnlyList<string> SkippedWells { get; private init; } = [];

    /// <summary>The wells that gave the pools their results. An omitted replicate is not among them.</summary>
    public IReadOnlyList<WellReading> Wells { get; private init; } = [];

    internal Findings Findings { get; private init; }

    internal IReadOnlyList<string> Targets { get; private init; } = [];

    internal FileStamp? DesignFile { get; }

    internal IReadOnlyList<FileStamp> Files { get; private init; } = [];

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
        ArgumentNullException.ThrowIfNull(file);
        return ReadPlates(design, [file], options);
    }

    /// <summary>Reads a batch from a file for each plate. Where pools are found by their wells, the files are in the plates' order.</summary>
    /// <exception cref="LabFileException">A file is malformed, ambiguous or another batch's, or two have the same pool.</exception>
    /// <exception cref="OptionException">An option is out of range.</exception>
    public static Readout ReadPlates(LabDesign design, IEnumerable<LabFile> files, ResultsOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(files);
        LabFile[] all = [.. files];
        ArgumentOutOfRangeException.ThrowIfZero(all.Length, nameof(files));
        options ??= new();
        options.Validate();

        PoolFiles read = new(design, all, options);
        ResultsReader[] readers = [.. read.Parts.Select(part => part.Reader)];
        return new(design, read.Results)
        {
            Findings = read.Findings,
            Files = [.. read.Parts.Select(part => part.Stamp)],
            Wells = [.. readers.SelectMany(reader => reader.Wells)],
            Instrument = Joined(readers.Select(reader => reader.Export.Kind)),
            Sheet = Joined(readers.Select(reader => reader.Export.SheetName)),
            Targets = [.. readers.SelectMany(reader => reader.Targets.Read)],
            OtherTargets = [.. readers.SelectMany(reader => reader.Targets.Unread).Distinct()],
            Controls = [.. readers.SelectMany(reader => reader.Controls)],
            SkippedWells = [.. read.Parts.SelectMany(part => part.Text.SkippedWells)],
        };
    }

    /// <summary>Results that were typed. The pools that are not listed are negative.</summary>
    /// <param name="design">The design.</param>
    /// <param name="list">The positive pools' names or wells, with commas between them; "none" if no pool is positive.</param>
    /// <exception cref="OptionException">The list is empty, or has something that is no pool of the design.</exception>
    public static Readout FromPositivePools(LabDesign design, string list)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(list);
        HashSet<int> positive = new TypedPools(design.Design).Find(list);
        int pools = design.Design.Tests;
        Findings findings = new(design.Findings);
        findings.Note(
            $"Results: entered by hand, as {Format.Count(positive.Count, "positive pool")}. The other {Format.Count(pools - positive.Count)} are taken as negative. No control was checked."
        );
        PoolResult ResultOf(int pool) => positive.Contains(pool) ? PoolResult.Positive : PoolResult.Negative;
        return new(design, Enumerable.Range(0, pools).Select(ResultOf)) { Findings = findings };
    }

    private static string? Joined(IEnumerable<string?> names) =>
        names.OfType<string>().Distinct().ToArray() is { Length: > 0 } some ? string.Join(", ", some) : null;
}
