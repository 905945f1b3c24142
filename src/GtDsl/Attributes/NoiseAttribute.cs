namespace GtDsl;

/// <summary>
/// Says that tests can be wrong, each independently of the others. Belief propagation then allows for it, the analyzers predict
/// errors under it, and an experiment adds it to the outcomes.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class NoiseAttribute : Attribute
{
    /// <summary>The chance that a pool with a defective reads positive. 1 unless set.</summary>
    public double Sensitivity { get; set; } = 1;

    /// <summary>The chance that a pool without a defective reads negative. 1 unless set.</summary>
    public double Specificity { get; set; } = 1;
}
