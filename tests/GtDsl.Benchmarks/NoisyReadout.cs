namespace GtDsl.Benchmarks;

/// <summary>Readouts of tests that can be wrong, for benchmarks and tests.</summary>
public static class NoisyReadout
{
    public static (int[] Defectives, bool[] Outcomes) Draw(
        PoolingDesign design,
        int defectives,
        Noise noise,
        Random random
    )
    {
        HashSet<int> items = [];
        while (items.Count < defectives)
            items.Add(random.Next(design.Items));

        bool[] outcomes = design.Encode([.. items]);
        foreach (ref bool outcome in outcomes.AsSpan())
            outcome = random.NextDouble() < (outcome ? noise.Sensitivity : 1 - noise.Specificity);
        return ([.. items], outcomes);
    }

    /// <summary>The defectives that were missed, and the sound items that were named.</summary>
    public static int Errors(int[] defectives, IReadOnlyList<int> named) =>
        defectives.Except(named).Count() + named.Except(defectives).Count();
}
