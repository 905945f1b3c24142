extern alias generators;

using System.Collections.Immutable;
using generators::GtDsl.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.Testing;

/// <summary>The parts of a strict consumer's build: nullable, overflow checks, doc comments, no implicit usings, no unsafe code.</summary>
internal static class Compiler
{
    public static readonly ImmutableArray<MetadataReference> References =
    [
        .. new[]
        {
            "System.Private.CoreLib",
            "System.Runtime",
            "System.Numerics.Vectors",
            "System.Runtime.Intrinsics",
            "System.Memory",
            "System.Collections",
            "System.Linq",
            "System.Threading",
        }
            .Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), name + ".dll"))
            .Append(typeof(PoolingDesign).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    public static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        checkOverflow: true,
        nullableContextOptions: NullableContextOptions.Enable,
        warningLevel: 9999
    );

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers =>
        [
            .. typeof(DesignGenerator)
                .Assembly.GetTypes()
                .Where(type => type.IsSubclassOf(typeof(DiagnosticAnalyzer)))
                .Select(Activator.CreateInstance)
                .Cast<DiagnosticAnalyzer>(),
        ];

    public static GeneratorDriver Driver(CSharpParseOptions options, params AdditionalText[] files) =>
        CSharpGeneratorDriver.Create(
            [new DesignGenerator().AsSourceGenerator()],
            files,
            options,
            driverOptions: new(default, trackIncrementalGeneratorSteps: true)
        );

    /// <summary>An analyzer's crash shows as AD0001 among them.</summary>
    public static Diagnostic[] Analyze(Compilation compilation, params AdditionalText[] files) =>
        [
            .. compilation
                .WithAnalyzers(Analyzers, new AnalyzerOptions([.. files]))
                .GetAnalyzerDiagnosticsAsync()
                .GetAwaiter()
                .GetResult()
                .OrderBy(diagnostic => diagnostic.Id),
        ];
}

internal sealed class TextFile(string path, string text) : AdditionalText
{
    private readonly SourceText _text = text is null ? null : SourceText.From(text);

    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => _text;
}
