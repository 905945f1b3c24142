using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GtDsl.Generators;

/// <summary>
/// Reports an argument such as <c>Other.Items</c>. The generator can't see what it generates, so it passes over such a
/// declaration; yet afterwards the argument compiles, and nothing else would say why the members are missing.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GeneratedConstantAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.BadParameter);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (
            context.Node
                is not AttributeSyntax { ArgumentList: { } list, Parent.Parent: TypeDeclarationSyntax } attribute
            || !AttributeSite.IsOurs(context.SemanticModel.GetTypeInfo(attribute, context.CancellationToken).Type)
        )
        {
            return;
        }

        foreach (AttributeArgumentSyntax argument in list.Arguments)
        {
            if (FindGenerated(argument.Expression, context) is { } constant)
            {
                context.ReportDiagnostic(
                    Rules.BadParameter.At(
                        argument.GetLocation(),
                        $"'{constant.ContainingType.Name}.{constant.Name}' is generated, so a declaration can't use it; declare a constant of your own for both"
                    )
                );
            }
        }
    }

    /// <summary>It follows the user's own constants too, as far as they are in this file.</summary>
    private static IFieldSymbol? FindGenerated(SyntaxNode expression, SyntaxNodeAnalysisContext context)
    {
        HashSet<SyntaxNode> seen = [expression];
        for (Stack<SyntaxNode> pending = new([expression]); pending.Count > 0; )
        {
            // An invocation in a constant is nameof, which needs no value.
            foreach (
                IdentifierNameSyntax name in pending
                    .Pop()
                    .DescendantNodesAndSelf(node => node is not InvocationExpressionSyntax)
                    .OfType<IdentifierNameSyntax>()
            )
            {
                if (
                    context.SemanticModel.GetSymbolInfo(name, context.CancellationToken).Symbol
                    is not IFieldSymbol { IsConst: true, DeclaringSyntaxReferences: [var home] } constant
                )
                {
                    continue;
                }

                if (TypeReader.IsGenerated(home.SyntaxTree))
                    return constant;
                if (
                    home.SyntaxTree == expression.SyntaxTree
                    && home.GetSyntax(context.CancellationToken) is var declarator
                    && seen.Add(declarator)
                )
                {
                    pending.Push(declarator);
                }
            }
        }

        return null;
    }
}
