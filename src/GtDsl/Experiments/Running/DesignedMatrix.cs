namespace GtDsl;

/// <summary>A trial's matrix that is a whole design, which a user's code may be given and may keep.</summary>
internal abstract class DesignedMatrix(Incidence testsOf) : TrialMatrix(testsOf)
{
    /// <summary>The current trial's.</summary>
    public abstract PoolingDesign Design { get; }
}
