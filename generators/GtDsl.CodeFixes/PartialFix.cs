using System.Collections.Immutable;
using System.Composition;
using GtDsl.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GtDsl.CodeFixes;

/// <summary>Adds <c>partial</c> to a declared type and to the types around it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PartialFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("GT0002");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => TextEdits.FixAll(EditsAsync, titleWhenIdle: "Nothing to do");

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics.Where(Applies))
        {
            context.RegisterCodeFix(
                CodeAction.Create(
                    "Add 'partial'",
                    token => FixAsync(context.Document.Project.Solution, diagnostic, token),
                    equivalenceKey: diagnostic.Id
                ),
                diagnostic
            );
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> FixAsync(
        Solution solution,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        List<TextEdit> edits = await TextEdits
            .FindAsync(solution, [diagnostic], EditsAsync, cancellationToken)
            .ConfigureAwait(false);
        return await TextEdits.ApplyAsync(solution, edits, cancellationToken).ConfigureAwait(false);
    }

    private static bool Applies(Diagnostic diagnostic) => diagnostic.Properties.ContainsKey(TypeReader.NeedsPartial);

    private static Task<IEnumerable<TextEdit>> EditsAsync(
        Document document,
        SyntaxNode node,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    ) =>
        Task.FromResult(
            node.AncestorsAndSelf()
                .OfType<TypeDeclarationSyntax>()
                .Where(type => Applies(diagnostic) && !type.Modifiers.Any(SyntaxKind.PartialKeyword))
                .Select(type => new TextEdit(document.Id, new(type.Keyword.SpanStart, 0), "partial "))
        );
}
