namespace GtDsl.Lab;

/// <summary>
/// All that is known of some samples, in logarithms. The probability of a set of positive samples is in proportion to e to the
/// power of its weight: the sum of its samples' log odds, and of the log ratios of the pools that hold at least one of them.
/// </summary>
/// <param name="PoolsOf">The pools of each sample.</param>
/// <param name="LogOdds">Each sample's, from its prior and its retest.</param>
/// <param name="LogRatios">How much likelier each pool's result is with a positive sample in it than without.</param>
internal sealed record Evidence(Incidence PoolsOf, double[] LogOdds, double[] LogRatios)
{
    public Incidence SamplesIn { get; } = PoolsOf.Transpose();

    /// <summary>Under the Ct model, what is known of the samples' loads. The log ratios then only say how much each pool can weigh.</summary>
    public LoadEvidence? Loads { get; init; }

    public int Samples => LogOdds.Length;

    public int Pools => LogRatios.Length;

    public IWalker CreateWalker(double cap, SeededRandom random) =>
        Loads is null ? new Walker(this, cap, random) : new LoadWalker(this, Loads, cap, random);

    /// <summary>The groups of samples that no pool joins to the rest. Each can be worked out alone.</summary>
    public IEnumerable<(Evidence Part, int[] Samples, int[] Pools)> Split()
    {
        bool[] isReached = new bool[Samples];
        int[] numberInPart = [.. Enumerable.Repeat(-1, Pools)];
        for (int first = 0; first < Samples; first++)
        {
            if (isReached[first])
                continue;

            isReached[first] = true;
            List<int> samples = [first];
            List<int> pools = [];
            IncidenceBuilder matrix = new();
            for (int next = 0; next < samples.Count; next++)
            {
                foreach (int pool in PoolsOf[samples[next]])
                {
                    if (numberInPart[pool] < 0)
                    {
                        numberInPart[pool] = pools.Count;
                        pools.Add(pool);
                        Reach(SamplesIn[pool], isReached, samples);
                    }

                    matrix.Add(numberInPart[pool]);
                }

                matrix.EndRow();
            }

            double[] logOdds = [.. samples.Select(sample => LogOdds[sample])];
            double[] logRatios = [.. pools.Select(pool => LogRatios[pool])];
            Evidence part = new(matrix.Build(pools.Count), logOdds, logRatios) { Loads = Loads?.Of(samples, pools) };
            yield return (part, [.. samples], [.. pools]);
        }
    }

    private static void Reach(ReadOnlySpan<int> members, bool[] isReached, List<int> samples)
    {
        foreach (int sample in members)
        {
            if (!isReached[sample])
                samples.Add(sample);
            isReached[sample] = true;
        }
    }
}
