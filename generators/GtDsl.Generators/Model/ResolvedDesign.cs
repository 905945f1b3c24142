using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.Generators;

/// <summary>What is known of a declaration's matrix. The generator and the analyzers ask at every edit, so it is kept.</summary>
/// <param name="Shape">What the kernels are specialised to.</param>
/// <param name="Matrix">Null for a seeded design that is too large to build in the compiler.</param>
/// <param name="Layout">How a file was read.</param>
/// <param name="Certificate">Null where the design is too large to check.</param>
internal sealed record ResolvedDesign(
    KernelShape Shape,
    NamedMatrix? Matrix,
    DesignLayout? Layout,
    Certificate? Certificate
)
{
    // A few milliseconds for a seeded design, whose numbers change as the user types; more for a file, which seldom does.
    private const int MostSeededSize = 25_000;
    private const int MostSeededPairs = 1_000_000;
    private const int MostFilePairs = 20_000_000;
    private const int MostKept = 256;

    private static readonly ConditionalWeakTable<SourceText, object?[]> Files = new();
    private static readonly ConcurrentDictionary<(DesignParameters, long), ResolvedDesign> Seeded = new();

    /// <summary>Null where the file is missing or bad, or has too few items for the rest of the declaration.</summary>
    public static ResolvedDesign? Of(Declaration declaration, AdditionalText? file, CancellationToken cancellationToken)
    {
        ResolvedDesign? design =
            declaration.Parameters is { } parameters ? Of(parameters, declaration.Seed, cancellationToken)
            : file?.GetText(cancellationToken) is { } text
                ? Read(text, declaration.File!.Layout, cancellationToken).Design
            : null;
        return design is not null && declaration.Check(design.Shape.Items) is null ? design : null;
    }

    public static (ResolvedDesign? Design, FileContentException? Error) Read(
        SourceText text,
        DesignLayout layout,
        CancellationToken cancellationToken
    )
    {
        object?[] byLayout = Files.GetValue(text, _ => new object?[Enum.GetValues(typeof(DesignLayout)).Length]);
        object result = byLayout[(int)layout] ??= Parse(text, layout, cancellationToken);
        return (result as ResolvedDesign, result as FileContentException);
    }

    public static bool IsTooLong(SourceText text) => text.Length > Limits.CompiledFileLength;

    public Assessment Assess(Declaration declaration, CancellationToken cancellationToken)
    {
        Setting setting = new(Shape.Items, Shape.Tests, declaration.Regime, declaration.Decoders)
        {
            Design = declaration.Parameters,
            Seed = declaration.Seed,
            Noise = declaration.Noise is { IsPerfect: false } noise ? noise : null,
            Matrix = Matrix?.TestsOf,
            HasCustomDecoder = declaration.CustomDecoders.Count > 0,
            CertifiedDefectives = Certificate?.Defectives ?? 0,
        };
        return new(setting, cancellationToken);
    }

    public static ResolvedDesign Of(DesignParameters parameters, long seed, CancellationToken cancellationToken)
    {
        if (Seeded.Count > MostKept)
            Seeded.Clear();
        return Seeded.GetOrAdd((parameters, seed), _ =>
        {
            // Building takes time that grows with r for each entry, in the families that must avoid repeats.
            long size =
                (parameters.Items * parameters.TestsPerItem * (1 + (parameters.TestsPerItem / 32))) + parameters.Tests;
            Incidence? testsOf =
                size <= MostSeededSize && !parameters.Blueprint.IsCustom ? parameters.Blueprint.Build(seed) : null;
            Certificate? certificate = Certify(testsOf, MostSeededPairs, cancellationToken)
                ?? parameters.Blueprint.KnownCertificate;
            return new(KernelShape.Of(parameters), testsOf is null ? null : new(testsOf), null, certificate);
        });
    }

    private static object Parse(SourceText text, DesignLayout layout, CancellationToken cancellationToken)
    {
        if (IsTooLong(text))
        {
            return new FileContentException(
                0,
                $"The file is past the compiler's limit of {Format.Count(Limits.CompiledFileLength)} characters; list each sample's pools, or use PoolingDesign.Load at run time"
            );
        }

        try
        {
            DesignReading reading = new DesignReader(
                layout,
                choice => $"Layout = DesignLayout.{choice}",
                cancellationToken
            ).Read(CompilerDecoding.Verify(text));
            CompilerDecoding.CheckNames(text, reading.Matrix);
            Incidence testsOf = reading.Matrix.TestsOf;
            return new ResolvedDesign(
                KernelShape.Of(testsOf),
                reading.Matrix,
                reading.Layout,
                Certify(testsOf, MostFilePairs, cancellationToken)
            );
        }
        catch (FileContentException error)
        {
            return error;
        }
    }

    private static Certificate? Certify(Incidence? testsOf, int mostPairs, CancellationToken cancellationToken) =>
        testsOf is not null && Certificate.Work(testsOf) <= mostPairs
            ? Certificate.Of(testsOf, testsOf.Transpose(), cancellationToken)
            : null;
}
