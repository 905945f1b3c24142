namespace GtDsl.Web;

/// <summary>The options of the Pool step.</summary>
internal static class BenchSettings
{
    private static readonly Choice[] PlateSizes =
    [
        .. PlateSize.All.Select(size => new Choice(Format.Plain(size.Wells), $"{Format.Plain(size.Wells)} wells")),
    ];

    public static Setting[] OfSampleList { get; } =
    [
        new("--sample-column", "Column of names", "Which column holds the samples' names?"),
        new("--well-column", "Column of wells", "Which column says where each tube stands?"),
        new("--plate-column", "Column of racks", "Which column names each tube's rack?"),
        new("--spare-places", "Spare places", "The design has room for more samples. What should happen?")
        {
            Choices = [new("drop", "Leave the spare places empty")],
        },
    ];

    public static Setting[] OfBench { get; } =
    [
        new("--worklist-format", "Worklist for", "Who does the pipetting?", "A person")
        {
            IsCommon = true,
            Choices =
            [
                new("tecan", "Tecan"),
                new("echo", "Echo"),
                new("opentrons", "Opentrons"),
                new("epmotion", "epMotion"),
            ],
        },
        new(
            "--volume",
            "Each transfer (µL)",
            "How many microlitres should each transfer be?",
            Format.Exact(new Lab.BenchOptions().Volume)
        )
        {
            IsCommon = true,
            IsNumber = true,
        },
        new("--source-wells", "Sample plates", "How many wells do the sample plates have?", "Automatic")
        {
            IsCommon = true,
            Choices = PlateSizes,
        },
        new("--destination-wells", "Pool plates", "How many wells do the pool plates have?", "Automatic")
        {
            IsCommon = true,
            Choices = PlateSizes,
        },
        new("--well-order", "Order of wells", "In which order are the wells numbered?", "Automatic")
        {
            Choices = [new("columns", "Down the columns: A1, B1"), new("rows", "Along the rows: A1, A2")],
        },
        new("--sample-volume", "In each tube (µL)", "How many microlitres can be drawn from a tube?", "Not checked")
        {
            IsNumber = true,
        },
        new(
            "--pool-capacity",
            "A pool's well holds (µL)",
            "How many microlitres does a pool's well hold?",
            "Not checked"
        )
        {
            IsNumber = true,
        },
        new(
            "--source-labware",
            "Labware of samples",
            "What does the robot call the sample plates?",
            "Tecan or Opentrons"
        ),
        new(
            "--destination-labware",
            "Labware of pools",
            "What does the robot call the pool plates?",
            "Tecan or Opentrons"
        ),
        new("--liquid-class", "Liquid class", "Which liquid class should the robot use?", "Tecan only"),
    ];
}
