using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.CodeFixes.Tests;

/// <summary>Applies fixes as an editor would.</summary>
internal static class Editor
{
    private const string Using = "using GtDsl;\n";

    /// <summary>Returns the sources after the fix, or null if none is offered. The result must compile, without that diagnostic.</summary>
    public static async Task<string[]> FixAsync(string id, bool all, params string[] sources)
    {
        if (await ApplyAsync(id, all, "gtdsl_fix_all_changes_matrices = " + all, sources) is not var (_, result))
            return null;

        Build build = new(result);
        build.Emit();
        Assert.NotEmpty(build.Generated);
        Assert.False(
            build.Ids.Contains(id),
            string.Join("\n", [.. sources, .. result, .. build.Diagnostics.Select(found => $"{found}")])
        );
        return result;
    }

    /// <summary>The fix's title and the sources after it, given a line of .editorconfig; null if none is offered.</summary>
    public static async Task<(string Title, string[] Sources)?> ApplyAsync(
        string id,
        bool all,
        string setting,
        params string[] sources
    )
    {
        using AdhocWorkspace workspace = new();
        Project project = workspace
            .AddProject("Consumer", LanguageNames.CSharp)
            .WithMetadataReferences(Compiler.References)
            .WithCompilationOptions(Compiler.Options)
            .WithParseOptions(Compiler.ParseOptions)
            .AddAnalyzerConfigDocument(
                ".editorconfig",
                SourceText.From("[*.cs]\n" + setting),
                filePath: Path.GetFullPath("/project/.editorconfig")
            )
            .Project;
        for (int index = 0; index < sources.Length; index++)
        {
            project = project
                .AddDocument($"{index}.cs", Using + sources[index], filePath: Path.GetFullPath($"/project/{index}.cs"))
                .Project;
        }

        Diagnostic[] diagnostics =
        [
            .. Compiler.Analyze(await project.GetCompilationAsync()).Where(diagnostic => diagnostic.Id == id),
        ];
        Document document = project.GetDocument(diagnostics[0].Location.SourceTree);
        CodeFixProvider[] providers = [new ParameterFix(), new PartialFix(), new SourceEditFix(), new DecoderFix()];
        CodeFixProvider provider = null;

        CodeAction action = null;
        foreach (CodeFixProvider candidate in providers.Where(candidate => candidate.FixableDiagnosticIds.Contains(id)))
        {
            await candidate.RegisterCodeFixesAsync(
                new CodeFixContext(document, diagnostics[0], (offered, _) => action = offered, default)
            );
            provider = candidate;
            if (action is not null)
                break;
        }

        if (action is null)
            return null;
        if (all)
        {
            action = await provider
                .GetFixAllProvider()
                .GetFixAsync(
                    new FixAllContext(
                        document,
                        provider,
                        FixAllScope.Solution,
                        action.EquivalenceKey,
                        [id],
                        new Found(diagnostics),
                        default
                    )
                );
        }

        Solution solution = (await action.GetOperationsAsync(default))
            .OfType<ApplyChangesOperation>()
            .Single()
            .ChangedSolution;
        string[] result = await Task.WhenAll(
            project.DocumentIds.Select(async each =>
                (await solution.GetDocument(each).GetTextAsync()).ToString()[Using.Length..]
            )
        );
        return (action.Title, result);
    }

    private sealed class Found(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => throw new NotSupportedException();

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => throw new NotSupportedException();
    }
}
