using System.Runtime.CompilerServices;

namespace GtDsl.Lab;

/// <summary>
/// Gibbs sampling of a <see cref="Guess"/>, with two moves. One draws a single sample afresh. The other draws which member of a
/// positive pool explains it: single draws could pass from one to another only through a state with both or neither, and so seldom do.
/// </summary>
internal sealed class Walker : IWalker
{
    /// <summary>A log odds below minus this is a chance that no report shows, and is not worth an exponential.</summary>
    private const double Negligible = 20;

    /// <summary>The work of a random draw or an exponential, where that of adding one pool's ratio is 1.</summary>
    private const int DrawWork = 8;

    private readonly Evidence _evidence;
    private readonly double[] _ratios;

    /// <summary>What a new positive sample would gain from each pool: its log ratio while it has none, and 0 after.</summary>
    private readonly double[] _gains;
    private readonly double[] _rivalWeights;
    private SeededRandom _random;
    private Guess _guess;

    public Walker(Evidence evidence, double cap, SeededRandom random)
    {
        _evidence = evidence;
        _random = random;
        _guess = new(evidence);
        _ratios = new double[evidence.Pools];
        _gains = new double[evidence.Pools];
        _rivalWeights = new double[evidence.SamplesIn.RowWeights().Most];
        Cap(cap);
    }

    public long Work { get; private set; }

    public void Cap(double cap)
    {
        for (int pool = 0; pool < _ratios.Length; pool++)
            _ratios[pool] = Math.Clamp(_evidence.LogRatios[pool], -cap, cap);
        Take(_guess);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Focus focus, double[] sums)
    {
        foreach (int sample in focus.Samples)
        {
            if (_guess.IsPositive[sample])
                Remove(sample);

            double logOdds = LogOdds(sample);
            if (logOdds < -Negligible)
                continue;

            double chance = 1 / (1 + Math.Exp(-logOdds));
            sums[sample] += chance;
            Work += DrawWork;
            if (_random.NextFraction() < chance)
                Add(sample);
        }

        foreach (int[] rivals in focus.Rivals)
            DrawAmong(rivals);
    }

    public void Count(double[] poolSums, double[]?[] levelCounts)
    {
        int[] positivesIn = _guess.PositivesIn;
        for (int pool = 0; pool < positivesIn.Length; pool++)
            poolSums[pool] += Math.Sign(positivesIn[pool]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Exchange(IWalker neighbour)
    {
        Walker other = (Walker)neighbour;
        Guess mine = _guess;
        Guess theirs = other._guess;
        double gain = 0;
        for (int pool = 0; pool < _ratios.Length; pool++)
        {
            int change = Math.Sign(theirs.PositivesIn[pool]) - Math.Sign(mine.PositivesIn[pool]);
            gain += change * (_ratios[pool] - other._ratios[pool]);
        }

        Work += 2L * _ratios.Length;
        if (gain >= 0 || _random.NextFraction() < Math.Exp(gain))
        {
            Take(theirs);
            other.Take(mine);
        }
    }

    /// <summary>Where at most one of the rivals is positive, draws again among just those states: one of them, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawAmong(int[] rivals)
    {
        bool[] isPositive = _guess.IsPositive;
        int holder = -1;
        Work += rivals.Length;
        foreach (int sample in rivals)
        {
            if (!isPositive[sample])
                continue;
            if (holder >= 0)
                return;
            holder = sample;
        }

        if (holder >= 0)
            Remove(holder);

        // The state with none has weight 0.
        Span<double> weights = _rivalWeights.AsSpan(0, rivals.Length);
        double heaviest = 0;
        for (int index = 0; index < rivals.Length; index++)
        {
            double weight = LogOdds(rivals[index]);
            weights[index] = weight;
            if (weight > heaviest)
                heaviest = weight;
        }

        double total = Relative(0, heaviest);
        foreach (ref double weight in weights)
        {
            weight = Relative(weight, heaviest);
            total += weight;
        }

        double left = _random.NextFraction() * total;
        for (int index = 0; index < rivals.Length; index++)
        {
            left -= weights[index];
            if (left < 0)
            {
                Add(rivals[index]);
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Relative(double weight, double heaviest)
    {
        if (weight < heaviest - Negligible)
            return 0;
        Work += DrawWork;
        return Math.Exp(weight - heaviest);
    }

    /// <summary>The log odds of a sample that is not in the guess, given the guess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogOdds(int sample)
    {
        double[] gains = _gains;
        ReadOnlySpan<int> pools = _evidence.PoolsOf[sample];
        double sum = _evidence.LogOdds[sample];
        foreach (int pool in pools)
            sum += gains[pool];
        Work += pools.Length + 1;
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int sample)
    {
        _guess.IsPositive[sample] = true;
        ReadOnlySpan<int> pools = _evidence.PoolsOf[sample];
        foreach (int pool in pools)
        {
            _guess.PositivesIn[pool]++;
            _gains[pool] = 0;
        }

        Work += 2L * pools.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Remove(int sample)
    {
        _guess.IsPositive[sample] = false;
        ReadOnlySpan<int> pools = _evidence.PoolsOf[sample];
        foreach (int pool in pools)
        {
            if (--_guess.PositivesIn[pool] == 0)
                _gains[pool] = _ratios[pool];
        }

        Work += 2L * pools.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(Guess guess)
    {
        _guess = guess;
        for (int pool = 0; pool < _gains.Length; pool++)
            _gains[pool] = guess.PositivesIn[pool] == 0 ? _ratios[pool] : 0;
    }
}
