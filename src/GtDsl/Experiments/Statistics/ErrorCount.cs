namespace GtDsl;

/// <summary>What is counted for a decoder in each trial. Result files store these by name, and their checksum takes them in this order.</summary>
internal enum ErrorCount
{
    FalsePositives,
    FalseNegatives,

    /// <summary>Both kinds together. A trial with none is a success.</summary>
    Errors,
}
