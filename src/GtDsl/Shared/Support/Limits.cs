namespace GtDsl;

/// <summary>The size limits of docs/attributes.md. A release may raise one, never lower it.</summary>
internal static class Limits
{
    /// <summary>Items or tests in a matrix that is held in memory.</summary>
    public const int MatrixSide = 100_000_000;

    /// <summary>Ones in a matrix that is held in memory.</summary>
    public const int MatrixEntries = 1_000_000_000;

    public const int TestsPerItem = 1_000;

    /// <summary>Items where no matrix is built. Every count up to it is exact in a double.</summary>
    public const long Items = 1_000_000_000_000_000;

    /// <summary>Items in a one-stage plan for tests that can be wrong.</summary>
    public const int NoisyPlanItems = 200_000;

    public const int FieldSize = 4_096;

    public const long Trials = 1_000_000_000_000;

    /// <summary>Points in the sweeps of one declaration or one command.</summary>
    public const int SweepPoints = 1_000;

    /// <summary>The tests of the defectives, or of the intruders that a decoder looks at after DD, that one trial is expected to list.</summary>
    public const int TrialEntries = 20_000_000;

    /// <summary>Steps of the search for one smallest explanation, unless the caller sets another limit. Stored results depend on it.</summary>
    public const long SolverWork = 50_000_000;

    /// <summary>The tests of one item in belief propagation, whose screening adds up 32-bit levels.</summary>
    public const int BeliefTestsPerItem = 100_000;

    /// <summary>Smallest explanations that are listed for one readout.</summary>
    public const int TiedSets = 1_000_000;

    /// <summary>Bytes in a file that is read at run time.</summary>
    public const int FileBytes = 200_000_000;

    /// <summary>Bytes in a saved result: about the longest text that can be written.</summary>
    public const int ResultBytes = 1_070_000_000;

    /// <summary>Characters in a file that the compiler reads.</summary>
    public const int CompiledFileLength = 4_000_000;

    /// <summary>Rows in a file, and samples or pools that it names.</summary>
    public const int FileRows = 20_000_000;

    /// <summary>Characters in a point's label, or in the name of a user's decoder or family.</summary>
    public const int NameLength = 200;

    /// <summary>Characters in one cell of a file.</summary>
    public const int CellLength = 1_000;
}
