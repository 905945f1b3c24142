namespace GtDsl.Lab;

/// <summary>A design as a lab holds it: the matrix with its names, and what was understood of its file.</summary>
public sealed class LabDesign
{
    /// <summary>A design that was built or declared, not read.</summary>
    public LabDesign(PoolingDesign design)
        : this(design, ordersPools: true, notes: []) { }

    private LabDesign(PoolingDesign design, bool ordersPools, IReadOnlyList<string> notes)
    {
        ArgumentNullException.ThrowIfNull(design);
        Design = design;
        OrdersPools = ordersPools;
        Notes = notes;
    }

    /// <summary>The matrix and its names.</summary>
    public PoolingDesign Design { get; }

    /// <summary>What was understood or assumed, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>False where the pools are merely in the order in which the file first mentions them.</summary>
    internal bool OrdersPools { get; }

    /// <summary>Reads a design file, a 0/1 matrix, or lists of pools and samples, from text or a workbook.</summary>
    /// <exception cref="LabFileException">The file is malformed or ambiguous.</exception>
    public static LabDesign Read(LabFile file, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        options ??= new();
        return file.Reading(() => Read(new FileReader(file, options), options.Layout));
    }

    private static LabDesign Read(FileReader file, DesignLayout asked)
    {
        DesignReader reader = new(asked, layout => $"--layout {Spelling.Of(layout)}", CancellationToken.None);
        DesignReading reading = reader.Read(file.ReadRows(spacesDelimit: true));
        file.CheckNames(reading.Matrix.GivenNames);

        PoolingDesign design = new(reading.Matrix);
        return new(design, reading.OrdersPools, [.. file.Notes, .. Describe(design, reading.Layout)]);
    }

    private static IEnumerable<string> Describe(PoolingDesign design, DesignLayout? layout)
    {
        string form = layout is null ? "a gtdsl design file" : Spelling.Of(layout);
        string samples = Spelling.Span(design.ItemName, design.Items);
        string pools = Spelling.Span(design.TestName, design.Tests);
        yield return $"Design: {design}; read as {form}. Samples {samples}, pools {pools}. Fingerprint {design.Fingerprint}.";

        int[] untested = [.. Enumerable.Range(0, design.Items).Where(item => design.TestsOf(item).IsEmpty)];
        if (untested.Length > 0)
            yield return $"In no pool, and so never cleared: {Format.Some([.. untested.Select(design.ItemName)])}.";
    }
}
