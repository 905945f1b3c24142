using Microsoft.CodeAnalysis;

namespace GtDsl.Generators;

/// <summary>Reads the T of a custom decoder or design, and checks that generated code can make one. It never runs the user's code.</summary>
internal static class CustomTypeReader
{
    /// <summary>Each once, in the order in which they are declared.</summary>
    public static EquatableArray<CustomType> Decoders(DeclarationReader reader)
    {
        List<CustomType> decoders = [];
        foreach (AttributeSite site in reader.Named(AttributeNames.CustomDecoder))
        {
            if (Read(site, "ICustomDecoder", reader) is not { } decoder || decoders.Contains(decoder))
                continue;

            IEnumerable<string> taken = decoders.Select(earlier => earlier.Name);
            if (MemberNames.Fixed.Contains(decoder.Name))
            {
                reader.Conflict(
                    site.Locate(),
                    $"'{decoder.Name}' is the name of another generated member; rename your decoder"
                );
            }
            else if (AlgorithmTraits.CheckCustomName("The decoder's name", decoder.Name, taken) is { } problem)
            {
                reader.Conflict(site.Locate(), problem.Message);
            }
            else
            {
                decoders.Add(decoder);
            }
        }

        return new(decoders);
    }

    /// <summary>Null where T does not fit, which it reports.</summary>
    public static CustomType? Read(AttributeSite site, string contract, DeclarationReader reader)
    {
        if (site.TypeArgument is not { } type)
            return null;
        if (WhyUnfit(type, contract, reader.Compilation) is not { } reason)
            return new(type.Name, type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat));

        reader.Report(
            site,
            new("T", $"'{type.ToDisplayString()}' can't be used in [{site.Name}<T>]: {reason}"),
            site.Locate()
        );
        return null;
    }

    private static string? WhyUnfit(ITypeSymbol type, string contract, Compilation compilation)
    {
        if (
            type is not INamedTypeSymbol named
            || !type.AllInterfaces.Any(face => face.Name == contract && AttributeSite.IsOurs(face))
        )
        {
            return $"it does not implement {contract}";
        }

        if (
            named.IsAbstract
            || !named.InstanceConstructors.Any(made =>
                made is { Parameters.Length: 0, DeclaredAccessibility: Accessibility.Public }
            )
        )
        {
            return "it must not be abstract, and needs a public constructor without parameters";
        }

        if (Parts(named).Any(part => part is ITypeParameterSymbol))
            return "it depends on a type parameter";
        if (
            Parts(named).Any(part => part is INamedTypeSymbol { IsFileLocal: true })
            || !compilation.IsSymbolAccessibleWithin(named, compilation.Assembly)
        )
        {
            return "generated code can't reach it; make it internal or public, and not file-local";
        }

        return null;
    }

    /// <summary>The type, the types around it, and all their type arguments.</summary>
    private static IEnumerable<ITypeSymbol> Parts(ITypeSymbol type) =>
        type switch
        {
            INamedTypeSymbol named =>
            [
                named,
                .. named.TypeArguments.Append(named.ContainingType).OfType<ITypeSymbol>().SelectMany(Parts),
            ],
            IArrayTypeSymbol array => Parts(array.ElementType),
            _ => [type],
        };
}
