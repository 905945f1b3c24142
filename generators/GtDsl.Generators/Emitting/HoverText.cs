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
        string origin = declaration.File is { } file
            ? $", read from {Quote(file.Path)}{(design.Layout is { } layout ? $" as {layout}" : "")}"
            : "";
        yield return $"{Count(assessment.Items, "item")} in T = {Count(assessment.Tests, "test")}{origin}.";
        if (design.Certificate is { } certificate)
        {
            yield return $"Certificate: {(certificate.Defectives == 0 ? "none" : $"any set of up to {Count(certificate.Defectives, "defective")} is always recovered exactly")}. "
                + $"Each item is in at least {Count(certificate.LeastTestsPerItem, "test")}, and two items share at most {Count(certificate.LargestOverlap)}.";
        }

        if (assessment.Regime is null)
            yield break;
        yield return $"Rate: {Real(FiniteSize.Rate(assessment.Items, assessment.Defectives, assessment.Tests))} bits a test, with {Count(assessment.Defectives, "defective")}.";
        if (assessment.IsCertified || assessment.IsIndividualTesting || assessment.Strongest is null)
            yield break;
        yield return CoveringTheorem(assessment) is { } theorem
            ? $"Covered by {theorem}, which holds as n grows."
            : "No theorem of the paper covers it.";
        if (assessment.Predict() is not { } predicted)
            yield break;
        if (assessment.Strongest == Algorithm.DD)
            yield return $"Predicted: DD {Recovers(assessment, predicted.DDErrorProbability)}, and misses {Real(predicted.FalseNegatives)} on average.";
        if (assessment.Decoders.Contains(Algorithm.Comp))
            yield return $"Predicted: COMP {Recovers(assessment, predicted.CompErrorProbability)}, and names {Real(predicted.FalsePositives)} sound items on average.";
    }

    /// <summary>The result that is about this design and decoder, if its conditions are met.</summary>
    public static string? CoveringTheorem(Assessment assessment)
    {
        bool isDD = assessment.Strongest == Algorithm.DD;
        if (assessment.Regime is LinearRegime)
        {
            return !assessment.IsBlock ? null
                : !isDD ? "Theorem 5"
                : assessment.Decoders.Contains(Algorithm.Comp) ? "Theorem 2 for DD and Theorem 5 for COMP"
                : "Theorem 2";
        }

        if (
            assessment.TheoremFaults().Any(fault => fault is not (Fault.Converse or Fault.CountingBound))
            || assessment.HasPoolTooLarge
        )
        {
            return null;
        }

        return assessment.SizeConstrainedRounds is not null
                ? (isDD ? "Theorem 3" : "the size-constrained bound for COMP")
            : assessment.FamilyThreshold is not null && HasBestWeight(assessment)
                ? $"the {assessment.Design!.Family} design's threshold"
            : assessment is { Regime: SublinearRegime, IsBlock: true } && isDD ? "Theorem 1"
            : null;
    }

    public static string AllDefectives(Assessment assessment) =>
        assessment.Defectives == 1 ? "the one defective" : $"all {Count(assessment.Defectives)} defectives";

    /// <summary>The Bernoulli and near-constant thresholds are for r near T/k and T ln 2 / k.</summary>
    private static bool HasBestWeight(Assessment assessment) =>
        assessment.Design is { HasFixedTestsPerItem: false } design
        && (double)design.TestsPerItem
            * assessment.Defectives
            / design.Tests
            / (design.Family == DesignFamily.Bernoulli ? 1 : Numerics.Ln2)
            is > 0.8
                and < 1.25;

    private static string Recovers(Assessment assessment, double error) =>
        $"recovers {AllDefectives(assessment)} exactly in {Chance(1 - error)} of runs";
}
