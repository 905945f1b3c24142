namespace GtDsl.Lab;

/// <summary>What a control well should show.</summary>
public enum ControlKind
{
    /// <summary>No template: it must not be positive.</summary>
    Negative = 0,

    /// <summary>It must be positive.</summary>
    Positive = 1,

    /// <summary>A standard, which may be too dilute to show, or a control of no stated kind. It is not checked.</summary>
    Other = 2,
}
