namespace GtDsl.Lab;

/// <summary>A well that checks the run, and is no pool.</summary>
public sealed class ControlWell
{
    internal ControlWell(Measurement well, ControlKind kind, PoolResult? result, ControlPolicy policy)
    {
        Name = well.Name.Length > 0 ? well.Name : well.Role;
        Well = well.Well.Length > 0 ? well.Well : null;
        Kind = kind;
        Label = (well with { Name = Name }).Label;
        Shows = Verdict.Word(result);
        Passed = kind switch
        {
            _ when policy == ControlPolicy.Ignore || well.IsOmitted => null,
            ControlKind.Negative => result == PoolResult.NoResult ? null : result != PoolResult.Positive,
            ControlKind.Positive => result == PoolResult.Positive,
            ControlKind.Other => null,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
    }

    /// <summary>Its name, or the instrument's word for its task where it has none.</summary>
    public string Name { get; }

    /// <summary>Null where the file gives no wells.</summary>
    public string? Well { get; }

    /// <summary>What it should show.</summary>
    public ControlKind Kind { get; }

    /// <summary>Null where it was not checked: a standard, an omitted well, a negative control without a result, or when controls are ignored.</summary>
    public bool? Passed { get; }

    internal string Label { get; }

    /// <summary>Its result, in words that follow "is".</summary>
    internal string Shows { get; }
}
