using System.Collections.Immutable;
using System.Composition;
using GtDsl.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace GtDsl.CodeFixes;

/// <summary>Makes the edit that a diagnostic carries: a prior, or an assay's numbers.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SourceEditFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("GT0001", "GT1018");

    /// <summary>None: each of these edits changes what a decoder answers, so a person must choose it.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (SourceEdit.Of(diagnostic) is { } edit)
                Offer(context, diagnostic, edit);
        }

        return Task.CompletedTask;
    }

    internal static void Offer(CodeFixContext context, Diagnostic diagnostic, SourceEdit edit)
    {
        TextEdit[] edits = [new(context.Document.Id, edit.Span, edit.Text)];
        Solution solution = context.Document.Project.Solution;
        context.RegisterCodeFix(
            CodeAction.Create(
                edit.Title,
                token => TextEdits.ApplyAsync(solution, edits, token),
                equivalenceKey: diagnostic.Id
            ),
            diagnostic
        );
    }
}
