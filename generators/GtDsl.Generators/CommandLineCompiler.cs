using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GtDsl.Generators;

/// <summary>
/// Reports a declaration's errors from the generator, in a command-line build. That compiler stops before its analyzers
/// if a constant uses a member that was not generated, and the user would see only that the member is missing.
/// It also stops at a generator's error, so nothing is said twice. An editor runs both, so there only the analyzers report.
/// </summary>
internal static class CommandLineCompiler
{
    public static bool IsHost { get; } = Assembly.GetEntryAssembly()?.GetName().Name is "csc" or "VBCSCompiler";

    /// <summary>Nothing is cached between builds here, so these steps may hold symbols.</summary>
    public static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<MatrixFiles> files
    )
    {
        IncrementalValueProvider<IEnumerable<ISymbol>> types = context.CompilationProvider.Select(
            static (_, _) => Enumerable.Empty<ISymbol>()
        );
        foreach (string attribute in AttributeNames.All)
        {
            types = context
                .SyntaxProvider.ForAttributeWithMetadataName(
                    AttributeNames.MetadataName(attribute),
                    static (node, _) => node is TypeDeclarationSyntax,
                    static (syntax, _) => syntax.TargetSymbol
                )
                .Collect()
                .Select(static (found, _) => (IEnumerable<ISymbol>)found)
                .Combine(types)
                .Select(static (pair, _) => pair.Right.Concat(pair.Left));
        }

        IncrementalValueProvider<DeclarationReader[]> readers = types
            .Combine(context.CompilationProvider)
            .Select(static (pair, cancellationToken) => Read(pair.Left, pair.Right, cancellationToken));
        context.RegisterSourceOutput(readers.Combine(files), static (output, pair) =>
            Report(output, pair.Left, pair.Right)
        );
    }

    private static DeclarationReader[] Read(
        IEnumerable<ISymbol> types,
        Compilation compilation,
        CancellationToken cancellationToken
    ) =>
        [
            .. types
                .Distinct(SymbolEqualityComparer.Default)
                .OfType<INamedTypeSymbol>()
                .Select(type => DeclarationReader.Read(type, compilation, cancellationToken))
                .OfType<DeclarationReader>(),
        ];

    private static void Report(SourceProductionContext output, DeclarationReader[] readers, MatrixFiles files)
    {
        CancellationToken cancellationToken = output.CancellationToken;
        Diagnostic[] errors =
        [
            .. readers
                .Where(reader => reader.Resolve(files, cancellationToken) is null)
                .SelectMany(reader => DeclarationErrors.Of(reader, files, cancellationToken)),
        ];
        if (errors.Length == 0 || !StopsTheBuild(errors, readers[0].Compilation))
            return;

        // The analyzers will not run now, so what they would say of the other declarations is said here.
        IEnumerable<Diagnostic> findings = readers.SelectMany(reader =>
            TheoremAnalyzer.Findings(reader, files, cancellationToken)
        );
        foreach (Diagnostic diagnostic in errors.Concat(findings))
            output.ReportDiagnostic(diagnostic);
    }

    /// <summary>The user may have lowered an error to a warning, or suppressed it.</summary>
    private static bool StopsTheBuild(Diagnostic[] errors, Compilation compilation) =>
        CompilationWithAnalyzers
            .GetEffectiveDiagnostics(errors, compilation)
            .Any(error => error is { Severity: DiagnosticSeverity.Error, IsSuppressed: false });
}
