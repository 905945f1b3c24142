namespace GtDsl;

/// <summary>The stages of decoding error-free tests. Each starts from the answer of the one before.</summary>
internal enum Stage
{
    /// <summary>COMP: lists the possible defectives, which are in no negative test.</summary>
    Possible,

    /// <summary>DD: keeps those that are the only possible defective in some test.</summary>
    Definite,

    /// <summary>An <see cref="IRemainderSolver"/> adds items that explain the positive tests that are left.</summary>
    Remainder,
}
