using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FindSymbols;

namespace GtDsl.CodeFixes;

/// <summary>Changes the constant behind an argument, so that the code which uses it stays in step with the design.</summary>
internal static class NamedConstants
{
    /// <summary>
    /// Null, so that the argument itself is replaced, unless the constant is a plain int of this project that feeds no other
    /// attribute or constant. Changing one that did could silently change another design, whose plates may be pooled already.
    /// </summary>
    public static async Task<TextEdit?> TryEditAsync(
        Document document,
        SemanticModel model,
        ExpressionSyntax argument,
        string value,
        CancellationToken cancellationToken
    )
    {
        if (
            model.GetSymbolInfo(argument, cancellationToken).Symbol
                is not IFieldSymbol { IsConst: true, Type.SpecialType: SpecialType.System_Int32 } constant
            || constant.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellationToken)
                is not VariableDeclaratorSyntax { Initializer.Value: LiteralExpressionSyntax literal }
            || document.Project.GetDocument(literal.SyntaxTree) is not { } home
            || home is SourceGeneratedDocument
        )
        {
            return null;
        }

        foreach (
            ReferencedSymbol referenced in await SymbolFinder
                .FindReferencesAsync(constant, document.Project.Solution, cancellationToken)
                .ConfigureAwait(false)
        )
        {
            foreach (Location use in referenced.Locations.Select(reference => reference.Location))
            {
                bool isThisArgument =
                    use.SourceTree?.FilePath == argument.SyntaxTree.FilePath && argument.Span.Contains(use.SourceSpan);
                if (
                    !isThisArgument
                    && use.SourceTree?.GetRoot(cancellationToken)
                        .FindNode(use.SourceSpan)
                        .AncestorsAndSelf()
                        .Any(FeedsDeclarations) != false
                )
                {
                    return null;
                }
            }
        }

        return new(home.Id, literal.Span, value);
    }

    private static bool FeedsDeclarations(SyntaxNode node) =>
        node is AttributeSyntax or EnumMemberDeclarationSyntax
        || (node is FieldDeclarationSyntax field && field.Modifiers.Any(SyntaxKind.ConstKeyword));
}
