namespace GtDsl;

/// <summary>The stages of decoding. Each of the first three starts from the answer of the one before, and assumes error-free tests.</summary>
internal enum Stage
{
    /// <summary>COMP: lists the possible defectives, which are in no negative test.</summary>
    Possible,

    /// <summary>DD: keeps those that are the only possible defective in some test.</summary>
    Definite,

    /// <summary>An <see cref="IRemainderSolver"/> adds items that explain the positive tests that are left.</summary>
    Remainder,

    /// <summary>Not one of those stages: a <see cref="BeliefSolver"/> weighs every test, and needs a prior.</summary>
    Beliefs,
}
