namespace GtDsl;

/// <summary>What is counted in every trial. Result files store these by name, and their checksum takes them in this order.</summary>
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
}
