namespace GtDsl.Generators;

/// <summary>
/// A valid declaration, as plain values. It holds no symbol, syntax or location, so an edit that leaves it equal
/// regenerates nothing. It has either <paramref name="Parameters"/> or a <paramref name="File"/>.
/// </summary>
internal sealed record Declaration(
    TypeModel Type,
    DesignParameters? Parameters,
    long Seed,
    MatrixReference? File,
    EquatableArray<Algorithm> Decoders,
    Regime? Regime,
    ExperimentModel? Experiment = null
)
{
    /// <summary>Null where tests are taken to be error-free.</summary>
    public Noise? Noise { get; init; }

    /// <summary>The user's family, where <see cref="Parameters"/> are those of a custom design.</summary>
    public CustomType? CustomDesign { get; init; }

    public EquatableArray<CustomType> CustomDecoders { get; init; } = new([]);

    public bool HasDecoders => Decoders.Count + CustomDecoders.Count > 0;

    /// <summary>What is wrong with the rest, once the number of items is known.</summary>
    public Problem? Check(int items) => Regime?.Check(items) ?? Experiment?.Check(this, items);
}

/// <summary>A user's decoder or family.</summary>
/// <param name="Name">Its type's own name.</param>
/// <param name="FullName">The type, as generated code can write it anywhere.</param>
internal sealed record CustomType(string Name, string FullName);

/// <summary>The type that is extended.</summary>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Headers">The partial declarations, outermost first.</param>
/// <param name="HintName">The generated file's name.</param>
/// <param name="IsDocumented">Whether the user gave it a doc comment.</param>
/// <param name="LibraryAlias">The extern alias under which the project references GtDsl, if it has to be used.</param>
internal sealed record TypeModel(
    string? Namespace,
    EquatableArray<string> Headers,
    string HintName,
    bool IsDocumented,
    string? LibraryAlias
)
{
    /// <summary>The namespace GtDsl, as this project can write it anywhere.</summary>
    public string Library => LibraryAlias is null ? "global::GtDsl" : $"@{LibraryAlias}::GtDsl";
}

/// <summary>A matrix file as the attribute names it, the source file that the attribute stands in, and whether that has no project.</summary>
internal sealed record MatrixReference(string Path, DesignLayout Layout, string SourcePath, bool IsFileBasedApp);
