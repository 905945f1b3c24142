namespace GtDsl.Lab;

/// <summary>A row for each property of <see cref="SampleListOptions"/>.</summary>
internal static class SampleListOption
{
    public static readonly OptionTable<SampleListOptions> Table = new();

    public static readonly LabOption SampleColumn = Table.Text(
        (options, value) => options with { SampleColumn = value },
        new(nameof(SampleColumn), "Column of names")
        {
            Summary = "The sample list's column of names, where that is ambiguous: its heading, or its number.",
            Prompt = "Which column holds the samples' names?",
        }
    );

    public static readonly LabOption WellColumn = Table.Text(
        (options, value) => options with { WellColumn = value },
        new(nameof(WellColumn), "Column of wells")
        {
            Summary = "The list's column that says where each tube stands, where that is ambiguous.",
            Placeholder = "NAME|none",
            Prompt = "Which column says where each tube stands?",
        }
    );

    public static readonly LabOption PlateColumn = Table.Text(
        (options, value) => options with { PlateColumn = value },
        new(nameof(PlateColumn), "Column of racks")
        {
            Summary = "The list's column that names each tube's rack, where that is ambiguous.",
            Placeholder = "NAME|none",
            Prompt = "Which column names each tube's rack?",
        }
    );

    public static readonly LabOption SparePlaces = Table.Choice<SparePlaces>(
        (options, value) => options with { SparePlaces = value },
        new(nameof(SparePlaces), "Spare places")
        {
            Summary =
                "What to do when the design has room for more samples than the list has. With keep, a missing tube moves no other. refuse unless set.",
            Prompt = "The design has room for more samples. What should happen?",
            Choices = [new("keep", "Keep each tube in its place"), new("drop", "Close the gaps")],
            Help = "Kept in its place, each well goes into the same pools as in a full rack.",
        }
    );

    public static readonly LabOption NonSamples = Table.Choice<NonSamples>(
        (options, value) => options with { NonSamples = value },
        new(nameof(NonSamples), "Controls and totals")
        {
            Summary = "Lines that look like controls, totals or versions are skipped with a warning, unless pooled.",
            Prompt = "Are the lines that look like controls or totals samples?",
            Unset = "Leave them out",
            Choices = [new("pool", "Pool them as samples")],
        }
    );
}
