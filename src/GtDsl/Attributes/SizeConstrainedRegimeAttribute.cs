namespace GtDsl;

/// <summary>Says that a few defectives are to be recovered exactly with pools of limited size. The analyzers then apply Theorems 3 and 4.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SizeConstrainedRegimeAttribute : Attribute
{
    /// <inheritdoc cref="SublinearRegimeAttribute.Defectives"/>
    public int Defectives { get; set; }

    /// <summary>The most items that a pool may hold, ρ.</summary>
    public int MaxItemsPerTest { get; set; }

    /// <inheritdoc cref="SublinearRegimeAttribute.MaxErrorProbability"/>
    public double MaxErrorProbability { get; set; } = Regime.DefaultTarget;

    /// <summary>θ in k = n^θ. Unless set, it is ln k / ln n.</summary>
    public double Theta { get; set; }

    /// <summary>β in ρ = (n/k)^β. Unless set, it is ln ρ / ln(n/k).</summary>
    public double Beta { get; set; }
}
