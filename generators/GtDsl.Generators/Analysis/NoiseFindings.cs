using Microsoft.CodeAnalysis;
using static GtDsl.Format;

namespace GtDsl.Generators;

/// <summary>Whether a declaration's decoders suit its assay, and have the prior that they need.</summary>
internal static class NoiseFindings
{
    private static readonly AlgorithmTraits ForNoise = AlgorithmTraits.All.First(decoder => decoder.AllowsForNoise);

    public static IEnumerable<Diagnostic> Of(DeclarationReader reader, Setting setting)
    {
        // Where each item has one test of its own, there is nothing to do but believe it.
        bool isNoisy = setting.Noise is not null && !setting.IsIndividualTesting;
        foreach (AttributeSite site in reader.Named(AttributeNames.Decoder))
        {
            AlgorithmTraits decoder = AlgorithmTraits.Of((Algorithm)(int)site.Positional(0).Value!);
            if (decoder.AllowsForNoise && setting.Regime is null)
                yield return NoPrior(reader, site, setting);
            else if (isNoisy && !decoder.AllowsForNoise && Harm(decoder, setting) is { } harm)
                yield return NoiselessDecoder(site, decoder, harm);
        }

        if (isNoisy && setting.Regime is not null)
        {
            const string Message =
                "The paper's theorems are about error-free tests, and don't cover noise. "
                + "This design is held to bounds for noisy tests and to simulated errors instead";
            AttributeSite assay = reader.Named(AttributeNames.Noise, AttributeNames.CtAssay).First();
            yield return Rules.NoiseOutsideTheorems.At(assay.Locate(), Message);
        }
    }

    /// <summary>What the noise does to a decoder that believes every test; null if it keeps its promise.</summary>
    private static string? Harm(AlgorithmTraits decoder, Setting setting)
    {
        Noise noise = setting.Noise!;
        if (noise.Cts is { } cts)
        {
            long poolSize = setting.Matrix?.ColumnWeights().Max() ?? setting.Design!.Blueprint.LargestOrMeanPool;
            return $"one false negative clears a defective, and {Real(100 * cts.LostShare(poolSize))}% of them are too weak "
                + $"for a pool of {Count(poolSize)}";
        }

        if (noise.Sensitivity == 1)
        {
            return decoder.MissesNoDefective
                ? null
                : $"{Real(100 * (1 - noise.Specificity))}% of the sound pools read positive, so it can convict a sound item";
        }

        double Lost(int tests) => Numerics.Any(1 - noise.Sensitivity, tests);
        double share = setting.Matrix is { } matrix
            ? Enumerable.Range(0, matrix.Rows).Average(item => Lost(matrix[item].Length))
            : Lost(setting.Design!.TestsPerItem);
        bool isExact = setting.Matrix is not null || setting.Design!.Blueprint.HasFixedTestsPerItem;
        return $"one false negative clears a defective, so at Sensitivity = {Exact(noise.Sensitivity)} "
            + $"it misses {(isExact ? "at least" : "about")} {Real(100 * share)}% of them";
    }

    /// <summary>The fix needs to know who uses the decoder's member, so it is told which member that is.</summary>
    private static Diagnostic NoiselessDecoder(AttributeSite site, AlgorithmTraits decoder, string harm)
    {
        string message = $"{decoder.Label} takes every test to be right: {harm}; use Algorithm.{ForNoise.Algorithm}";
        return Rules.NoiselessDecoder.At(site.Locate(0), message, (nameof(Algorithm), decoder.Algorithm.ToString()));
    }

    private static Diagnostic NoPrior(DeclarationReader reader, AttributeSite site, Setting setting)
    {
        double entries = setting.Matrix?.Entries.Length ?? (double)setting.Items * setting.Design!.TestsPerItem;
        string prevalence = Real(BeliefMath.SuitedPrevalence(entries, setting.Tests));
        string regime = $"LinearRegime(Prevalence = {prevalence})";
        string message =
            $"Belief propagation needs a prior, and without a regime it guesses a prevalence of {prevalence}, at which about half "
            + "the pools are positive; give your own with [LinearRegime] or [SublinearRegime]";
        string qualifier = reader.QualifierOf("LinearRegimeAttribute", site);
        SourceEdit edit = new($"Add [{regime}]", new(site.Syntax.SpanStart, 0), $"{qualifier}{regime}, ");
        return Rules.NoPrior.At(site.Locate(0), message, edit.Properties);
    }
}
