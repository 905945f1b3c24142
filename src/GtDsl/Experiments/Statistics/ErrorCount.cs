namespace GtDsl;

/// <summary>What is counted for a decoder in each trial. Result files store these by name, and their checksum takes them in this order.</summary>
internal enum ErrorCount
{
    FalsePositives,
    FalseNegatives,

    /// <summary>Both kinds together. A trial with none is a success.</summary>
    Errors,

    /// <summary>1 if the decoder stopped at its work limit. It is stored only for a decoder that has one.</summary>
    Stopped,
}
