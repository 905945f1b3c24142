using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using System.Text;

namespace GtDsl.CompilerServices;

/// <summary>For generated code only: joins a design to the kernel that was generated for it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GeneratedDesign
{
    /// <summary>The run-time kernel stands in for one that was built against a release with other tables, or without optimisation.</summary>
    public GeneratedDesign(PoolingDesign design, Kernel kernel)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(kernel);
        if (kernel.Layout is not (KernelShape.Layout or KernelShape.FirstLayout))
        {
            Engine = design.RunTimeEngine;
            return;
        }

        bool fits = design.Parameters is { } parameters
            ? kernel.Shape == KernelShape.Of(parameters)
            : kernel.Shape.Fits(design.ByItem);
        if (!fits)
            throw new ArgumentException("The kernel was generated for another design.", nameof(kernel));
        Engine = IsOptimised(kernel) ? new(design, kernel) : design.RunTimeEngine;
    }

    internal DecodingEngine Engine { get; }

    /// <summary>The design that the generator packed from a matrix file.</summary>
    public static PoolingDesign Unpack(ReadOnlySpan<byte> packed) =>
        new(MatrixPacking.Unpack(Encoding.ASCII.GetString(packed)));

    /// <summary>A decoder on the generated kernel.</summary>
    public IDecoder CreateDecoder(Algorithm algorithm) => Decoder.Create(Engine, algorithm);

    /// <summary>Belief propagation, on its generated kernel if there is one that can be used.</summary>
    public BeliefDecoder CreateDeclaredBeliefDecoder(BeliefOptions options, BeliefKernel? kernel) =>
        Decoder.CreateBelief(Engine, options, kernel);

    /// <summary>
    /// The same, for code that release 1.1 generated. Its experiments hand this decoder to every point, and expect it to be told that
    /// point's prior and noise.
    /// </summary>
    public BeliefDecoder CreateBeliefDecoder(BeliefOptions options, BeliefKernel? kernel) =>
        new(Engine, CreateDeclaredBeliefDecoder(options, kernel).Loops, options: null);

    /// <summary>A user's decoder, whose observations use the generated kernel.</summary>
    public IDecoder CreateCustomDecoder(CustomDecoder decoder, Prior? prior, Noise? noise) =>
        new CustomDecoderAdapter(Engine, decoder, prior, noise);

    /// <summary>The JIT inlines nothing into a Debug build, whose kernel is then many times slower than the library's loops.</summary>
    internal static bool IsOptimised(object kernel) =>
        kernel.GetType().Assembly.GetCustomAttribute<DebuggableAttribute>() is not { IsJITOptimizerDisabled: true };
}
