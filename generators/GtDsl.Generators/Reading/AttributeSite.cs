using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GtDsl.Generators;

/// <summary>One of our attributes where it stands: its arguments' values and locations.</summary>
internal sealed class AttributeSite
{
    private readonly AttributeData _data;

    private AttributeSite(string name, AttributeData data, AttributeSyntax syntax)
    {
        Name = name;
        Syntax = syntax;
        _data = data;
    }

    /// <summary>Without "Attribute".</summary>
    public string Name { get; }

    public AttributeSyntax Syntax { get; }

    /// <summary>The assembly that defines it.</summary>
    public IAssemblySymbol Library => _data.AttributeClass!.ContainingAssembly;

    /// <summary>The T of a generic attribute.</summary>
    public ITypeSymbol? TypeArgument => _data.AttributeClass!.TypeArguments is [var type] ? type : null;

    /// <summary>The compiler has rejected it already, as it does a half-typed one; more diagnostics would be noise.</summary>
    public bool IsBroken =>
        _data.AttributeConstructor is null
        || Syntax.ContainsDiagnostics
        || TypeArgument?.TypeKind == TypeKind.Error
        || HasError(_data.ConstructorArguments)
        || HasBadProperty();

    public static bool IsOurs(ITypeSymbol? type) =>
        type is { ContainingNamespace: { Name: "GtDsl", ContainingNamespace.IsGlobalNamespace: true } };

    public static AttributeSite? Of(AttributeData data, CancellationToken cancellationToken) =>
        IsOurs(data.AttributeClass)
        && data.AttributeClass!.Name is var name
        && name.EndsWith("Attribute", StringComparison.Ordinal)
        && data.ApplicationSyntaxReference?.GetSyntax(cancellationToken) is AttributeSyntax syntax
            ? new(name.Substring(0, name.Length - "Attribute".Length), data, syntax)
            : null;

    public TypedConstant Positional(int index) =>
        index < _data.ConstructorArguments.Length ? _data.ConstructorArguments[index] : default;

    /// <summary>Null where the property is not set.</summary>
    public T? Get<T>(string property)
        where T : struct => Find(property) is { Kind: not TypedConstantKind.Array, Value: T value } ? value : null;

    public bool Has(string property) => Find(property) is not null;

    /// <summary>The property's argument, or the whole attribute where it has none.</summary>
    public Location Locate(string? property = null) =>
        Syntax
            .ArgumentList?.Arguments.FirstOrDefault(argument =>
                argument.NameEquals?.Name.Identifier.ValueText == property && property is not null
            )
            ?.GetLocation()
        ?? Syntax.GetLocation();

    public Location Locate(int position) =>
        Syntax
            .ArgumentList?.Arguments.Where(argument => argument.NameEquals is null)
            .ElementAtOrDefault(position)
            ?.GetLocation()
        ?? Syntax.GetLocation();

    // These are loops because LINQ over a struct is compiled afresh at its first use, which slows a cold build.
    private TypedConstant? Find(string property)
    {
        foreach (KeyValuePair<string, TypedConstant> argument in _data.NamedArguments)
        {
            if (argument.Key == property)
                return argument.Value;
        }

        return null;
    }

    private bool HasBadProperty()
    {
        foreach (KeyValuePair<string, TypedConstant> argument in _data.NamedArguments)
        {
            if (HasError(argument.Value))
                return true;
        }

        // The compiler leaves out a property that the attribute lacks.
        int written = Syntax.ArgumentList?.Arguments.Count(argument => argument.NameEquals is not null) ?? 0;
        return written != _data.NamedArguments.Length;
    }

    private static bool HasError(ImmutableArray<TypedConstant> constants)
    {
        foreach (TypedConstant constant in constants)
        {
            if (HasError(constant))
                return true;
        }

        return false;
    }

    private static bool HasError(TypedConstant constant) =>
        constant.Kind == TypedConstantKind.Error
        || (constant is { Kind: TypedConstantKind.Array, IsNull: false } && HasError(constant.Values));
}
