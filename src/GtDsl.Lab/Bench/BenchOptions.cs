namespace GtDsl.Lab;

/// <summary>The plates, the volumes and the robot. Each property is the option of <c>gtdsl design</c> with the same name.</summary>
public sealed record BenchOptions
{
    /// <summary>Names the batch. The design stores the name, and it starts each pool's, so that another batch's results are refused.</summary>
    public string? Batch { get; init; }

    /// <summary>The wells that each plate of pools keeps for negative controls, with commas between them.</summary>
    public string? NegativeControlWells { get; init; }

    /// <summary>The wells that each plate of pools keeps for positive controls, with commas between them.</summary>
    public string? PositiveControlWells { get; init; }

    /// <summary>The wells on a plate or rack of samples: 24, 48, 96 or 384. 96 unless set, or stored in the design.</summary>
    public int? SourceWells { get; init; }

    /// <summary>The wells on a plate of pools: 24, 48, 96 or 384. 96 unless set, or stored in the design.</summary>
    public int? DestinationWells { get; init; }

    /// <summary>How plates fill, down the columns unless set. It must be set for a list that numbers its wells.</summary>
    public WellOrder? WellOrder { get; init; }

    /// <summary>The microlitres in each transfer.</summary>
    public double Volume { get; init; } = 10;

    /// <summary>The microlitres that can be drawn from a sample's tube. A layout that needs more is refused.</summary>
    public double? SampleVolume { get; init; }

    /// <summary>The microlitres that a pool's well holds. A layout that needs more is refused.</summary>
    public double? PoolCapacity { get; init; }

    /// <summary>The robot that the worklist is for.</summary>
    public WorklistFormat WorklistFormat { get; init; }

    /// <summary>The robot's name for the kind of sample plate: a Tecan rack type or an Opentrons load name.</summary>
    public string? SourceLabware { get; init; }

    /// <summary>The robot's name for the kind of pool plate: a Tecan rack type or an Opentrons load name.</summary>
    public string? DestinationLabware { get; init; }

    /// <summary>A Tecan liquid class. Unless set, the robot's script chooses it.</summary>
    public string? LiquidClass { get; init; }

    /// <inheritdoc cref="ReadOptions.With"/>
    public BenchOptions With(string name, string value) =>
        BenchOption.Table.With(this, name, value)
        ?? throw new OptionException($"{Format.Quote(name)} is not an option of the bench");

    internal Plate SourcePlate => Plate.Of(BenchOption.SourceWells, SourceWells, WellOrder);
}
