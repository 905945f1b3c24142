namespace GtDsl.Generators;

/// <summary>The model's values as C# expressions, for use inside the GtDsl namespace.</summary>
internal static class Literals
{
    public static string Of(bool value) => value ? "true" : "false";

    public static string Of(DesignParameters design) =>
        $"DesignParameters.{design.Family}(items: {Format.Plain(design.Items)}, testsPerItem: {Format.Plain(design.TestsPerItem)}, "
        + $"{Format.Argument(DesignParameters.SizeName(design.Family))}: {Format.Plain(design.Size)})";
}
