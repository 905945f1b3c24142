using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GtDsl.Generators;

/// <summary>
/// Finds an argument that rests on a generated constant, such as <c>Other.Items</c>. The generator can't see what it
/// generates, so it passes over such a declaration, and nothing else would say why the members are missing.
/// </summary>
internal sealed class GeneratedConstants(DeclarationReader reader, CancellationToken cancellationToken)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];

    public IEnumerable<Diagnostic> Errors()
    {
        foreach (AttributeSite site in reader.Sites)
        {
            foreach (AttributeArgumentSyntax argument in site.Syntax.ArgumentList?.Arguments ?? default)
            {
                if (Follow(argument.Expression) is { } message)
                    yield return Rules.BadParameter.At(argument.GetLocation(), message);
            }
        }
    }

    /// <summary>Looks through the user's own constants, in any file, and says what is wrong with the first generated one.</summary>
    private string? Follow(SyntaxNode expression)
    {
        HashSet<SyntaxNode> seen = [expression];
        Stack<SyntaxNode> pending = new([expression]);
        while (pending.Count > 0)
        {
            foreach (IdentifierNameSyntax name in NamesIn(pending.Pop()))
            {
                ISymbol? symbol = ModelOf(name).GetSymbolInfo(name, cancellationToken).Symbol;
                if (symbol is null && IntendedOwner(name) is { } owner)
                    return IsGenerated(owner, name.Identifier.ValueText);
                if (symbol is not IFieldSymbol { IsConst: true, DeclaringSyntaxReferences: [var home] } constant)
                    continue;

                if (TypeReader.IsGenerated(home.SyntaxTree))
                {
                    if (CheckGenerated(constant, name) is { } message)
                        return message;
                }
                else if (reader.Declaration is { File: null } && TypeReader.WasUnseen(home.SyntaxTree, reader.Type))
                {
                    return IsGenerated(constant.ContainingType, constant.Name);
                }
                else if (home.GetSyntax(cancellationToken) is var declarator && seen.Add(declarator))
                {
                    pending.Push(declarator);
                }
            }
        }

        return null;
    }

    /// <summary>
    /// In <c>Items = Items</c> the generator saw a constant of the user's, which the generated one now hides.
    /// That does no harm where the two are equal.
    /// </summary>
    private string? CheckGenerated(IFieldSymbol constant, IdentifierNameSyntax name)
    {
        if (Hidden(constant, name) is not { } hidden)
            return IsGenerated(constant.ContainingType, constant.Name);
        if (Text(hidden.ConstantValue) == Text(constant.ConstantValue))
            return null;
        return $"'{constant.Name}' is hidden here by the generated '{constant.ContainingType.Name}.{constant.Name}'; write {hidden.ContainingType.Name}.{hidden.Name}";
    }

    /// <summary>What the name meant before its type was extended: a base type's constant, or one from further out.</summary>
    private IFieldSymbol? Hidden(IFieldSymbol constant, IdentifierNameSyntax name)
    {
        SemanticModel model = ModelOf(name);
        INamedTypeSymbol owner = constant.ContainingType;
        IEnumerable<ISymbol> candidates = owner.BaseType is { } baseType
            ? model.LookupSymbols(name.SpanStart, baseType, constant.Name)
            : Enumerable.Empty<ISymbol>();
        if (Qualifier(name) is null && EnclosingTypes(name).FirstOrDefault(type => Declares(type, owner)) is { } part)
        {
            // A type's members are in scope in its attributes and its body, but not at its keyword.
            int outside = part.Keyword.SpanStart;
            candidates = candidates.Concat(model.LookupSymbols(outside, name: constant.Name));
        }

        return candidates
            .OfType<IFieldSymbol>()
            .FirstOrDefault(field => field.IsConst && !TypeReader.IsGenerated(field.Locations[0].SourceTree));
    }

    /// <summary>For a name that means nothing yet, the declared type that would be given a constant of that name.</summary>
    private INamedTypeSymbol? IntendedOwner(IdentifierNameSyntax name)
    {
        if (!MemberNames.Constants.Contains(name.Identifier.ValueText))
            return null;

        SemanticModel model = ModelOf(name);
        IEnumerable<ISymbol?> owners = Qualifier(name) is { } qualifier
            ? [model.GetTypeInfo(qualifier, cancellationToken).Type]
            : EnclosingTypes(name).Select(type => model.GetDeclaredSymbol(type, cancellationToken));
        return owners
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(type => type.GetAttributes().Any(data => AttributeSite.IsOurs(data.AttributeClass)));
    }

    private bool Declares(TypeDeclarationSyntax part, INamedTypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(ModelOf(part).GetDeclaredSymbol(part, cancellationToken), type);

    private SemanticModel ModelOf(SyntaxNode node)
    {
        if (!_models.TryGetValue(node.SyntaxTree, out SemanticModel? model))
        {
            model = reader.Compilation.GetSemanticModel(node.SyntaxTree);
            _models.Add(node.SyntaxTree, model);
        }

        return model;
    }

    /// <summary>An invocation in a constant is nameof, which needs no value.</summary>
    private static IEnumerable<IdentifierNameSyntax> NamesIn(SyntaxNode node) =>
        node.DescendantNodesAndSelf(child => child is not InvocationExpressionSyntax).OfType<IdentifierNameSyntax>();

    private static ExpressionSyntax? Qualifier(IdentifierNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access.Expression : null;

    private static IEnumerable<TypeDeclarationSyntax> EnclosingTypes(SyntaxNode node) =>
        node.Ancestors().OfType<TypeDeclarationSyntax>();

    private static string? Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture);

    private static string IsGenerated(INamedTypeSymbol owner, string name) =>
        $"'{owner.Name}.{name}' is generated, so a declaration can't use it; declare a constant of your own for both";
}
