using Microsoft.CodeAnalysis;

namespace GtDsl.Generators;

/// <summary>Turns a type's attributes into a <see cref="Generators.Declaration"/>, or into the reasons that they make none.</summary>
internal sealed class DeclarationReader
{
    private DeclarationReader(INamedTypeSymbol type, Compilation compilation, AttributeSite[] sites)
    {
        Type = type;
        Compilation = compilation;
        Sites = sites;
    }

    public INamedTypeSymbol Type { get; }

    public Compilation Compilation { get; }

    /// <summary>All of our attributes on the type.</summary>
    public AttributeSite[] Sites { get; }

    /// <summary>Null where the attributes or the type are at fault.</summary>
    public Declaration? Declaration { get; private set; }

    public List<Diagnostic> Errors { get; } = [];

    /// <summary>Whether the design is valid, but a point of its experiment is not.</summary>
    public bool HasImpossiblePoint { get; set; }

    public AttributeSite? DesignSite => Named(AttributeNames.Designs).FirstOrDefault();

    /// <summary>What the planner needs to fill in r and s, kept even where the design itself is at fault.</summary>
    public (Regime? Regime, Algorithm[] Decoders) Goal { get; private set; } = (null, []);

    /// <summary>Null where none is declared, or it is at fault. Like <see cref="Goal"/>, it is kept where the design is at fault.</summary>
    public Noise? Noise { get; private set; }

    /// <summary>Null for a type with none of our attributes.</summary>
    public static DeclarationReader? Read(
        INamedTypeSymbol type,
        Compilation compilation,
        CancellationToken cancellationToken
    )
    {
        AttributeSite[] sites =
        [
            .. type.GetAttributes().Select(data => AttributeSite.Of(data, cancellationToken)).OfType<AttributeSite>(),
        ];
        if (sites.Length == 0 || type.TypeKind is not (TypeKind.Class or TypeKind.Struct) || type.Name.Length == 0)
            return null;

        DeclarationReader reader = new(type, compilation, sites);
        if (!sites.Any(site => site.IsBroken))
            reader.ReadType(cancellationToken);
        return reader;
    }

    /// <summary>Null where nothing is generated.</summary>
    public ResolvedDesign? Resolve(MatrixFiles files, CancellationToken cancellationToken) =>
        Declaration is null ? null : ResolvedDesign.Of(Declaration, files.For(Declaration), cancellationToken);

    public IEnumerable<AttributeSite> Named(params string[] names) => Sites.Where(site => names.Contains(site.Name));

    /// <summary>The argument of that name in the design, the regime or the noise, or else the design.</summary>
    public Location Locate(string property) =>
        (
            Named([.. AttributeNames.Designs, .. AttributeNames.Regimes, AttributeNames.Noise])
                .FirstOrDefault(site => site.Has(property))
            ?? DesignSite!
        ).Locate(property);

    /// <summary>What must stand before one of the library's names for it to mean ours, next to this attribute. It is often nothing.</summary>
    public string QualifierOf(string typeName, AttributeSite site)
    {
        SemanticModel model = Compilation.GetSemanticModel(site.Syntax.SyntaxTree);
        bool isInScope =
            model.LookupNamespacesAndTypes(site.Syntax.SpanStart, name: typeName) is [ITypeSymbol type]
            && AttributeSite.IsOurs(type);
        return isInScope ? "" : Declaration!.Type.Library + ".";
    }

    public void Conflict(Location location, string message) => Errors.Add(Rules.Conflict.At(location, message));

    public void Report(AttributeSite site, Problem? problem, Location? location = null)
    {
        if (problem is not null)
        {
            Errors.Add(
                (problem.IsLimit ? Rules.SizeLimit : Rules.BadParameter).At(
                    location ?? site.Locate(problem.Parameter),
                    problem.Message
                )
            );
        }
    }

    /// <summary>Reports those of the properties that are not set, and returns whether all are.</summary>
    public bool Require(AttributeSite site, params IEnumerable<string> properties)
    {
        string[] missing = [.. properties.Where(property => !site.Has(property))];
        if (missing.Length > 0)
            Errors.Add(Rules.BadParameter.At(site.Locate(), $"[{site.Name}] needs {string.Join(" and ", missing)}"));
        return missing.Length == 0;
    }

