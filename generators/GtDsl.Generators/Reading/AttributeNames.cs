namespace GtDsl.Generators;

/// <summary>The attributes, as users write them.</summary>
internal static class AttributeNames
{
    public const string Matrix = "MatrixDesign";
    public const string Decoder = "Decoder";
    public const string Experiment = "Experiment";
    public const string Sweep = "Sweep";

    public static readonly IReadOnlyDictionary<string, DesignFamily> Families = Enum.GetValues(typeof(DesignFamily))
        .Cast<DesignFamily>()
        .ToDictionary(family => $"{family}Design");

    public static readonly string[] Designs = [.. Families.Keys, Matrix];

    public static readonly string[] Regimes =
    [
        nameof(SublinearRegime),
        nameof(LinearRegime),
        nameof(SizeConstrainedRegime),
    ];
}
