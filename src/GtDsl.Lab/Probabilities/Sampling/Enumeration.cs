using System.Runtime.CompilerServices;

namespace GtDsl.Lab;

/// <summary>Exact probabilities, by summing over every set of positive samples.</summary>
internal sealed class Enumeration
{
    private const int MostSamples = 22;

    private readonly Evidence _evidence;
    private readonly CancellationToken _cancellationToken;
    private readonly int[] _positivesIn;
    private readonly double[] _sampleSums;
    private readonly double[] _poolSums;

    /// <summary>The greatest weight of any set. Terms are taken relative to it, so that none overflows.</summary>
    private double _heaviest = double.NegativeInfinity;

    private Enumeration(Evidence evidence, CancellationToken cancellationToken)
    {
        _evidence = evidence;
        _cancellationToken = cancellationToken;
        _positivesIn = new int[evidence.Pools];
        _sampleSums = new double[evidence.Samples];
        _poolSums = new double[evidence.Pools];
    }

    /// <summary>What it would cost, in the units of <see cref="Sampler.Budget"/>. A lone sample is always summed.</summary>
    public static long Work(Evidence evidence)
    {
        const int StepsASet = 20;
        const int StepsAPool = 4;
        return evidence.Samples switch
        {
            1 => 0,
            <= MostSamples => (StepsASet + (StepsAPool * (long)evidence.PoolsOf.RowWeights().Most)) << evidence.Samples,
            _ => long.MaxValue,
        };
    }

    public static Marginals Run(Evidence evidence, CancellationToken cancellationToken)
    {
        // The first pass only finds the greatest weight.
        Enumeration sums = new(evidence, cancellationToken);
        sums.SumFrom(0, weight: 0);
        Array.Clear(sums._sampleSums);
        Array.Clear(sums._poolSums);
        double total = sums.SumFrom(0, weight: 0);

        double[] samples = [.. sums._sampleSums.Select(sum => Math.Min(1, sum / total))];
        double[] pools = [.. sums._poolSums.Select(sum => Math.Min(1, sum / total))];
        return new(samples, pools, samples, samples);
    }

    /// <summary>Sums over the samples from this one on, given the weight of the choices before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumFrom(int sample, double weight)
    {
        if (sample == _evidence.Samples)
        {
            _heaviest = Math.Max(_heaviest, weight);
            return Math.Exp(weight - _heaviest);
        }

        _cancellationToken.ThrowIfCancellationRequested();
        double without = SumFrom(sample + 1, weight);

        ReadOnlySpan<int> pools = _evidence.PoolsOf[sample];
        weight += _evidence.LogOdds[sample];
        foreach (int pool in pools)
        {
            if (_positivesIn[pool]++ == 0)
                weight += _evidence.LogRatios[pool];
        }

        // A pool is credited once for each set, by the first positive sample in it.
        double with = SumFrom(sample + 1, weight);
        _sampleSums[sample] += with;
        foreach (int pool in pools)
        {
            if (--_positivesIn[pool] == 0)
                _poolSums[pool] += with;
        }

        return without + with;
    }
}
