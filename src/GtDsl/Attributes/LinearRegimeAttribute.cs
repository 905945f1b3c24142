namespace GtDsl;

/// <summary>Says that a fixed share of items is defective and some errors are allowed. The analyzers then hold the design to Theorems 2 and 5.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class LinearRegimeAttribute : Attribute
{
    /// <summary>The share of items that are defective, p.</summary>
    public double Prevalence { get; set; }

    /// <summary>The share of defectives that the best decoder may miss. It is checked only if set.</summary>
    public double MaxFalseNegativeRate { get; set; }

    /// <summary>The sound items that COMP may name for each defective; without COMP, or under noise, the best decoder. It is checked only if set.</summary>
    public double MaxFalsePositivesPerDefective { get; set; }

    /// <summary>Holds DD to the exact limit of its false-negative rate, which is not in the paper, in place of Theorem 2's looser bound.</summary>
    public bool UseExactLimit { get; set; }
}
