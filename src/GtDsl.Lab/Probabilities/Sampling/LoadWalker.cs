using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl.Lab;

/// <summary>
/// Gibbs sampling of each sample's level, with the two moves of a <see cref="Walker"/>. Both draw whether a sample is positive
/// together with its load: a load drawn blindly would seldom fit its pools' Cts.
/// </summary>
internal sealed class LoadWalker : IWalker
{
    /// <summary>The steps that it takes to multiply by one row, or to draw a level.</summary>
    private const int RowWork = 16;

    /// <summary>Odds stay below the inverse of this, so that their sum is finite.</summary>
    private const double Tiny = 1e-290;

    private readonly Incidence _poolsOf;
    private readonly LoadEvidence _evidence;
    private readonly LoadRows _rows;
    private readonly double[] _rivalOdds;

    /// <summary>The share of pools whose rivals a sweep draws among. That move is the costly one, and once for each positive is enough.</summary>
    private readonly double _rivalShare;

    /// <summary>The weight of each level, for the sample that was last weighed.</summary>
    private readonly double[] _weights = new double[LoadGrid.Levels];
    private SeededRandom _random;
    private long _work;

    /// <summary>The state: each sample's level, and each pool's summed load.</summary>
    private byte[] _levels;
    private long[] _loads;

    public LoadWalker(Evidence shape, LoadEvidence evidence, double cap, SeededRandom random)
    {
        _poolsOf = shape.PoolsOf;
        _evidence = evidence;
        _random = random;
        _rows = new(evidence.Curves);
        _levels = new byte[shape.Samples];
        _loads = new long[shape.Pools];
        _rivalOdds = new double[shape.Samples];
        _rivalShare = Math.Min(1, 1.5 * shape.Samples / Math.Max(1, _poolsOf.Entries.Length));
        Cap(cap);
    }

    public long Work => _work + _rows.Work;

    public void Cap(double cap) => _rows.Reset(floor: Math.Exp(-cap));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Focus focus, double[] sums)
    {
        foreach (int sample in focus.Samples)
        {
            SetLevel(sample, 0);
            double odds = Weigh(sample);
            double chance = odds / (1 + odds);
            sums[sample] += chance;
            if (_random.NextFraction() < chance)
                DrawLevel(sample);
        }

        foreach (int[] rivals in focus.Rivals)
        {
            if (_random.NextFraction() < _rivalShare)
                DrawAmong(rivals);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Exchange(IWalker neighbour)
    {
        LoadWalker other = (LoadWalker)neighbour;
        double gain = LogGainUnder(other) + other.LogGainUnder(this);
        if (gain >= 0 || _random.NextFraction() < Math.Exp(gain))
        {
            (_levels, other._levels) = (other._levels, _levels);
            (_loads, other._loads) = (other._loads, _loads);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Count(double[] poolSums, double[]?[] levelCounts)
    {
        for (int pool = 0; pool < _loads.Length; pool++)
            poolSums[pool] += _evidence.Curves[pool].Faults[LoadGrid.BinOf(_loads[pool])];
        for (int sample = 0; sample < _levels.Length; sample++)
        {
            if (_levels[sample] > 0)
                (levelCounts[sample] ??= new double[LoadGrid.Levels])[_levels[sample]]++;
        }

        _work += _levels.Length + (4L * _loads.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector256<double>> Vectors(double[] levels) =>
        MemoryMarshal.Cast<double, Vector256<double>>(levels.AsSpan(0, LoadGrid.Levels));

    /// <summary>How much more this walker's state would weigh under another's cap, as a logarithm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogGainUnder(LoadWalker other)
    {
        double mine = _rows.Floor;
        double theirs = other._rows.Floor;
        double gain = 0;
        for (int pool = 0; pool < _loads.Length; pool++)
        {
            double likelihood = _evidence.Curves[pool].Likelihoods[LoadGrid.BinOf(_loads[pool])];
            if (likelihood < mine || likelihood < theirs)
                gain += Math.Log(Math.Max(likelihood, theirs) / Math.Max(likelihood, mine));
        }

        _work += 4L * _loads.Length;
        return gain;
    }

    /// <summary>
    /// Takes one of the positive rivals out, at random, and draws which rival takes its place. Where that leaves none positive,
    /// "nobody" is a choice too. Either way the states to choose from are the same from each of them, as Gibbs sampling needs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawAmong(int[] rivals)
    {
        int positives = 0;
        int leaving = -1;
        foreach (int sample in rivals)
        {
            if (_levels[sample] > 0 && _random.Below(++positives) == 0)
                leaving = sample;
        }

        if (leaving >= 0)
            SetLevel(leaving, 0);

        double total = positives <= 1 ? 1 : 0;
        for (int index = 0; index < rivals.Length; index++)
        {
            _rivalOdds[index] = _levels[rivals[index]] > 0 ? 0 : Weigh(rivals[index]);
            total += _rivalOdds[index];
        }

        double left = _random.NextFraction() * total;
        for (int index = 0; index < rivals.Length; index++)
        {
            left -= _rivalOdds[index];
            if (left < 0)
            {
                Weigh(rivals[index]);
                DrawLevel(rivals[index]);
                return;
            }
        }
    }

    /// <summary>Finds the weights of a negative sample's positive levels, given all the others, and returns its odds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Weigh(int sample)
    {
        // The vectors have one width on every machine, so that a seed gives the same sums.
        ReadOnlySpan<int> pools = _poolsOf[sample];
        Span<Vector256<double>> weights = Vectors(_weights);
        Vectors(_evidence.Weights[sample]).CopyTo(weights);
        foreach (int pool in pools)
        {
            ReadOnlySpan<Vector256<double>> row = Vectors(_rows.Of(pool, _loads[pool]));
            for (int at = 0; at < weights.Length; at++)
                weights[at] *= row[at];
        }

        double negative = _weights[0];
        weights[0] = weights[0].WithElement(0, 0);
        Vector256<double> sums = Vector256<double>.Zero;
        foreach (Vector256<double> four in weights)
            sums += four;

        _work += RowWork * (pools.Length + 2);
        double positive = sums[0] + sums[1] + sums[2] + sums[3];
        return positive / (negative > Tiny ? negative : Tiny);
    }

    /// <summary>Makes the sample that was last weighed positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawLevel(int sample)
    {
        double[] weights = _weights;
        for (int at = 1; at < weights.Length; at++)
            weights[at] += weights[at - 1];

        double drawn = _random.NextFraction() * weights[^1];
        int level = 1;
        while (level < CtAssay.Steps && weights[level] <= drawn)
            level++;
        SetLevel(sample, level);
        _work += 2 * LoadGrid.Levels;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetLevel(int sample, int level)
    {
        if (_levels[sample] == level)
            return;

        long change = LoadGrid.Loads[level] - LoadGrid.Loads[_levels[sample]];
        _levels[sample] = (byte)level;
        foreach (int pool in _poolsOf[sample])
            _loads[pool] += change;
    }
}
