namespace GtDsl;

/// <summary>What belief propagation is told of the assay and of the items.</summary>
public sealed record BeliefOptions
{
    /// <summary>How often a test is wrong. Unless set, never.</summary>
    public Noise? Noise { get; init; }

    /// <summary>
    /// Every item's chance of being defective, before any test. If neither this nor <see cref="Priors"/> is set, it is taken
    /// to be the prevalence at which about half of the design's tests are positive.
    /// </summary>
    public double? Prevalence { get; init; }

    /// <summary>In place of <see cref="Prevalence"/>: a chance from 0 to 1 for each item.</summary>
    public IReadOnlyList<double>? Priors { get; init; }

    /// <summary>In place of the sensitivity of <see cref="Noise"/>: one for each test.</summary>
    public IReadOnlyList<double>? Sensitivities { get; init; }

    /// <summary>
    /// An item whose probability is below this passes no messages, which saves most of the work. From 0, where all items pass
    /// them, to 0.25. Unless set it is about 0.06: less where pools are large, and 0 for a design of up to 256 entries. The
    /// probabilities have converged when none moves by more than a sixth of it, or by 0.001 if that is more.
    /// </summary>
    public double? NegligibleProbability { get; init; }

    /// <summary>Checks the options against a design, and copies what they hold.</summary>
    internal BeliefModel ModelFor(PoolingDesign design)
    {
        double[]? priors = Priors?.ToArray();
        double[]? sensitivities = Sensitivities?.ToArray();
        Problem.ThrowIfAny(CheckPriors(design, priors) ?? CheckAssay(design, sensitivities) ?? CheckWork(design));

        Incidence itemsIn = design.ByTest;
        double prevalence = Prevalence ?? BeliefMath.SuitedPrevalence(itemsIn.Entries.Length, design.Tests);
        return new(
            design.ByItem,
            itemsIn,
            item => priors?[item] ?? prevalence,
            test => sensitivities?[test] ?? Noise?.SensitivityAt(itemsIn[test].Length) ?? 1,
            Noise?.Specificity ?? 1,
            NegligibleProbability
        );
    }

    private static Problem? CheckLength(string name, int length, int expected, string noun) =>
        length == expected
            ? null
            : new(
                name,
                $"{name} needs one value for each of {Format.Count(expected, noun)}, but has {Format.Count(length)}"
            );

    private Problem? CheckPriors(PoolingDesign design, double[]? priors)
    {
        if (priors is null)
            return Prevalence is double prevalence ? Problem.Fraction(nameof(Prevalence), prevalence) : null;
        if (Prevalence is not null)
            return new(nameof(Priors), $"Give {nameof(Prevalence)} or {nameof(Priors)}, not both");

        int wrong = Array.FindIndex(priors, prior => prior is not (>= 0 and <= 1));
        if (wrong >= 0)
        {
            return new(
                nameof(Priors),
                $"Priors[{Format.Plain(wrong)}] must be from 0 to 1, but is {Format.Exact(priors[wrong])}"
            );
        }

        return CheckLength(nameof(Priors), priors.Length, design.Items, "item");
    }

    private Problem? CheckAssay(PoolingDesign design, double[]? sensitivities)
    {
        if (sensitivities is null)
            return Noise?.CheckPool(design.ByTest.RowWeights().Most);

        for (int test = 0; test < sensitivities.Length; test++)
        {
            if (Noise.Check(sensitivities[test], Noise?.Specificity ?? 1) is { } problem)
                return new(nameof(Sensitivities), $"Sensitivities[{Format.Plain(test)}]: {problem.Message}");
        }

        return CheckLength(nameof(Sensitivities), sensitivities.Length, design.Tests, "test");
    }

    private Problem? CheckWork(PoolingDesign design)
    {
        const double MostNegligible = 0.25;
        if (NegligibleProbability is double negligible and not (>= 0 and <= MostNegligible))
        {
            return new(
                nameof(NegligibleProbability),
                $"{nameof(NegligibleProbability)} must be from 0 to {Format.Exact(MostNegligible)}, but is {Format.Exact(negligible)}"
            );
        }

        int mostTests = design.ByItem.RowWeights().Most;
        return Problem.Limit("Options", "The number of one item's tests", mostTests, Limits.BeliefTestsPerItem);
    }
}
