namespace GtDsl;

/// <summary>
/// Says that the tests are qPCR, and how strong positive samples are. Experiments and the analyzers then simulate weak samples,
/// which drop out of all their pools at once. A <see cref="NoiseAttribute"/> beside it gives the failed and the stray wells.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class CtAssayAttribute : Attribute
{
    /// <summary>The Ct of three copies, at which 95% of wells amplify. Required.</summary>
    public double DetectionLimit { get; set; }

    /// <summary>The mean Ct of positive samples that are tested alone. Required.</summary>
    public double MeanCt { get; set; }

    /// <summary>The standard deviation of those Cts. Required.</summary>
    public double CtSpread { get; set; }

    /// <summary>The standard deviation of a strong sample's Ct from well to well. 0.5 unless set.</summary>
    public double CtNoise { get; set; } = CtAssay.UsualCtNoise;
}
