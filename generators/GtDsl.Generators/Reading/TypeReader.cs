using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GtDsl.Generators;

/// <summary>Reads the declared type, and checks that it can be extended.</summary>
internal static class TypeReader
{
    /// <summary>The property by which the fix knows that <c>partial</c> is the way out.</summary>
    public const string NeedsPartial = "NeedsPartial";

    private const string GeneratedSuffix = ".GtDsl.g.cs";
    private const string AnyGeneratorsSuffix = ".g.cs";
    private const int LongestStem = 40;

    public static TypeModel Read(INamedTypeSymbol type, string? libraryAlias, CancellationToken cancellationToken)
    {
        INamedTypeSymbol[] chain = [.. Chain(type).Reverse()];
        string? space = type.ContainingNamespace.IsGlobalNamespace
            ? null
            : string.Join(".", Namespaces(type).Reverse().Select(Escape));

        // File names ignore case and may not be long, so a hash of the full name keeps them apart.
        string fullName = $"{space}+{string.Join("+", chain.Select(link => link.MetadataName))}";
        uint hash = unchecked((uint)SeededRandom.Absorb(0, fullName));
        string stem = FileStem(type.Name);
        bool documented = Parts(type, cancellationToken)
            .Any(part => part.GetLeadingTrivia().ToFullString().Contains("<summary"));
        return new(
            space,
            new(chain.Select(Header)),
            $"{stem}.{hash.ToString("x8", CultureInfo.InvariantCulture)}{GeneratedSuffix}",
            documented,
            libraryAlias
        );
    }

    /// <summary>Reports each reason that the type can't be given these members.</summary>
    public static void Check(
        INamedTypeSymbol type,
        IEnumerable<string> members,
        AttributeSite design,
        List<Diagnostic> diagnostics,
        CancellationToken cancellationToken
    )
    {
        Location name = design.Syntax.FirstAncestorOrSelf<BaseTypeDeclarationSyntax>()?.Identifier.GetLocation()
            ?? design.Locate();
        void Report(Location location, string reason) =>
            diagnostics.Add(Rules.NotExtensible.At(location, $"'{type.Name}' can't be extended: {reason}"));

        if (
            design.Syntax.SyntaxTree.Options is CSharpParseOptions
            {
                LanguageVersion: < LanguageVersion.CSharp11 and var version
            }
        )
        {
            Report(name, $"generated code needs C# 11 or later, and LangVersion is {version.ToDisplayString()}");
        }

        if (Chain(type).FirstOrDefault(link => link.IsFileLocal) is { } local)
            Report(name, $"'{local.Name}' is file-local, so no other file can add to it; remove 'file'");
        if (
            Chain(type)
                .FirstOrDefault(link =>
                    Parts(link, cancellationToken).Any(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword))
                ) is
            { } whole
        )
        {
            diagnostics.Add(
                Rules.NotExtensible.At(
                    name,
                    $"'{type.Name}' can't be extended: '{whole.Name}' is not partial",
                    (NeedsPartial, "")
                )
            );
        }

        foreach (string member in members)
        {
            // An analyzer sees the generated members too.
            ISymbol? taken = type.GetMembers(member)
                .Concat(type.TypeParameters.Where(parameter => parameter.Name == member))
                .FirstOrDefault(symbol => !symbol.Locations.All(location => IsGenerated(location.SourceTree)));
            if (taken is not null || type.Name == member)
            {
                Report(
                    taken?.Locations[0] ?? name,
                    $"the name '{member}' is needed for a generated member; rename yours"
                );
            }
        }
    }

    public static bool IsGenerated(SyntaxTree? tree) =>
        tree?.FilePath.EndsWith(GeneratedSuffix, StringComparison.Ordinal) == true;

    /// <summary>Whether this tree is another generator's, and so explains why a valid declaration has no members.</summary>
    public static bool WasUnseen(SyntaxTree tree, INamedTypeSymbol type) =>
        tree.FilePath.EndsWith(AnyGeneratorsSuffix, StringComparison.Ordinal)
        && !type.Locations.Any(part => IsGenerated(part.SourceTree));

    private static string FileStem(string name)
    {
        char[] stem = name.ToCharArray(0, Math.Min(name.Length, LongestStem));
        for (int at = 0; at < stem.Length; at++)
        {
            if (stem[at] is not ((>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9')))
                stem[at] = '_';
        }

        return new(stem);
    }

    private static IEnumerable<TypeDeclarationSyntax> Parts(
        INamedTypeSymbol type,
        CancellationToken cancellationToken
    ) =>
        type
            .DeclaringSyntaxReferences.Where(part => !IsGenerated(part.SyntaxTree))
            .Select(part => part.GetSyntax(cancellationToken))
            .OfType<TypeDeclarationSyntax>();

    private static IEnumerable<INamedTypeSymbol> Chain(INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
            yield return type;
    }

    private static IEnumerable<string> Namespaces(ISymbol symbol)
    {
        for (
            INamespaceSymbol space = symbol.ContainingNamespace;
            !space.IsGlobalNamespace;
            space = space.ContainingNamespace
        )
        {
            yield return space.Name;
        }
    }

    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsRecord: true } => type.IsValueType ? "record struct" : "record",
            _ => type.IsValueType ? "struct" : "class",
        };
        string parameters =
            type.Arity == 0
                ? ""
                : $"<{string.Join(", ", type.TypeParameters.Select(parameter => Escape(parameter.Name)))}>";
        return $"partial {keyword} {Escape(type.Name)}{parameters}";
    }

    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
        || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None
            ? "@" + name
            : name;
}
