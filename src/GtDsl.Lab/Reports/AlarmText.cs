namespace GtDsl.Lab;

/// <summary>The reasons to doubt a report's calls, in words that the user must not overlook.</summary>
internal static class AlarmText
{
    private const string Contradiction = "RETEST CONTRADICTS THE POOLS";

    public static IEnumerable<string> Of(IEnumerable<ControlWell> failedControls) =>
        failedControls.GroupBy(control => control.Kind).Select(FailedControls);

    public static IEnumerable<string> Of(NoisyCalls calls, Posterior posterior)
    {
        if (calls.UnexplainedPools.Count > 0)
            yield return UnexplainedUnderNoise(calls.UnexplainedPools, posterior);

        if (calls.Contradicted.Count > 0)
        {
            yield return $"{Contradiction}: {string.Join(", ", calls.Contradicted.Select(item => posterior.Samples[item]))}. "
                + "The retest is likelier to be wrong than the pools are, so the sample is listed as unresolved.";
        }
    }

    public static IEnumerable<string> Of(ExactCalls exact, PoolingDesign design)
    {
        string Samples(IEnumerable<int> items) => string.Join(", ", items.Select(design.ItemName));
        string Pools(IEnumerable<int> tests) => string.Join(", ", tests.Select(design.TestName));

        int[] unexplained = [.. exact.UnexplainedPools.Except(exact.PoolsEmptiedByRetests)];
        if (unexplained.Length > 0)
        {
            yield return $"{Unexplained(unexplained.Length)}: {Pools(unexplained)}. "
                + "Positive, yet every sample inside is in a negative pool too. Some test is wrong, or this is not the design that was pooled: a positive sample may be listed as negative.";
        }

        if (exact.BothWays.Count > 0)
            yield return $"RETESTS DISAGREE: {Samples(exact.BothWays)}. Positive in one retest, and negative in another. It is listed as positive.";

        if (exact.PositiveThoughCleared.Count > 0)
        {
            yield return $"{Contradiction}: {Samples(exact.PositiveThoughCleared)}. Positive alone, yet in a negative pool. "
                + "It is listed as positive, and that pool clears nobody.";
        }

        if (exact.NegativeThoughConvicted.Count > 0)
        {
            yield return $"{Contradiction}: {Samples(exact.NegativeThoughConvicted)}. Negative alone, yet the only sample that explains a positive pool. "
                + "It is listed as unresolved.";
        }

        if (exact.PoolsEmptiedByRetests.Count > 0)
        {
            yield return $"{Contradiction}: {Samples(exact.NegativeThoughSuspected)}. Negative alone, which leaves nothing to explain "
                + $"these positive pools: {Pools(exact.PoolsEmptiedByRetests)}. A positive sample may be listed as negative.";
        }
    }

    /// <summary>Capitals are for what the assay's own false positives would seldom give.</summary>
    private static string UnexplainedUnderNoise(IReadOnlyList<int> tests, Posterior posterior)
    {
        const double Seldom = 0.01;
        string fact =
            $"{string.Join(", ", tests.Select(posterior.Readout.Design.TestName))}. Positive, yet every sample inside is called negative.";
        double chance = ChanceOfAtLeast(tests.Count, posterior.ExpectedFalsePositives);
        if (chance < Seldom)
            return $"{Unexplained(tests.Count)}: {fact} The assay's specificity would seldom give so many, so check that this is the design that was pooled.";

        string title = tests.Count == 1 ? "Unexplained pool" : "Unexplained pools";
        return $"{title}, as the assay predicts: {fact} At its specificity, about {Format.Percent(Math.Round(chance, 2))} of such runs "
            + $"are expected to have {Format.Count(tests.Count, "falsely positive pool")} or more, and the probabilities allow for that.";
    }

    /// <summary>The upper tail of Poisson's law.</summary>
    private static double ChanceOfAtLeast(int count, double mean)
    {
        double logTerm = -mean;
        double below = 0;
        for (int seen = 0; seen < count; seen++)
        {
            below += Math.Exp(logTerm);
            logTerm += Math.Log(mean / (seen + 1));
        }

        return 1 - below;
    }

    private static string Unexplained(int pools) => pools == 1 ? "UNEXPLAINED POOL" : "UNEXPLAINED POOLS";

    private static string FailedControls(IGrouping<ControlKind, ControlWell> controls)
    {
        string wells = string.Join(", ", controls.Select(control => $"{control.Label} is {control.Shows}"));
        return controls.Key switch
        {
            ControlKind.Negative =>
                $"FAILED NEGATIVE CONTROL: {wells}. The run may be contaminated: a negative sample may be listed as positive.",
            ControlKind.Positive =>
                $"FAILED POSITIVE CONTROL: {wells}. The assay may not have worked: a positive sample may be listed as negative.",
            ControlKind.Other => $"FAILED CONTROL: {wells}. Any call may be wrong.",
            _ => throw new ArgumentOutOfRangeException(nameof(controls)),
        };
    }
}
