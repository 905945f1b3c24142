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
        {
            string pools = string.Join(", ", calls.UnexplainedPools.Select(posterior.Readout.Design.TestName));
            yield return $"{Unexplained(calls.UnexplainedPools.Count)}: {pools}. Positive, yet every sample inside is called negative. "
                + "The probabilities allow for false positives, but check that this is the design that was pooled.";
        }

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

    private static string Unexplained(int pools) => pools == 1 ? "UNEXPLAINED POOL" : "UNEXPLAINED POOLS";

    private static string FailedControls(IGrouping<ControlKind, ControlWell> controls)
    {
        string wells = string.Join(", ", controls.Select(control => $"{control.Label} is {control.Shows}"));
        return controls.Key == ControlKind.Negative
            ? $"FAILED NEGATIVE CONTROL: {wells}. The run may be contaminated: a negative sample may be listed as positive."
            : $"FAILED POSITIVE CONTROL: {wells}. The assay may not have worked: a positive sample may be listed as negative.";
    }
}
