namespace GtDsl.Lab;

/// <summary>The plates and the volume for pooling. Each property is the option of <c>gtdsl design</c> with the same name.</summary>
public sealed record BenchOptions
{
    /// <summary>The wells on a plate of samples: 96 or 384.</summary>
    public int SourceWells { get; init; } = 96;

    /// <summary>The wells on a plate of pools: 96 or 384.</summary>
    public int DestinationWells { get; init; } = 96;

    /// <summary>How plates fill, where no list gives the wells.</summary>
    public WellOrder WellOrder { get; init; }

    /// <summary>The microlitres in each transfer.</summary>
    public double Volume { get; init; } = 10;
}
