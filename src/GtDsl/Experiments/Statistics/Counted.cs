namespace GtDsl;

/// <summary>What is counted in each trial. Result files store these by name.</summary>
internal enum Counted
{
    Defectives,
    Intruders,
    Masked,
    Missed,

    /// <summary>COMP's items: what conservative two-stage testing retests.</summary>
    Possible,

    /// <summary>COMP's items less DD's.</summary>
    Unresolved,
    ScompFalsePositives,
    ScompFalseNegatives,
    ScompErrors,
}
