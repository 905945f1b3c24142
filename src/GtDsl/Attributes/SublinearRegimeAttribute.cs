namespace GtDsl;

/// <summary>Says that a few defectives are to be recovered exactly. The analyzers then hold the design to Theorem 1 and to the predicted error.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SublinearRegimeAttribute : Attribute
{
    /// <summary>The number of defectives, k.</summary>
    public int Defectives { get; set; }

    /// <summary>The share of runs that may be wrong in any way, for the strongest decoder declared. 0.05 unless set.</summary>
    public double MaxErrorProbability { get; set; } = Regime.DefaultTarget;
}
