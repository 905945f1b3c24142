namespace GtDsl.Lab;

/// <summary>The result of each pool of a design, and what was understood of the file that gave them.</summary>
public sealed class Readout
{
    private Readout(PoolingDesign design, PoolResult[] results, IReadOnlyList<string> notes)
    {
        Design = design;
        Results = results;
        Notes = notes;
    }

    /// <summary>The design that was pooled.</summary>
    public PoolingDesign Design { get; }

    /// <summary>One result for each of the design's pools, in its order.</summary>
    public IReadOnlyList<PoolResult> Results { get; }

    /// <summary>What was understood or assumed of the design and the results, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Reads a results file. No pool is negative unless the file or an option says so.</summary>
    /// <exception cref="LabFileException">The file is malformed or ambiguous.</exception>
    /// <exception cref="OptionException">An option is out of range.</exception>
    public static Readout Read(LabDesign design, LabFile file, ResultsOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(file);
        options ??= new();
        options.Validate();

        FileReader source = new(file, options);
        PoolLookup pools = new(design.Design, options.FirstPool) { AreInOrder = design.OrdersPools };
        ResultsReader reader = new(pools, options.CtCutoff, options.Missing, options.PoolColumn, options.ResultColumn);
        PoolResult[] results = file.Reading(() => reader.Read(source.ReadRows(spacesDelimit: false), source.Notes));
        return new(design.Design, results, [.. design.Notes, .. source.Notes]);
    }
}
