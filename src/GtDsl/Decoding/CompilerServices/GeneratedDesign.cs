using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using System.Text;

namespace GtDsl.CompilerServices;

/// <summary>For generated code only: joins a design to the kernel that was generated for it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GeneratedDesign
{
    private readonly DecodingEngine _engine;

    /// <summary>The run-time kernel stands in for one that was built against a release with other tables, or without optimisation.</summary>
    public GeneratedDesign(PoolingDesign design, Kernel kernel)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(kernel);
        if (kernel.Layout is not (KernelShape.Layout or KernelShape.FirstLayout))
        {
            _engine = design.RunTimeEngine;
            return;
        }

        bool fits = design.Parameters is { } parameters
            ? kernel.Shape == KernelShape.Of(parameters)
            : kernel.Shape.Fits(design.ByItem);
        if (!fits)
            throw new ArgumentException("The kernel was generated for another design.", nameof(kernel));
        _engine = IsOptimised(kernel) ? new(design, kernel) : design.RunTimeEngine;
    }

    /// <summary>The design that the generator packed from a matrix file.</summary>
    public static PoolingDesign Unpack(ReadOnlySpan<byte> packed) =>
        new(MatrixPacking.Unpack(Encoding.ASCII.GetString(packed)));

    /// <summary>A decoder on the generated kernel.</summary>
    public IDecoder CreateDecoder(Algorithm algorithm) => Decoder.Create(_engine, algorithm);

    /// <summary>Belief propagation, on its generated kernel if there is one that can be used.</summary>
    public BeliefDecoder CreateBeliefDecoder(BeliefOptions options, BeliefKernel? kernel) =>
        Decoder.CreateBelief(_engine, options, kernel);

    /// <summary>The JIT inlines nothing into a Debug build, whose kernel is then many times slower than the library's loops.</summary>
    private static bool IsOptimised(Kernel kernel) =>
        kernel.GetType().Assembly.GetCustomAttribute<DebuggableAttribute>() is not { IsJITOptimizerDisabled: true };
}
