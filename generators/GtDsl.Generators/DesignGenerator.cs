using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GtDsl.Generators;

/// <summary>Adds a design, its decoders and their kernels to each declared type. It reports nothing: the analyzers do.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class DesignGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<MatrixFiles> files = context
            .AdditionalTextsProvider.Collect()
            .Combine(
                context.AnalyzerConfigOptionsProvider.Select(
                    static (options, _) => MatrixFiles.ProjectDirectory(options)
                )
            )
            .Select(static (pair, _) => new MatrixFiles(pair.Left, pair.Right));

        // A type with two designs is an error and reads as null, so no type is emitted twice.
        foreach (string attribute in AttributeNames.Designs)
        {
            IncrementalValuesProvider<Declaration> declarations = context
                .SyntaxProvider.ForAttributeWithMetadataName(
                    $"GtDsl.{attribute}Attribute",
                    static (node, _) => node is TypeDeclarationSyntax,
                    static (syntax, cancellationToken) =>
                        syntax.TargetSymbol is INamedTypeSymbol type
                            ? DeclarationReader.Read(type, cancellationToken)?.Declaration
                            : null
                )
                .Where(static declaration => declaration is not null)
                .WithTrackingName("Declarations")!;

            IncrementalValuesProvider<(Declaration Declaration, AdditionalText? File)> located = declarations
                .Combine(files)
                .Select(
                    static (pair, _) => (pair.Left, pair.Left.File is { } file ? pair.Right.Find(file).Match : null)
                )
                .WithTrackingName("Located");

            context.RegisterSourceOutput(located, static (output, source) =>
            {
                if (ResolvedDesign.Of(source.Declaration, source.File, output.CancellationToken) is { } design)
                {
                    output.AddSource(
                        source.Declaration.Type.HintName,
                        SourceEmitter.Emit(source.Declaration, design, output.CancellationToken)
                    );
                }
            });
        }
    }
}
