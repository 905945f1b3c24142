namespace GtDsl.Lab;

/// <summary>What the probabilities rest on, and the signs that they should not be trusted, in sentences.</summary>
internal sealed class PosteriorText(Posterior posterior, AssayModel model, Marginals marginals)
{
    private PoolingDesign Design => posterior.Readout.Design;

    /// <summary>What was assumed, and last how the probabilities were found.</summary>
    public IEnumerable<string> Notes()
    {
        Noise noise = posterior.Options.Noise;
        yield return $"Probabilities assume sensitivity {noise.SensitivityText}, specificity {Format.Exact(noise.Specificity)}, and {Priors()}.";
        if (posterior.Options.EstimatesPrevalence)
            yield return EstimateText();
        if (noise.Cts is { } cts)
            yield return CtFigures(cts);
        else if (noise.CanMiss)
            yield return "They take tests to err independently. A weak sample drops out of all its pools at once, so it is missed more often than they reckon.";

        // It is a bound, so it is rounded up.
        double spread = Math.Ceiling(1_000 * marginals.Spread) / 1_000;
        yield return posterior.IsExact
            ? "They are exact under those assumptions."
            : $"They are estimated by {Sampler.Chains} chains with seed {Format.Plain(posterior.Options.Seed)}, which differ by at most {Format.Exact(spread)}.";
    }

    /// <param name="disputed">The samples on which the chains disagree.</param>
    /// <param name="wrong">Each pool's probability of being wrong.</param>
    public IEnumerable<Sentence> Warnings(int[] disputed, double[] wrong)
    {
        if (disputed.Length > 0)
        {
            yield return $"The chains disagree on {Format.Some([.. disputed.Select(Design.ItemName)])}, so the probabilities are rough. "
                + $"A sample is called only where every chain makes the same call.";
        }

        foreach (Sentence warning in CtWarnings())
            yield return warning;

        int[] read =
        [
            .. Enumerable.Range(0, Design.Tests).Where(test => posterior.Readout.Results[test] != PoolResult.NoResult),
        ];
        double expectedErrors = read.Sum(model.ErrorRate);
        if (read.Where(model.IsTakenAsCertain).Sum(test => wrong[test]) > 0.5)
        {
            yield return $"An assay with that sensitivity and specificity can't give these results, so as few tests as possible are taken to be wrong. "
                + $"Give figures below 1, and check the design file.";
        }
        else if (IsFarAbove(wrong.Sum(), expectedErrors))
        {
            yield return $"About {About(wrong.Sum())} pools must be wrong, where the assay's figures expect {About(expectedErrors)}. "
                + $"Check that this is the design that was pooled.";
        }

        double suited = BeliefMath.SuitedPrevalence(Design.ByItem.Entries.Length, Design.Tests);
        if (posterior.EstimatedPrevalence?.Value > suited && Design.ByTest.RowWeights().Most > 1)
        {
            yield return $"This batch was fuller than its design can bear. Above a prevalence of {Rounded(suited)}, most pools are positive and say little. "
                + $"If that is usual, plan again with smaller pools.";
        }

        if (!posterior.Options.EstimatesPrevalence && IsFarAbove(marginals.Samples.Sum(), model.Priors.Sum()))
        {
            yield return $"The results suggest about {About(marginals.Samples.Sum())} positive samples, where the priors expect {About(model.Priors.Sum())}. "
                + $"If the prevalence is really higher, the probabilities are too low: decode again with a higher {PosteriorOption.Prevalence}.";
        }
    }

    /// <summary>A count of rare events has a variance of at most its mean. The margin keeps one or two events from being a surprise.</summary>
    private static bool IsFarAbove(double count, double expected)
    {
        const double Deviations = 3;
        const double Margin = 2;
        return count > expected + (Deviations * Math.Sqrt(expected)) + Margin;
    }

    private static string About(double count) => Format.Exact(Math.Round(count, count < 10 ? 1 : 0));

    private static string Rounded(double share) => Format.Real(100 * share) + "%";

    private static string CtFigures(CtAssay cts)
    {
        string positives = cts.PastCts is { } past
            ? $"like {Format.Count(past.Count)} past ones, whose mean Ct is {Format.Exact(cts.MeanCt)}"
            : $"at Ct {Format.Exact(cts.MeanCt)} with a spread of {Format.Exact(cts.CtSpread)}";
        return $"They weigh every Ct, even past the cutoff, for a detection limit of {Format.Exact(cts.DetectionLimit)}, "
            + $"positive samples {positives}, and noise of {Format.Exact(cts.CtNoise)} cycles.";
    }

    private IEnumerable<Sentence> CtWarnings()
    {
        if (posterior.Fit is not { } fit)
            yield break;

        bool hasOnlyCalls =
            posterior.Readout.Results.Contains(PoolResult.Positive)
            && Enumerable.Range(0, Design.Tests).All(test => fit.MeasuredCt(test) is null);
        if (hasOnlyCalls)
            yield return $"No pool has a Ct, so only the calls were weighed.";
        if (posterior.Options.Noise.Specificity == 1)
        {
            yield return $"No well is taken to be stray, so any Ct is put down to a positive sample. "
                + $"Give a {PosteriorOption.Specificity} that allows for stray wells.";
        }

        foreach (Sentence warning in fit.Warnings())
            yield return warning;
    }

    private string EstimateText() =>
        posterior.EstimatedPrevalence is { } estimate
            ? $"The pools' results put the prevalence at {Rounded(estimate.Value)}, with a 95% interval from {Rounded(estimate.Low)} to {Rounded(estimate.High)}."
            : "The pools' results give no estimate of the prevalence: there are none, or this assay can't have given them.";

    private string Priors()
    {
        if (model.OwnPriorCount == Design.Items)
            return "each sample's own prior";
        string prevalence = posterior.Options.EstimatesPrevalence
            ? "an unknown prevalence"
            : $"a prevalence of {Format.Percent(posterior.Options.Prevalence ?? 0)}";
        return model.OwnPriorCount == 0
            ? prevalence
            : $"{prevalence} apart from {Format.Count(model.OwnPriorCount, "sample")} with a prior";
    }
}
