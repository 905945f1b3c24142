using System.Runtime.CompilerServices;

namespace GtDsl.Lab;

/// <summary>
/// One independent estimate, by parallel tempering. The first walker has the true evidence, and only its draws are counted. The others
/// trust the pools less and less, so they cross between explanations that differ in several samples, and pass them down.
/// </summary>
internal sealed class Chain
{
    /// <summary>Most sweeps visit only the samples in doubt. One in this many visits all, so that none is left out of the law.</summary>
    private const int SweepsARound = 16;

    /// <summary>A sample is in focus if its chance during the warm-up was above this.</summary>
    private const double FocusChance = 0.002;

    private const int MostWarmUpSweeps = 400;

    private readonly Evidence _evidence;
    private readonly double[] _caps;
    private readonly IWalker[] _walkers;
    private readonly Focus _all;
    private readonly Focus[] _focuses;
    private readonly double[] _sampleSums;
    private readonly double[] _poolSums;
    private readonly double[] _uncounted;
    private readonly CancellationToken _cancellationToken;
    private long _rounds;

    /// <param name="evidence">What is sampled.</param>
    /// <param name="all">The focus on every sample.</param>
    /// <param name="caps">The most that a pool weighs for each walker, falling from infinity.</param>
    /// <param name="random">Seeds the walkers.</param>
    /// <param name="cancellationToken">Checked at each round.</param>
    public Chain(Evidence evidence, Focus all, double[] caps, SeededRandom random, CancellationToken cancellationToken)
    {
        _evidence = evidence;
        _all = all;
        _caps = caps;
        _cancellationToken = cancellationToken;
        _walkers = [.. caps.Select(cap => evidence.CreateWalker(cap, new(random.Next())))];
        _focuses = [.. caps.Select(_ => all)];
        _sampleSums = new double[evidence.Samples];
        _poolSums = new double[evidence.Pools];
        _uncounted = new double[evidence.Samples];
        LevelCounts = new double[evidence.Samples][];
    }

    /// <inheritdoc cref="Marginals.Levels"/>
    public double[]?[] LevelCounts { get; }

    public long Work
    {
        get
        {
            long work = 0;
            foreach (IWalker walker in _walkers)
                work += walker.Work;
            return work;
        }
    }

    /// <summary>Settles the walkers from their empty guesses, and chooses each one's focus. Nothing is counted.</summary>
    /// <param name="work">About the most steps to take.</param>
    /// <param name="cooling">Caps to pass through on the way, rising.</param>
    public void WarmUp(long work, double[] cooling)
    {
        long stageWork = work / 2 / cooling.Length;
        foreach (double cap in cooling)
        {
            for (int level = 0; level < _walkers.Length; level++)
                _walkers[level].Cap(Math.Min(cap, _caps[level]));
            SweepAll(stageWork, MostWarmUpSweeps / cooling.Length, [.. _walkers.Select(_ => _uncounted)]);
        }

        double[][] sums = [.. _walkers.Select(_ => new double[_evidence.Samples])];
        int sweeps = SweepAll(work / 2, MostWarmUpSweeps, sums);
        for (int level = 0; level < _walkers.Length; level++)
        {
            double[] seen = sums[level];
            _focuses[level] = new(_evidence, sample => seen[sample] > FocusChance * sweeps);
        }
    }

    /// <summary>Draws and counts, for at least one round and until the chain has taken this many steps in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RunUntil(long work)
    {
        do
        {
            _cancellationToken.ThrowIfCancellationRequested();
            for (int sweep = 0; sweep < SweepsARound; sweep++)
            {
                for (int level = 0; level < _walkers.Length; level++)
                    _walkers[level].Sweep(sweep == 0 ? _all : _focuses[level], level == 0 ? _sampleSums : _uncounted);
                Exchange(sweep);
                _walkers[0].Count(_poolSums, LevelCounts);
            }

            _rounds++;
        } while (Work < work);
    }

    public double[] SampleChances()
    {
        double[] chances = [.. _sampleSums.Select(sum => sum / _rounds)];
        foreach (int sample in _focuses[0].Samples)
            chances[sample] /= SweepsARound;
        return chances;
    }

    public double[] PoolChances() => [.. _poolSums.Select(sum => sum / (_rounds * SweepsARound))];

    private int SweepAll(long work, int mostSweeps, double[][] sums)
    {
        long end = Work + work;
        int sweeps = 0;
        do
        {
            _cancellationToken.ThrowIfCancellationRequested();
            for (int level = 0; level < _walkers.Length; level++)
                _walkers[level].Sweep(_all, sums[level]);
            Exchange(sweeps++);
        } while (sweeps < mostSweeps && Work < end);
        return sweeps;
    }

    /// <summary>Even and odd neighbours take turns, so that a guess keeps travelling one way.</summary>
    private void Exchange(int sweep)
    {
        for (int level = sweep % 2; level + 1 < _walkers.Length; level += 2)
            _walkers[level].Exchange(_walkers[level + 1]);
    }
}
