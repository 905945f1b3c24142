using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.Generators;

/// <summary>What is known of a declaration's matrix once its file, if it has one, is read.</summary>
/// <param name="Shape">What the kernels are specialised to.</param>
/// <param name="Reading">The matrix, where it came from a file.</param>
internal sealed record ResolvedDesign(KernelShape Shape, DesignReading? Reading)
{
    /// <summary>The generator and the analyzers ask at every edit, but a file's text is read once for each layout.</summary>
    private static readonly ConditionalWeakTable<SourceText, object?[]> Files = new();

    /// <summary>Null where the file is missing or bad.</summary>
    public static ResolvedDesign? Of(Declaration declaration, AdditionalText? file, CancellationToken cancellationToken) =>
        declaration.Parameters is { } parameters ? new(KernelShape.Of(parameters), null)
        : file?.GetText(cancellationToken) is { } text ? Read(text, declaration.File!.Layout, cancellationToken).Design
        : null;

    public static (ResolvedDesign? Design, FileContentException? Error) Read(SourceText text, DesignLayout layout, CancellationToken cancellationToken)
    {
        object?[] byLayout = Files.GetValue(text, _ => new object?[Enum.GetValues(typeof(DesignLayout)).Length]);
        object result = byLayout[(int)layout] ??= Parse(text, layout, cancellationToken);
        return (result as ResolvedDesign, result as FileContentException);
    }

    public static bool IsTooLong(SourceText text) => text.Length > Limits.CompiledFileLength;

    private static object Parse(SourceText text, DesignLayout layout, CancellationToken cancellationToken)
    {
        if (IsTooLong(text))
        {
            return new FileContentException(
                0, $"The file is past the compiler's limit of {Format.Count(Limits.CompiledFileLength)} characters; list each sample's pools, or use PoolingDesign.Load at run time");
        }

        try
        {
            DesignReading reading = new DesignReader(layout, choice => $"Layout = DesignLayout.{choice}", cancellationToken).Read(text.ToString());
            return new ResolvedDesign(KernelShape.Of(reading.Matrix.TestsOf), reading);
        }
        catch (FileContentException error)
        {
            return error;
        }
    }
}
