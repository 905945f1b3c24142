using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.CodeFixes;

/// <summary>A change to some document's text. Fixes edit text, not trees, so nothing around the change is reformatted.</summary>
internal sealed record TextEdit(DocumentId Document, TextSpan Span, string Text);

/// <summary>The edits that mend one diagnostic, given the node that it points at.</summary>
internal delegate Task<IEnumerable<TextEdit>> EditFinder(
    Document document,
    SyntaxNode node,
    Diagnostic diagnostic,
    CancellationToken cancellationToken
);

/// <summary>Applies the edits for one diagnostic or for many, in the same way.</summary>
internal static class TextEdits
{
    public static FixAllProvider FixAll(EditFinder find, string titleWhenIdle) => new All(find, titleWhenIdle);

    public static async Task<List<TextEdit>> FindAsync(
        Solution solution,
        IEnumerable<Diagnostic> diagnostics,
        EditFinder find,
        CancellationToken cancellationToken
    )
    {
        List<TextEdit> edits = [];
        foreach (Diagnostic diagnostic in diagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree && solution.GetDocument(tree) is { } document)
            {
                SyntaxNode root = await tree.GetRootAsync(cancellationToken).ConfigureAwait(false);
                edits.AddRange(
                    await find(document, root.FindNode(diagnostic.Location.SourceSpan), diagnostic, cancellationToken)
                        .ConfigureAwait(false)
                );
            }
        }

        return edits;
    }

    public static async Task<Solution> ApplyAsync(
        Solution solution,
        IEnumerable<TextEdit> edits,
        CancellationToken cancellationToken
    )
    {
        // Two diagnostics may want the same edit, or the same number changed, as when two rules ask for more rounds; then the larger wins.
        foreach (IGrouping<DocumentId, TextEdit> group in edits.Distinct().GroupBy(edit => edit.Document))
        {
            IEnumerable<TextChange> changes = group
                .GroupBy(edit => edit.Span)
                .Select(same => new TextChange(same.Key, same.Key.IsEmpty ? AllOf(same) : LargestOf(same)));
            SourceText text = await solution
                .GetDocument(group.Key)!
                .GetTextAsync(cancellationToken)
                .ConfigureAwait(false);
            solution = solution.WithDocumentText(group.Key, text.WithChanges(changes.OrderBy(change => change.Span)));
        }

        return solution;
    }

    private static string AllOf(IEnumerable<TextEdit> insertions) =>
        string.Concat(insertions.Select(edit => edit.Text));

    private static string LargestOf(IEnumerable<TextEdit> numbers) =>
        numbers
            .Select(edit => edit.Text)
            .OrderBy(text => text.Length)
            .ThenBy(text => text, StringComparer.Ordinal)
            .Last();

    private sealed class All(EditFinder find, string titleWhenIdle) : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
        {
            List<Diagnostic> diagnostics = [];
            if (fixAllContext is { Scope: FixAllScope.Document, Document: { } document })
            {
                diagnostics.AddRange(await fixAllContext.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false));
            }
            else
            {
                foreach (
                    Project project in fixAllContext.Scope == FixAllScope.Solution
                        ? fixAllContext.Solution.Projects
                        : [fixAllContext.Project]
                )
                {
                    diagnostics.AddRange(await fixAllContext.GetAllDiagnosticsAsync(project).ConfigureAwait(false));
                }
            }

            List<TextEdit> edits = await FindAsync(
                    fixAllContext.Solution,
                    diagnostics,
                    find,
                    fixAllContext.CancellationToken
                )
                .ConfigureAwait(false);
            return CodeAction.Create(
                edits.Count > 0 ? "Fix all" : titleWhenIdle,
                token => ApplyAsync(fixAllContext.Solution, edits, token),
                fixAllContext.CodeActionEquivalenceKey
            );
        }
    }
}
