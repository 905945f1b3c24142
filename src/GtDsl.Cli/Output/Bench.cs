namespace GtDsl.Cli;

/// <summary>The plates that samples come from and pools go to, and the microlitres in each transfer.</summary>
internal sealed record Bench(Rack Source, Rack Destination, double Volume)
{
    /// <summary>What the lab must check against its plates.</summary>
    public string Describe(PoolingDesign design) =>
        $"Samples stand on {Source}; pools on {Destination}. At {Format.Exact(Volume)} µL a transfer, a sample gives up to "
        + $"{Format.Real(Volume * design.ByItem.RowWeights().Most)} µL and a pool holds up to {Format.Real(Volume * design.ByItem.ColumnWeights().Max())} µL.";
}
