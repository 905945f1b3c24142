using Microsoft.CodeAnalysis.CSharp;

namespace GtDsl.Generators;

/// <summary>The model's values as C# expressions, for use inside the GtDsl namespace.</summary>
internal static class Literals
{
    public static string Of(bool value) => value ? "true" : "false";

    public static string Of(Prior prior) =>
        prior.Defectives is long defectives
            ? $"Prior.Exactly({Format.Plain(defectives)})"
            : $"Prior.Independent({Format.Exact(prior.Prevalence!.Value)})";

    public static string Of(Noise noise) =>
        $"new Noise({Format.Exact(noise.Sensitivity)}, {Format.Exact(noise.Specificity)})"
        + (noise.Cts is { } cts ? $".WithCts({Of(cts)})" : "");

    public static string Of(CtAssay cts) =>
        $"new CtAssay({Format.Exact(cts.DetectionLimit)}, {Format.Exact(cts.MeanCt)}, {Format.Exact(cts.CtSpread)}, {Format.Exact(cts.CtNoise)})";

    public static string Of(CustomType decoder) =>
        $"new CustomDecoder({Text(decoder.Name)}, static () => new {decoder.FullName}())";

    /// <param name="design">The parameters.</param>
    /// <param name="custom">The user's family, if they are of one.</param>
    public static string Of(DesignParameters design, CustomType? custom)
    {
        string arguments = string.Join(
            ", ",
            design.Blueprint.Arguments.Select(argument =>
                $"{Format.Argument(argument.Name)}: {Format.Plain(argument.Value)}"
            )
        );
        return custom is null
            ? $"DesignParameters.{design.Family}({arguments})"
            : $"CustomDesign.Named({Text(custom.Name)}, static () => new {custom.FullName}(), {arguments})";
    }

    private static string Text(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
