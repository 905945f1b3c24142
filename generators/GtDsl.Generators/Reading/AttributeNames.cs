namespace GtDsl.Generators;

/// <summary>The attributes, as users write them.</summary>
internal static class AttributeNames
{
    public const string Matrix = "MatrixDesign";
    public const string Decoder = "Decoder";
    public const string CustomDecoder = "CustomDecoder";
    public const string CustomDesign = "CustomDesign";
    public const string Noise = "Noise";
    public const string CtAssay = "CtAssay";
    public const string Experiment = "Experiment";
    public const string Sweep = "Sweep";

    private const string DesignSuffix = "Design";

    public static readonly string[] Designs =
    [
        .. Enum.GetNames(typeof(DesignFamily)).Select(family => family + DesignSuffix),
        Matrix,
    ];

    public static readonly string[] Regimes =
    [
        nameof(SublinearRegime),
        nameof(LinearRegime),
        nameof(SizeConstrainedRegime),
    ];

    public static readonly string[] All =
    [
        .. Designs,
        .. Regimes,
        Decoder,
        CustomDecoder,
        Noise,
        CtAssay,
        Experiment,
        Sweep,
    ];

    public static string MetadataName(string attribute) =>
        $"GtDsl.{attribute}Attribute{(attribute is CustomDecoder or CustomDesign ? "`1" : "")}";

    public static DesignFamily FamilyOf(string design) =>
        (DesignFamily)Enum.Parse(typeof(DesignFamily), design.Substring(0, design.Length - DesignSuffix.Length));
}
