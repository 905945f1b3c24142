namespace GtDsl.Lab;

/// <summary>A design as a lab holds it: the matrix with its names, and what was understood of its file.</summary>
public sealed class LabDesign
{
    /// <summary>A design that was built or declared, not read.</summary>
    public LabDesign(PoolingDesign design)
        : this(design, ordersPools: true, findings: new()) { }

    private LabDesign(PoolingDesign design, bool ordersPools, Findings findings)
    {
        ArgumentNullException.ThrowIfNull(design);
        Design = design;
        OrdersPools = ordersPools;
        Findings = findings;
    }

    /// <summary>The matrix and its names.</summary>
    public PoolingDesign Design { get; }

    /// <summary>What was understood or assumed, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes => Voice.CSharp.Say(Findings.Notes);

    /// <summary>The name of the batch that was pooled by it; null if it has none.</summary>
    public string? Batch => Design.Matrix.Batch.Name;

    /// <summary>The assay that its file remembers, for <see cref="Posterior.Compute"/>; null if there is none.</summary>
    public PosteriorOptions? Assay => Design.RememberedAssay();

    internal Findings Findings { get; }

    /// <summary>Null for a design that was not read.</summary>
    internal FileStamp? File { get; private init; }

    /// <summary>False where the pools are merely in the order in which the file first mentions them.</summary>
    internal bool OrdersPools { get; }

    /// <summary>Reads a design file, a 0/1 matrix, or lists of pools and samples, from text or a workbook.</summary>
    /// <exception cref="LabFileException">The file is malformed or ambiguous.</exception>
    public static LabDesign Read(LabFile file, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        options ??= new();
        return file.Reading(() => Read(new FileReader(file, options), options.Layout, file));
    }

    private static LabDesign Read(FileReader file, DesignLayout asked, LabFile source)
    {
        DesignReading reading = ReadRows(file.ReadRows(spacesDelimit: true), asked);
        file.CheckNames(reading.Matrix.GivenNames);

        PoolingDesign design = new(reading.Matrix);
        CheckAssay(design);
        file.Findings.Notes.AddRange(Describe(design, reading.Layout));
        return new(design, reading.OrdersPools, file.Findings) { File = FileStamp.Of(source) };
    }

    private static void CheckAssay(PoolingDesign design)
    {
        try
        {
            _ = design.RememberedAssay();
        }
        catch (ArgumentException error)
        {
            throw new FileContentException(0, $"Its assay can't be used. {Problem.MessageOf(error).TrimEnd('.')}");
        }
    }

    private static DesignReading ReadRows(List<Row> rows, DesignLayout asked)
    {
        try
        {
            return new DesignReader(asked, layout => layout.ToString(), CancellationToken.None).Read(rows);
        }
        catch (FileContentException error) when (error.Layouts is [DesignLayout first, DesignLayout second])
        {
            LabOption layout = ReadOption.Layout;
            throw error.Asking(
                layout,
                $". Set {layout.SetTo(first)} or {layout.SetTo(second)}",
                Spelling.Of(first),
                Spelling.Of(second)
            );
        }
    }

    private static IEnumerable<Sentence> Describe(PoolingDesign design, DesignLayout? layout)
    {
        string form = layout is null ? "a gtdsl design file" : Spelling.Of(layout);
        string samples = Spelling.Span(design.ItemName, design.Items);
        string pools = Spelling.Span(design.TestName, design.Tests);
        yield return Sentence.AboutMethod(
            $"Design: {design.ToString()}; read as {form}. Samples {samples}, pools {pools}. Fingerprint {design.Fingerprint}."
        );

        int[] untested = [.. Enumerable.Range(0, design.Items).Where(item => design.TestsOf(item).IsEmpty)];
        if (untested.Length > 0)
            yield return $"In no pool, and so never cleared: {Format.Some([.. untested.Select(design.ItemName)])}.";
    }
}
