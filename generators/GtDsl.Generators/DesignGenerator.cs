using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GtDsl.Generators;

/// <summary>Adds a design, its decoders and their kernels to each declared type.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class DesignGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<MatrixFiles> files = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, _) => ProjectFile.Of(pair.Left, pair.Right))
            .Collect()
            .Select(static (all, _) => new MatrixFiles(all));

        // A type with two designs is an error and reads as null, so no type is emitted twice.
        foreach (string attribute in AttributeNames.Designs)
        {
            IncrementalValuesProvider<Declaration> declarations = context
                .SyntaxProvider.ForAttributeWithMetadataName(
                    AttributeNames.MetadataName(attribute),
                    static (node, _) => node is TypeDeclarationSyntax,
                    Read
                )
                .Where(static declaration => declaration is not null)
                .WithTrackingName("Declarations")!;

            IncrementalValuesProvider<(Declaration, AdditionalText?)> located = declarations
                .Combine(files)
                .Select(static (pair, _) => (pair.Left, pair.Right.For(pair.Left)))
                .WithTrackingName("Located");

            context.RegisterSourceOutput(located, static (output, source) => Emit(output, source.Item1, source.Item2));
        }

        if (CommandLineCompiler.IsHost)
            CommandLineCompiler.Register(context, files);
    }

    private static Declaration? Read(GeneratorAttributeSyntaxContext syntax, CancellationToken cancellationToken) =>
        syntax.TargetSymbol is INamedTypeSymbol type
            ? DeclarationReader.Read(type, syntax.SemanticModel.Compilation, cancellationToken)?.Declaration
            : null;

    private static void Emit(SourceProductionContext output, Declaration declaration, AdditionalText? file)
    {
        if (ResolvedDesign.Of(declaration, file, output.CancellationToken) is { } design)
        {
            output.AddSource(
                declaration.Type.HintName,
                SourceEmitter.Emit(declaration, design, output.CancellationToken)
            );
        }
    }
}
