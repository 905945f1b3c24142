namespace GtDsl.Lab;

/// <summary>
/// How to read a sample list. Each property is the tool's option of the same name. A column is given by its heading,
/// or by its number from 1 in a file without headings.
/// </summary>
public sealed record SampleListOptions : ReadOptions
{
    /// <summary>The column of names, where that is ambiguous.</summary>
    public string? SampleColumn { get; init; }

    /// <summary>The column that says where each tube stands, where that is ambiguous; "none" to fill the plates in order.</summary>
    public string? WellColumn { get; init; }

    /// <summary>The column that names each tube's plate or rack, where that is ambiguous; "none" if no column does.</summary>
    public string? PlateColumn { get; init; }

    /// <summary>What to do when the design has room for more samples than the list has.</summary>
    public SparePlaces SparePlaces { get; init; }

    /// <summary>What becomes of a line that looks like a control, a total or a version.</summary>
    public NonSamples NonSamples { get; init; }

    /// <inheritdoc cref="ReadOptions.With"/>
    public new SampleListOptions With(string name, string value) =>
        SampleListOption.Table.With(this, name, value) ?? (SampleListOptions)base.With(name, value);
}
