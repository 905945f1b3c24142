namespace GtDsl.Lab;

/// <summary>A row for each property of <see cref="BenchOptions"/>.</summary>
internal static class BenchOption
{
    public static readonly OptionTable<BenchOptions> Table = new();

    public static readonly LabOption Batch = Table.Text(
        (options, value) => options with { Batch = value },
        new(nameof(Batch), "Batch name")
        {
            Summary = "Names the batch. It starts each pool's name, so that another batch's results are refused.",
            Prompt = "What is this batch called?",
            Unset = "None: results are not checked",
            IsCommon = true,
        }
    );

    public static readonly LabOption WorklistFormat = Table.Choice<WorklistFormat>(
        (options, value) => options with { WorklistFormat = value },
        new(nameof(WorklistFormat), "Worklist for")
        {
            Summary =
                "The robot that the worklist is for; no robot has run ours, so try it with water first. csv unless set.",
            Prompt = "Who does the pipetting?",
            Unset = "A person",
            IsCommon = true,
            Choices =
            [
                new("tecan", "Tecan"),
                new("echo", "Echo"),
                new("opentrons", "Opentrons"),
                new("epmotion", "epMotion"),
            ],
        }
    );

    public static readonly LabOption Volume = Table.Number(
        (options, value) => options with { Volume = value },
        new(nameof(Volume), "Each transfer (µL)")
        {
            Summary = "The volume of each transfer. 10 unless set.",
            Placeholder = "MICROLITRES",
            Prompt = "How many microlitres should each transfer be?",
            Unset = Format.Exact(new BenchOptions().Volume),
            IsCommon = true,
        }
    );

    public static readonly LabOption SourceWells = Table.Whole(
        (options, value) => options with { SourceWells = value },
        new(nameof(SourceWells), "Sample plates")
        {
            Summary = "The wells on a sample plate or rack. 96 unless set.",
            Placeholder = "24|48|96|384",
            Prompt = "How many wells do the sample plates have?",
            Unset = "Automatic",
            IsCommon = true,
            Choices = PlateSizes,
        }
    );

    public static readonly LabOption DestinationWells = Table.Whole(
        (options, value) => options with { DestinationWells = value },
        new(nameof(DestinationWells), "Pool plates")
        {
            Summary = "The wells on a pool plate. 96 unless set.",
            Placeholder = "24|48|96|384",
            Prompt = "How many wells do the pool plates have?",
            Unset = "Automatic",
            IsCommon = true,
            Choices = PlateSizes,
        }
    );

    public static readonly LabOption WellOrder = Table.Choice<WellOrder>(
        (options, value) => options with { WellOrder = value },
        new(nameof(WellOrder), "Order of wells")
        {
            Summary =
                "Plates fill down the columns (A1, B1) unless set to rows (A1, A2). A list that numbers its wells needs it.",
            Prompt = "In which order are the wells numbered?",
            Unset = "Automatic",
            Choices = [new("columns", "Down the columns: A1, B1"), new("rows", "Along the rows: A1, A2")],
        }
    );

    public static readonly LabOption NegativeControlWells = Table.Text(
        (options, value) => options with { NegativeControlWells = value },
        new(nameof(NegativeControlWells), "Wells for negative controls")
        {
            Summary = "The wells that each pool plate keeps for negative controls, with commas between them.",
            Placeholder = "WELLS",
            Prompt = "Which wells are kept for negative controls?",
            Unset = "None, or such as G12",
        }
    );

    public static readonly LabOption PositiveControlWells = Table.Text(
        (options, value) => options with { PositiveControlWells = value },
        new(nameof(PositiveControlWells), "Wells for positive controls")
        {
            Summary = "The wells that each pool plate keeps for positive controls, with commas between them.",
            Placeholder = "WELLS",
            Prompt = "Which wells are kept for positive controls?",
            Unset = "None, or such as H12",
        }
    );

    public static readonly LabOption SampleVolume = Table.Number(
        (options, value) => options with { SampleVolume = value },
        new(nameof(SampleVolume), "In each tube (µL)")
        {
            Summary = "Refuse to draw more than this from a sample in all.",
            Placeholder = "MICROLITRES",
            Prompt = "How many microlitres can be drawn from a tube?",
            Unset = "Not checked",
        }
    );

    public static readonly LabOption PoolCapacity = Table.Number(
        (options, value) => options with { PoolCapacity = value },
        new(nameof(PoolCapacity), "A pool's well holds (µL)")
        {
            Summary = "Refuse to put more than this in a pool's well.",
            Placeholder = "MICROLITRES",
            Prompt = "How many microlitres does a pool's well hold?",
            Unset = "Not checked",
        }
    );

    public static readonly LabOption SourceLabware = Table.Text(
        (options, value) => options with { SourceLabware = value },
        new(nameof(SourceLabware), "Labware of samples")
        {
            Summary = "The kind of sample plate: a Tecan rack type or an Opentrons load name.",
            Prompt = "What does the robot call the sample plates?",
            Unset = "Tecan or Opentrons",
        }
    );

    public static readonly LabOption DestinationLabware = Table.Text(
        (options, value) => options with { DestinationLabware = value },
        new(nameof(DestinationLabware), "Labware of pools")
        {
            Summary = "The same for the pool plates.",
            Prompt = "What does the robot call the pool plates?",
            Unset = "Tecan or Opentrons",
        }
    );

    public static readonly LabOption LiquidClass = Table.Text(
        (options, value) => options with { LiquidClass = value },
        new(nameof(LiquidClass), "Liquid class")
        {
            Summary = "A Tecan liquid class.",
            Prompt = "Which liquid class should the robot use?",
            Unset = "Tecan only",
        }
    );

    /// <summary>The sample list, which is an argument of <see cref="BenchLayout"/> and not a property.</summary>
    public static readonly LabOption Samples = new("samples", "Samples");

    private static Choice[] PlateSizes =>
        [.. PlateSize.All.Select(size => new Choice(Format.Plain(size.Wells), $"{Format.Plain(size.Wells)} wells"))];
}
