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
        $"new Noise({Format.Exact(noise.Sensitivity)}, {Format.Exact(noise.Specificity)})";

    public static string Of(DesignParameters design)
    {
        IEnumerable<string> arguments = design.Blueprint.Arguments.Select(argument =>
            $"{Format.Argument(argument.Name)}: {Format.Plain(argument.Value)}"
        );
        return $"DesignParameters.{design.Family}({string.Join(", ", arguments)})";
    }
}
