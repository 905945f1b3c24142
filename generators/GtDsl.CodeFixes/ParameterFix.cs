using System.Collections.Immutable;
using System.Composition;
using GtDsl.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.CodeFixes;

/// <summary>Writes the r and s that a diagnostic carries into the design's attribute.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ParameterFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("GT0001", "GT1001", "GT1002", "GT1003", "GT1004", "GT1005", "GT1006", "GT1010", "GT1017");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() =>
        TextEdits.FixAll(
            BulkEditsAsync,
            titleWhenIdle: $"Nothing to do: to change matrices in bulk, set {BulkConsent.Setting} = true in .editorconfig"
        );

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Solution solution = context.Document.Project.Solution;
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            List<TextEdit> edits = await TextEdits
                .FindAsync(solution, [diagnostic], SafeEditsAsync, context.CancellationToken)
                .ConfigureAwait(false);
            if (edits.Count == 0)
                continue;

            string values = string.Join(", ", Values(diagnostic).Select(value => $"{value.Name} = {value.Value}"));
            context.RegisterCodeFix(
                CodeAction.Create(
                    $"Use {values} (changes the matrix)",
                    token => TextEdits.ApplyAsync(solution, edits, token),
                    equivalenceKey: diagnostic.Id
                ),
                diagnostic
            );
        }
    }

    private static async Task<IEnumerable<TextEdit>> BulkEditsAsync(
        Document document,
        SyntaxNode node,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    ) =>
        BulkConsent.IsGiven(document.Project, diagnostic)
            ? await SafeEditsAsync(document, node, diagnostic, cancellationToken).ConfigureAwait(false)
            : [];

    /// <summary>None, where they would turn a warning about the design into an error in its experiment.</summary>
    private static async Task<IEnumerable<TextEdit>> SafeEditsAsync(
        Document document,
        SyntaxNode node,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        TextEdit[] edits = [.. await EditsAsync(document, node, diagnostic, cancellationToken).ConfigureAwait(false)];
        return
            edits.Length > 0
            && await Sweeps.SurviveAsync(document, node, edits, cancellationToken).ConfigureAwait(false)
            ? edits
            : [];
    }

    private static IEnumerable<(string Name, string Value)> Values(Diagnostic diagnostic) =>
        new[] { MemberNames.TestsPerItem, MemberNames.ItemsPerTest }
            .Where(diagnostic.Properties.ContainsKey)
            .Select(name => (name, diagnostic.Properties[name]!));

    private static async Task<IEnumerable<TextEdit>> EditsAsync(
        Document document,
        SyntaxNode node,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        if (
            node.FirstAncestorOrSelf<AttributeSyntax>()?.ArgumentList is not { Arguments.Count: > 0 } list
            || await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is not { } model
        )
        {
            return [];
        }

        List<TextEdit> edits = [];
        AttributeArgumentSyntax? Find(string name) =>
            list.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name);
        foreach ((string name, string value) in Values(diagnostic))
        {
            if (Find(name) is not { Expression: var expression })
            {
                AttributeArgumentSyntax previous = (
                    name == MemberNames.ItemsPerTest ? Find(MemberNames.TestsPerItem) : null
                )
                    ?? Find(MemberNames.Items)
                    ?? list.Arguments.Last();
                edits.Add(
                    new(
                        document.Id,
                        new(previous.Span.End, 0),
                        $",{await GapAsync(document, list, cancellationToken).ConfigureAwait(false)}{name} = {value}"
                    )
                );
            }
            else if (
                FormattableString.Invariant($"{model.GetConstantValue(expression, cancellationToken).Value}") != value
            )
            {
                edits.Add(
                    await NamedConstants
                        .TryEditAsync(document, model, expression, value, cancellationToken)
                        .ConfigureAwait(false)
                        ?? new(document.Id, expression.Span, value)
                );
            }
        }

        return edits;
    }

    /// <summary>What stands before a new argument: a space, or a line break and indent where the last argument has its own line.</summary>
    private static async Task<string> GapAsync(
        Document document,
        AttributeArgumentListSyntax list,
        CancellationToken cancellationToken
    )
    {
        SourceText text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        int start = list.Arguments.Last().SpanStart;
        TextLine line = text.Lines.GetLineFromPosition(start);
        return line.LineNumber > 0 && string.IsNullOrWhiteSpace(text.ToString(TextSpan.FromBounds(line.Start, start)))
            ? text.ToString(TextSpan.FromBounds(text.Lines[line.LineNumber - 1].End, start))
            : " ";
    }
}
