using System.ComponentModel;

namespace GtDsl.CompilerServices;

/// <summary>For generated code only: the points of a declared experiment, which use its kernels.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedPoints
{
    /// <summary>Measures the declared matrix.</summary>
    public static ExperimentPoint ThisMatrix(GeneratedDesign design, Prior prior, BeliefKernel? beliefs) =>
        ExperimentPoint
            .On((design ?? throw new ArgumentNullException(nameof(design))).Engine, prior)
            .WithKernel(beliefs);

    /// <summary>Each trial draws a new design.</summary>
    public static ExperimentPoint FreshDesigns(DesignParameters parameters, Prior prior, BeliefKernel? beliefs) =>
        ExperimentPoint.FreshDesigns(parameters, prior).WithKernel(beliefs);
}