    private void ReadType(CancellationToken cancellationToken)
    {
        if (DesignSite is not { } design)
        {
            Conflict(
                Sites[0].Locate(),
                $"[{Sites[0].Name}] needs a design on the same type, such as [DoublyRegularDesign]"
            );
            return;
        }

        AllowOne("design", AttributeNames.Designs);
        Algorithm[] decoders = ReadDecoders();
        AllowOne("regime", AttributeNames.Regimes);
        Goal = (
            Named(AttributeNames.Regimes).Take(1).Select(site => RegimeReader.Read(site, this)).FirstOrDefault(),
            decoders
        );
        Noise = NoiseReader.Read(this);
        bool isFile = design.Name == AttributeNames.Matrix;
        CustomType? customDesign = CustomTypeReader.Read(design, "ICustomDesign", this);
        Declaration declaration = new(
            TypeReader.Read(Type, AliasOf(design.Library), cancellationToken),
            isFile ? null : ReadParameters(design),
            design.Get<long>("Seed") ?? 0,
            isFile ? ReadFile(design) : null,
            new(decoders),
            Goal.Regime
        )
        {
            Noise = Noise,
            CustomDesign = customDesign,
            CustomDecoders = CustomTypeReader.Decoders(this),
        };
        declaration = declaration with { Experiment = ExperimentReader.Read(declaration, this) };
        TypeReader.Check(Type, MemberNames.Of(declaration), design, Errors, cancellationToken);
        Declaration = Errors.Count == 0 ? declaration : null;
    }

    /// <summary>The extern alias by which the project must name the library; null where it needs none.</summary>
    private string? AliasOf(IAssemblySymbol library) =>
        Compilation.GetMetadataReference(library)?.Properties.Aliases is [var first, ..] aliases
        && !aliases.Contains(MetadataReferenceProperties.GlobalAlias)
            ? first
            : null;

    private void AllowOne(string kind, string[] names)
    {
        foreach (AttributeSite extra in Named(names).Skip(1))
        {
            Conflict(
                extra.Locate(),
                $"A type has one {kind}, but this one has [{Named(names).First().Name}] and [{extra.Name}]"
            );
        }
    }

    /// <summary>Each once, in the order of the enum.</summary>
    private Algorithm[] ReadDecoders()
    {
        List<Algorithm> decoders = [];
        foreach (AttributeSite site in Named(AttributeNames.Decoder))
        {
            Algorithm algorithm = (Algorithm)(site.Positional(0).Value as int? ?? -1);
            if (AlgorithmTraits.Check(nameof(Algorithm), algorithm) is { } problem)
                Report(site, problem, site.Locate(0));
            else if (!decoders.Contains(algorithm))
                decoders.Insert(decoders.FindLastIndex(earlier => earlier < algorithm) + 1, algorithm);
        }

        return decoders.ToArray();
    }

    private DesignParameters? ReadParameters(AttributeSite site)
    {
        DesignFamily id = AttributeNames.FamilyOf(site.Name);
        Family family =
            id == DesignFamily.Custom ? CustomBlueprint.RowFor(site.TypeArgument?.Name ?? "T") : Family.Of(id);
        if (!Require(site, family.Parameters))
            return null;

        DesignParameters parameters = family.Create(name => site.Get<int>(name) ?? 0);
        Problem? problem = parameters.Blueprint.Check() ?? parameters.Blueprint.CheckMatrixSize();
        Report(site, problem);
        return problem is null ? parameters : null;
    }

    private MatrixReference ReadFile(AttributeSite site)
    {
        string path = site.Positional(0).Value as string ?? "";
        DesignLayout layout = (DesignLayout)(site.Get<int>("Layout") ?? 0);
        Report(site, Problem.Defined("Layout", layout));
        if (string.IsNullOrWhiteSpace(path))
            Errors.Add(Rules.MatrixFile.At(site.Locate(0), "[MatrixDesign] needs the name of a file"));
        SyntaxTree source = site.Syntax.SyntaxTree;
        return new(
            path,
            layout,
            source.FilePath,
            IsFileBasedApp: source.Options.Features.ContainsKey("FileBasedProgram")
        );
    }
}
