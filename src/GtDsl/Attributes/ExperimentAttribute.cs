namespace GtDsl;

/// <summary>Adds <c>Run</c> and <c>Experiment</c> to a type that has a design, a regime and a decoder.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ExperimentAttribute : Attribute
{
    /// <inheritdoc cref="Experiment.Trials"/>
    public long Trials { get; set; }

    /// <inheritdoc cref="Experiment.Seed"/>
    public long Seed { get; set; }

    /// <inheritdoc cref="Experiment.Precision"/>
    public double Precision { get; set; }

    /// <summary>What is measured. Unless set it is fresh designs, or this matrix for a <see cref="MatrixDesignAttribute"/>.</summary>
    public ExperimentKind Kind { get; set; }

    /// <summary>Makes each item defective independently, with probability p or k/n. Unless set, exactly k or p·n are, as in the paper.</summary>
    public bool IndependentDefectives { get; set; }
}
