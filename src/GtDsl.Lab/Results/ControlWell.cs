namespace GtDsl.Lab;

/// <summary>A well that checks the run, and is no pool.</summary>
public sealed class ControlWell
{
    internal ControlWell(Measurement well, string fileName, ControlKind kind, bool? passed)
    {
        Name = well.Name.Length > 0 ? well.Name : well.Role;
        Well = well.Well.Length > 0 ? well.Well : null;
        Kind = kind;
        Label = (well with { Name = Name }).Label;
        Passed = passed;
        FileName = fileName;
        Run = well.Run.Length > 0 ? well.Run : null;
    }

    /// <summary>Its name, or the instrument's word for its task where it has none.</summary>
    public string Name { get; }

    /// <summary>Null where the file gives no wells.</summary>
    public string? Well { get; }

    /// <summary>What it should show.</summary>
    public ControlKind Kind { get; }

    /// <summary>Null where it was not checked: a standard, an omitted well, a negative control without a result, or when controls are ignored.</summary>
    public bool? Passed { get; }

    /// <inheritdoc cref="WellReading.FileName"/>
    public string FileName { get; }

    /// <inheritdoc cref="WellReading.Run"/>
    public string? Run { get; }

    /// <inheritdoc cref="WellReading.Ct"/>
    public double? Ct { get; internal init; }

    internal string Label { get; }

    /// <summary>What it shows, in words that follow "is"; null for a standard, and where controls are ignored.</summary>
    internal string? Shows { get; init; }
}
