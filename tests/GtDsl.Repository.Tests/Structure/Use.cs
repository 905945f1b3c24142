using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GtDsl.Repository.Tests;

/// <summary>A source file's use of a type, or of a member of one, that its own project declares.</summary>
internal sealed record Use(string User, string Type, string Home)
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>The uses in the project in this folder.</summary>
    public static Use[] InProject(string folder)
    {
        IEnumerable<string> files = Repository.Files(folder, "*.cs");
        if (folder == "generators/GtDsl.Generators")
            files = files.Concat(Repository.Files("src/GtDsl/Shared", "*.cs"));
        return Among(Path.GetFileName(folder), files.Select(file => (file, File.ReadAllText(Repository.PathOf(file)))));
    }

    public static Use[] Among(string assembly, IEnumerable<(string Path, string Text)> files)
    {
        CSharpParseOptions options = new(preprocessorSymbols: ["NET", "NET8_0_OR_GREATER"]);
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path))];
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != assembly)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            assembly,
            [CSharpSyntaxTree.ParseText(ImplicitUsings, options), .. trees],
            references,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        return [.. trees.SelectMany(tree => In(compilation.GetSemanticModel(tree))).Distinct()];
    }

    public override string ToString() => $"{User} uses {Type} of {Path.GetDirectoryName(Home)}";

    // Links in doc comments are trivia, so they are not visited: a comment may point to a later layer.
    private static IEnumerable<Use> In(SemanticModel model) =>
        from node in model.SyntaxTree.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax
        let binding = model.GetSymbolInfo(node)
        let symbol = binding.Symbol ?? binding.CandidateSymbols.FirstOrDefault()
        where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol
        let type = symbol as INamedTypeSymbol ?? symbol.ContainingType
        where type is { IsTupleType: false, IsAnonymousType: false }
        from declaration in symbol.OriginalDefinition.DeclaringSyntaxReferences.Take(1)
        select new Use(model.SyntaxTree.FilePath, type.Name, declaration.SyntaxTree.FilePath);
}
