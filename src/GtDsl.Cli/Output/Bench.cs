namespace GtDsl.Cli;

/// <summary>The plates that samples come from and pools go to, and the microlitres in each transfer.</summary>
internal sealed record Bench(Plate Source, Plate Destination, double Volume)
{
    public static string SourceName(int number) => "Samples" + Format.Plain(number);

    public static string DestinationName(int number) => "Pools" + Format.Plain(number);

    /// <summary>What the lab must check against its plates.</summary>
    public string Describe(PoolingDesign design) =>
        $"Plates: {Format.Count(Source.Number(design.Items - 1))} of {Source.Wells} wells for samples and {Format.Count(Destination.Number(design.Tests - 1))} of {Destination.Wells} for pools, "
        + $"filled {Source.Well(0)}, {Source.Well(1)} and so on. At {Format.Exact(Volume)} µL a transfer, a sample gives up to {Format.Real(Volume * design.ByItem.RowWeights().Most)} µL "
        + $"and a pool holds up to {Format.Real(Volume * design.ByItem.ColumnWeights().Max())} µL.";
}
