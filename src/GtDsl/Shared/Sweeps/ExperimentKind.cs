namespace GtDsl;

/// <summary>What an experiment measures.</summary>
public enum ExperimentKind
{
    /// <summary>Each trial draws a new design as well as new defectives, as the paper's probabilities do.</summary>
    FreshDesigns = 0,

    /// <summary>Each trial draws new defectives for one matrix, and runs its decoders' batch kernels.</summary>
    ThisMatrix = 1,
}
