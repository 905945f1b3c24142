using GtDsl.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FindSymbols;

namespace GtDsl.CodeFixes;

/// <summary>A design's numbers are also those of every point of its experiment, apart from the ones that are swept.</summary>
internal static class Sweeps
{
    /// <summary>Whether every point could still be run after these edits to the type around this node.</summary>
    public static async Task<bool> SurviveAsync(
        Document document,
        SyntaxNode node,
        IReadOnlyList<TextEdit> edits,
        CancellationToken cancellationToken
    )
    {
        SemanticModel? model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        if (
            node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } part
            || model?.GetDeclaredSymbol(part, cancellationToken) is not INamedTypeSymbol type
            || DeclarationReader
                .Read(type, model.Compilation, cancellationToken)
                ?.Named(AttributeNames.Experiment)
                .Any() != true
        )
        {
            return true;
        }

        Solution edited = await TextEdits
            .ApplyAsync(document.Project.Solution, edits, cancellationToken)
            .ConfigureAwait(false);
        Compilation? after = await edited
            .GetProject(document.Project.Id)!
            .GetCompilationAsync(cancellationToken)
            .ConfigureAwait(false);
        return after is null
            || SymbolFinder.FindSimilarSymbols(type, after, cancellationToken).FirstOrDefault() is not { } changed
            || DeclarationReader.Read(changed, after, cancellationToken) is not { HasImpossiblePoint: true };
    }
}
