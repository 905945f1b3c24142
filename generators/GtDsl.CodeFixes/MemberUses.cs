using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GtDsl.CodeFixes;

/// <summary>Finds code that would no longer build without a generated member.</summary>
internal static class MemberUses
{
    /// <summary>It looks in the type's project and in those that depend on it. A name that means nothing yet counts as a use.</summary>
    public static async Task<bool> AnyAsync(
        Project home,
        INamedTypeSymbol type,
        string member,
        CancellationToken cancellationToken
    )
    {
        Solution solution = home.Solution;
        IEnumerable<ProjectId> dependents = solution
            .GetProjectDependencyGraph()
            .GetProjectsThatTransitivelyDependOnThisProject(home.Id);
        foreach (Document document in dependents.Append(home.Id).SelectMany(id => solution.GetProject(id)!.Documents))
        {
            if (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false) is not { } root)
                continue;

            foreach (
                IdentifierNameSyntax name in root.DescendantNodes(descendIntoTrivia: true)
                    .OfType<IdentifierNameSyntax>()
            )
            {
                if (name.Identifier.ValueText != member)
                    continue;

                SemanticModel? model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
                ISymbol? symbol = model?.GetSymbolInfo(name, cancellationToken).Symbol;
                if (
                    symbol is null
                    || (symbol is IPropertySymbol && symbol.ContainingType.MetadataName == type.MetadataName)
                )
                {
                    return true;
                }
            }
        }

        return false;
    }
}
