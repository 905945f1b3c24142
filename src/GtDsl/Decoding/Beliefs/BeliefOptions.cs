using System.Globalization;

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

    /// <summary>The options in words, which differ where the options do.</summary>
    internal string Summary
    {
        get
        {
            static string? Hash(IReadOnlyList<double>? values) =>
                values
                    ?.Aggregate(0UL, (hash, value) => SeededRandom.Absorb(hash, BitConverter.DoubleToUInt64Bits(value)))
                    .ToString("x16", CultureInfo.InvariantCulture);
            static string? Text(double? value) => value is double number ? Format.Exact(number) : null;

            (string Name, string? Value)[] parts =
            [
                ("p", Text(Prevalence)),
                ("Se", Noise?.SensitivityText ?? "1"),
                ("Sp", Text(Noise?.Specificity ?? 1)),
                ("Cts", Noise?.Cts?.ToString()),
                ("priors", Hash(Priors)),
                ("sensitivities", Hash(Sensitivities)),
                ("negligible", Text(NegligibleProbability)),
            ];
            return string.Join(
                ", ",
                parts.Where(part => part.Value is not null).Select(part => $"{part.Name} = {part.Value}")
            );
        }
    }

    /// <summary>The one prior, where the options say only that and that no test is wrong; otherwise null.</summary>
    internal double? ErrorFreePrior(double entries, double tests) =>
        this
            is {
                Noise: null or { IsPerfect: true },
                Priors: null,
                Sensitivities: null,
                NegligibleProbability: null or 0
            }
            ? Prevalence ?? BeliefMath.SuitedPrevalence(entries, tests)
            : null;

    /// <summary>The same options with copies of their lists, which the caller can't change.</summary>
    internal BeliefOptions Copy() => this with { Priors = Priors?.ToArray(), Sensitivities = Sensitivities?.ToArray() };

    /// <summary>Why the options don't fit a design of this size, if they don't.</summary>
    internal Problem? Check(long items, long tests, long largestPool, int mostTestsPerItem) =>
        CheckPriors(items) ?? CheckAssay(tests, largestPool) ?? CheckWork(mostTestsPerItem);

    /// <summary>The model of a matrix that the options fit.</summary>
    internal BeliefModel ModelFor(Incidence testsOf, Incidence itemsIn)
    {
        double prevalence = Prevalence ?? BeliefMath.SuitedPrevalence(itemsIn.Entries.Length, itemsIn.Rows);
        return new(
            testsOf,
            itemsIn,
            item => Priors?[item] ?? prevalence,
            test => Sensitivities?[test] ?? Noise?.SensitivityAt(itemsIn[test].Length) ?? 1,
            Noise?.Specificity ?? 1,
            NegligibleProbability
        );
    }

    private static Problem? CheckLength(string name, int length, long expected, string noun) =>
        length == expected
            ? null
            : new(
                name,
                $"{name} needs one value for each of {Format.Count(expected, noun)}, but has {Format.Count(length)}"
            );

    private Problem? CheckPriors(long items)
    {
        if (Priors?.ToArray() is not { } priors)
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

        return CheckLength(nameof(Priors), priors.Length, items, "item");
    }

    private Problem? CheckAssay(long tests, long largestPool)
    {
        if (Sensitivities?.ToArray() is not { } sensitivities)
            return Noise?.CheckPool(largestPool);

        for (int test = 0; test < sensitivities.Length; test++)
        {
            if (Noise.Check(sensitivities[test], Noise?.Specificity ?? 1) is { } problem)
                return new(nameof(Sensitivities), $"Sensitivities[{Format.Plain(test)}]: {problem.Message}");
        }

        return CheckLength(nameof(Sensitivities), sensitivities.Length, tests, "test");
    }

    private Problem? CheckWork(int mostTests)
    {
        const double MostNegligible = 0.25;
        if (NegligibleProbability is double negligible and not (>= 0 and <= MostNegligible))
        {
            return new(
                nameof(NegligibleProbability),
                $"{nameof(NegligibleProbability)} must be from 0 to {Format.Exact(MostNegligible)}, but is {Format.Exact(negligible)}"
            );
        }

        return Problem.Limit("Options", "The number of one item's tests", mostTests, Limits.BeliefTestsPerItem);
    }
}
