namespace GtDsl.Lab;

/// <summary>
/// Runs several chains until they agree or the budget is spent. Work is counted in steps and never timed, so a seed gives the same
/// answer on any number of cores.
/// </summary>
internal sealed class Sampler(Evidence evidence, long seed, int firstSample)
{
    public const int Chains = 4;

    /// <summary>Names this use of a seed, apart from that for a matrix or a trial.</summary>
    private const ulong Purpose = 0x706F73746572;

    /// <summary>The chains are compared after each of these parts of the budget.</summary>
    private const int Stages = 20;

    private const int WarmUpStages = 3;

    /// <summary>Chains that agree sooner may only have missed the same explanation.</summary>
    private const int FewestStages = 6;

    /// <summary>Sampling ends early when no two chains differ by more than this on any sample.</summary>
    private const double CloseEnough = 0.005;

    /// <summary>The caps on a pool's log ratio, for the tempered walkers. At the lowest, a wrong pool costs a factor of only about 25.</summary>
    private static readonly double[] TemperedCaps = [6, 4.2, 3.2];

    /// <summary>With more pools than this, walkers under different caps are too unlike ever to swap.</summary>
    private const int MostTemperedPools = 200;

    /// <summary>
    /// The steps for a whole readout: about a second of one core for a plate's calls, and at most ten times that.
    /// Cts allow more explanations, and a plate of them gets more steps.
    /// </summary>
    public static long Budget(int samples, Noise noise)
    {
        const long PlateSteps = 600_000_000;
        const int PlateSamples = 500;
        const double MostPlates = 10;
        const double CtFactor = 2.5;
        double plates = Math.Max(1, (double)samples / PlateSamples);
        double factor = noise.Cts is null ? 1 : CtFactor;
        return (long)(PlateSteps * Math.Min(MostPlates, factor * plates));
    }

    public Marginals Run(long budget, Action<double> progress, CancellationToken cancellationToken)
    {
        // A cap just under the heaviest pool would add a walker that differs too little to help.
        const double LeastFall = 0.85;
        double heaviest = evidence.LogRatios.DefaultIfEmpty().Max(Math.Abs);
        double[] allCaps = [double.PositiveInfinity, .. TemperedCaps.Where(cap => cap < LeastFall * heaviest)];
        double[] caps = evidence.Pools <= MostTemperedPools ? allCaps : allCaps[..1];
        double[] cooling = [.. allCaps.Order()];

        Focus all = new(evidence, _ => true);
        SeededRandom random = SeededRandom.For(seed, Purpose, firstSample);
        Chain[] chains = new Chain[Chains];
        for (int index = 0; index < Chains; index++)
            chains[index] = new(evidence, all, caps, new(random.Next()), cancellationToken);

        long stageWork = budget / Chains / Stages;
        ParallelOptions parallel = new() { CancellationToken = cancellationToken };
        Parallel.ForEach(chains, parallel, chain => chain.WarmUp(WarmUpStages * stageWork, cooling));
        for (int stage = WarmUpStages + 1; ; stage++)
        {
            long end = stage * stageWork;
            Parallel.ForEach(chains, parallel, chain => chain.RunUntil(end));
            progress((double)stage / Stages);

            Marginals answer = Combine(chains);
            bool isSpent = stage == Stages || chains.Sum(chain => chain.Work) >= budget;
            if (isSpent || (stage >= FewestStages && answer.Spread <= CloseEnough))
                return answer;
        }
    }

    private static Marginals Combine(Chain[] chains)
    {
        double[][] samples = [.. chains.Select(chain => chain.SampleChances())];
        double[][] pools = [.. chains.Select(chain => chain.PoolChances())];
        return new(Mean(samples), Mean(pools), Fold(samples, Math.Min), Fold(samples, Math.Max))
        {
            Levels = [.. samples[0].Select((_, sample) => LevelsOf(sample, chains))],
        };
    }

    private static double[]? LevelsOf(int sample, Chain[] chains)
    {
        double[][] counts = [.. chains.Select(chain => chain.LevelCounts[sample]).OfType<double[]>()];
        return counts.Length == 0 ? null : Mean(counts);
    }

    private static double[] Mean(double[][] byChain) =>
        [.. Fold(byChain, (sum, value) => sum + value).Select(sum => sum / Chains)];

    private static double[] Fold(double[][] byChain, Func<double, double, double> combine) =>
        byChain.Aggregate((folded, next) => [.. folded.Zip(next, combine)]);
}
