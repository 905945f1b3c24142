using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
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
                yield return NoPrior(site, setting);
            else if (isNoisy && !decoder.AllowsForNoise && Harm(decoder, setting) is { } harm)
                yield return NoiselessDecoder(site, decoder, harm, setting);
        }

        if (isNoisy && setting.Regime is not null)
        {
            const string Message =
                "The paper's theorems are about error-free tests, and don't cover noise. "
                + "This design is held to the capacity bound and to simulated errors instead";
            yield return Rules.NoiseOutsideTheorems.At(reader.Named(AttributeNames.Noise).First().Locate(), Message);
        }
    }

    /// <summary>What the noise does to a decoder that believes every test; null if it keeps its promise.</summary>
    private static string? Harm(AlgorithmTraits decoder, Setting setting)
    {
        Noise noise = setting.Noise!;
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

    private static Diagnostic NoiselessDecoder(
        AttributeSite site,
        AlgorithmTraits decoder,
        string harm,
        Setting setting
    )
    {
        SourceEdit edit = setting.Decoders.Contains(ForNoise.Algorithm)
            ? new($"Remove {decoder.Label}", SpanToRemove(site.Syntax), "")
            : new(
                $"Use {ForNoise.Algorithm}",
                site.Syntax.ArgumentList!.Span,
                $"({Qualifier(site)}Algorithm.{ForNoise.Algorithm})"
            );
        string message = $"{decoder.Label} takes every test to be right: {harm}; use Algorithm.{ForNoise.Algorithm}";
        return Rules.NoiselessDecoder.At(site.Locate(0), message, edit.Properties);
    }

    private static Diagnostic NoPrior(AttributeSite site, Setting setting)
    {
        double entries = setting.Matrix?.Entries.Length ?? (double)setting.Items * setting.Design!.TestsPerItem;
        string prevalence = Real(BeliefMath.SuitedPrevalence(entries, setting.Tests));
        string regime = $"LinearRegime(Prevalence = {prevalence})";
        string message =
            $"Belief propagation needs a prior, and without a regime it guesses a prevalence of {prevalence}, at which about half "
            + "the pools are positive; give your own with [LinearRegime] or [SublinearRegime]";
        SourceEdit edit = new($"Add [{regime}]", new(site.Syntax.SpanStart, 0), $"{Qualifier(site)}{regime}, ");
        return Rules.NoPrior.At(site.Locate(0), message, edit.Properties);
    }

    /// <summary>"GtDsl." where the user wrote the attribute so.</summary>
    private static string Qualifier(AttributeSite site) =>
        site.Syntax.Name is QualifiedNameSyntax name ? $"{name.Left}." : "";

    /// <summary>The attribute with one of its commas, or with its brackets if it stands alone.</summary>
    private static TextSpan SpanToRemove(AttributeSyntax attribute)
    {
        AttributeListSyntax list = (AttributeListSyntax)attribute.Parent!;
        int place = list.Attributes.IndexOf(attribute);
        if (list.Attributes.Count == 1)
            return TextSpan.FromBounds(list.SpanStart, list.GetLastToken().GetNextToken().SpanStart);
        return place == 0
            ? TextSpan.FromBounds(attribute.SpanStart, list.Attributes[1].SpanStart)
            : TextSpan.FromBounds(list.Attributes[place - 1].Span.End, attribute.Span.End);
    }
}
