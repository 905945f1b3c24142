namespace GtDsl;

/// <summary>The likelihood of pools that share no item: the product of each one's.</summary>
internal class IndependentPools(IEnumerable<(int Size, bool IsPositive)> pools, Noise? noise) : PrevalenceLikelihood
{
    private readonly (int Size, bool IsPositive, int Count)[] _kinds =
    [
        .. pools.GroupBy(pool => pool).Select(kind => (kind.Key.Size, kind.Key.IsPositive, kind.Count())),
    ];

    public override double LogLikelihood(double prevalence) =>
        _kinds.Sum(kind => kind.Count * LogChance(kind.IsPositive, kind.Size, prevalence));

    /// <summary>The size of each pool, with the number of such pools. A size may come twice.</summary>
    protected IEnumerable<(int Size, int Count)> Sizes => _kinds.Select(kind => (kind.Size, kind.Count));

    /// <summary>The chance of one pool's result.</summary>
    protected double Chance(bool isPositive, int size, double prevalence)
    {
        (double ifSound, double ifDefective) = ChanceOf(isPositive, size, noise);
        return (ifSound * Numerics.None(prevalence, size)) + (ifDefective * Numerics.Any(prevalence, size));
    }

    /// <summary>How much likelier a pool of this size is to be positive if it holds a defective.</summary>
    protected double Contrast(int size)
    {
        (double ifSound, double ifDefective) = ChanceOf(isPositive: true, size, noise);
        return ifDefective - ifSound;
    }

    /// <summary>A large pool's chance of holding no defective may be too small for a double, though its logarithm is not.</summary>
    private double LogChance(bool isPositive, int size, double prevalence) =>
        ChanceOf(isPositive, size, noise) is (double ifSound, 0)
            ? Math.Log(ifSound) + (size * Numerics.Log1P(-prevalence))
            : Math.Log(Chance(isPositive, size, prevalence));
}
