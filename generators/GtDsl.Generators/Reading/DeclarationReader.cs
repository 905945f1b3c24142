using Microsoft.CodeAnalysis;

namespace GtDsl.Generators;

/// <summary>Turns a type's attributes into a <see cref="Generators.Declaration"/>, or into the reasons that they make none.</summary>
internal sealed class DeclarationReader
{
    private readonly AttributeSite[] _sites;

    private DeclarationReader(AttributeSite[] sites) => _sites = sites;

    /// <summary>Null where the attributes or the type are at fault.</summary>
    public Declaration? Declaration { get; private set; }

    public List<Diagnostic> Errors { get; } = [];

    public AttributeSite? DesignSite => Named(AttributeNames.Designs).FirstOrDefault();

    /// <summary>What the planner needs to fill in r and s, kept even where the design itself is at fault.</summary>
    public (Regime? Regime, Algorithm[] Decoders) Goal { get; private set; } = (null, []);

    /// <summary>Null for a type with none of our attributes.</summary>
    public static DeclarationReader? Read(INamedTypeSymbol type, CancellationToken cancellationToken)
    {
        AttributeSite[] sites =
        [
            .. type.GetAttributes().Select(data => AttributeSite.Of(data, cancellationToken)).OfType<AttributeSite>(),
        ];
        if (sites.Length == 0 || type.TypeKind is not (TypeKind.Class or TypeKind.Struct) || type.Name.Length == 0)
            return null;

        DeclarationReader reader = new(sites);
        if (!sites.Any(site => site.IsBroken))
            reader.ReadType(type, cancellationToken);
        return reader;
    }

    public IEnumerable<AttributeSite> Named(params string[] names) => _sites.Where(site => names.Contains(site.Name));

    /// <summary>The argument of that name in the design or the regime, or else the design.</summary>
    public Location Locate(string property) =>
        (
            Named([.. AttributeNames.Designs, .. AttributeNames.Regimes]).FirstOrDefault(site => site.Has(property))
            ?? DesignSite!
        ).Locate(property);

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

    /// <summary>Reports the properties that are not set, and returns whether all are.</summary>
    public bool Require(AttributeSite site, params (string Property, bool IsSet)[] properties)
    {
        string[] missing = [.. properties.Where(property => !property.IsSet).Select(property => property.Property)];
        if (missing.Length > 0)
            Errors.Add(Rules.BadParameter.At(site.Locate(), $"[{site.Name}] needs {string.Join(" and ", missing)}"));
        return missing.Length == 0;
    }

    private void ReadType(INamedTypeSymbol type, CancellationToken cancellationToken)
    {
        if (DesignSite is not { } design)
        {
            Conflict(
                _sites[0].Locate(),
                $"[{_sites[0].Name}] needs a design on the same type, such as [DoublyRegularDesign]"
            );
            return;
        }

        AllowOne("design", AttributeNames.Designs);
        Algorithm[] decoders =
        [
            .. Named(AttributeNames.Decoder)
                .Select(ReadDecoder)
                .OfType<Algorithm>()
                .Distinct()
                .OrderBy(algorithm => algorithm),
        ];
        AllowOne("regime", AttributeNames.Regimes);
        Goal = (
            Named(AttributeNames.Regimes).Take(1).Select(site => RegimeReader.Read(site, this)).FirstOrDefault(),
            decoders
        );
        bool isFile = design.Name == AttributeNames.Matrix;
        Declaration declaration = new(
            TypeReader.Read(type, cancellationToken),
            isFile ? null : ReadParameters(design),
            design.Get<long>("Seed") ?? 0,
            isFile ? ReadFile(design) : null,
            new(decoders),
            Goal.Regime
        );
        declaration = declaration with { Experiment = ExperimentReader.Read(declaration, this) };
        TypeReader.Check(type, MemberNames.Of(declaration), design, Errors, cancellationToken);
        Declaration = Errors.Count == 0 ? declaration : null;
    }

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

    private Algorithm? ReadDecoder(AttributeSite site)
    {
        Algorithm algorithm = (Algorithm)(site.Positional(0).Value as int? ?? -1);
        Problem? problem = Problem.Defined(nameof(Algorithm), algorithm);
        Report(site, problem, site.Locate(0));
        return problem is null ? algorithm : null;
    }

    private DesignParameters? ReadParameters(AttributeSite site)
    {
        Family family = Family.Of(AttributeNames.Families[site.Name]);
        if (!Require(site, [.. family.Parameters.Select(name => (name, site.Get<int>(name).HasValue))]))
            return null;

        DesignParameters parameters = family.Create(name => site.Get<int>(name)!.Value);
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
        return new(path, layout, site.Syntax.SyntaxTree.FilePath);
    }
}
