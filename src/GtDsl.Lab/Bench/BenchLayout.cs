namespace GtDsl.Lab;

/// <summary>Where a design's samples and pools stand, and the transfers between them.</summary>
public sealed class BenchLayout
{
    /// <summary>Lays a design out on plates.</summary>
    /// <param name="design">The design, with the samples' names.</param>
    /// <param name="samples">The list that named them, which may say where they stand. Otherwise they fill the plates in order.</param>
    /// <param name="options">The plates and the volume.</param>
    /// <exception cref="LabFileException">The list's wells don't fit the plates.</exception>
    /// <exception cref="OptionException">An option is out of range.</exception>
    public BenchLayout(PoolingDesign design, SampleList? samples = null, BenchOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(design);
        options ??= new();
        Plate source = Plate.Of(options.SourceWells, options.WellOrder);
        Plate destination = Plate.Of(options.DestinationWells, options.WellOrder);
        Rack? listed = samples?.Places(source);
        if (options.Volume is not > 0)
            throw new OptionException("--volume must be above 0.");

        Design = samples?.NameSamplesOf(design) ?? design;
        Source = listed ?? new(source, "Samples", design.Items);
        Destination = new(destination, "Pools", design.Tests);
        Volume = options.Volume;
        Warnings = listed is null && samples?.FirstGap is int line ? [GapWarning(line)] : [];
    }

    /// <summary>What the lab must check against its plates.</summary>
    public string Description
    {
        get
        {
            double mostDrawn = Volume * Design.ByItem.RowWeights().Most;
            double mostHeld = Volume * Design.ByItem.ColumnWeights().Max();
            return $"Samples stand on {Source}; pools on {Destination}. At {Format.Exact(Volume)} µL a transfer, "
                + $"a sample gives up to {Format.Real(mostDrawn)} µL and a pool holds up to {Format.Real(mostHeld)} µL.";
        }
    }

    /// <summary>Reasons to doubt that the samples stand where the layout has them.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal PoolingDesign Design { get; }

    internal Rack Source { get; }

    internal Rack Destination { get; }

    internal double Volume { get; }

    /// <summary>Writes each transfer as a line of CSV.</summary>
    public void WriteWorklist(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Worklist.Write(this, writer);
    }

    /// <summary>Writes an HTML page to print for each plate.</summary>
    public void WritePlateMap(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        PlateMap.Write(this, writer);
    }

    private static string GapWarning(int line) =>
        $"Line {Format.Plain(line)} of the sample list is empty, but no well is skipped for it. To leave wells empty, add a column headed 'well'.";
}
