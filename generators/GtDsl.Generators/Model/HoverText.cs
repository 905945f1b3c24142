using static GtDsl.Format;

namespace GtDsl.Generators;

/// <summary>What the editor shows for a declared type.</summary>
internal static class HoverText
{
    public static IEnumerable<string> For(
        Declaration declaration,
        ResolvedDesign design,
        CancellationToken cancellationToken
    )
    {
        Assessment assessment = design.Assess(declaration, cancellationToken);
        Setting setting = assessment.Setting;
        yield return $"{Count(setting.Items, "item")} in T = {Count(setting.Tests, "test")}{Origin(declaration, design)}.";
        if (design.Certificate is { } certificate)
            yield return Describe(certificate);
        if (setting.Regime is null)
            yield break;

        double rate = FiniteSize.Rate(setting.Items, setting.Defectives, setting.Tests);
        yield return $"Rate: {Real(rate)} bits a test, with {Count(setting.Defectives, "defective")}.";
        if (setting.IsCertified || setting.IsIndividualTesting || setting.Strongest is null)
            yield break;

        yield return Coverage(setting);
        foreach (Algorithm decoder in setting.Decoders.Reverse())
        {
            if (assessment.Forecast(decoder) is { } forecast)
                yield return $"Predicted: {forecast}.";
        }
    }

    public static string AllDefectives(Setting setting) =>
        setting.Defectives == 1 ? "the one defective" : $"all {Count(setting.Defectives)} defectives";

    private static string Coverage(Setting setting)
    {
        if (setting.Noise is not null)
            return "The paper's theorems don't cover noise, and a certificate holds only for error-free tests.";
        return Theorem.Covering(setting) is { } theorem
            ? $"Covered by {theorem}, which holds as n grows."
            : "No theorem of the paper covers it.";
    }

    private static string Origin(Declaration declaration, ResolvedDesign design)
    {
        if (declaration.File is not { } file)
            return "";
        return $", read from {Quote(file.Path)}{(design.Layout is { } layout ? $" as {layout}" : "")}";
    }

    private static string Describe(Certificate certificate)
    {
        string proof =
            certificate.Defectives == 0
                ? "none"
                : $"any set of up to {Count(certificate.Defectives, "defective")} is always recovered exactly";
        return $"Certificate: {proof}. Each item is in at least {Count(certificate.LeastTestsPerItem, "test")}, "
            + $"and two items share at most {Count(certificate.LargestOverlap)}.";
    }
}
