namespace GtDsl.Lab;

/// <summary>What one well showed: a Ct, or only whether it amplified.</summary>
internal readonly record struct WellSignal(bool Amplified, double? Ct = null);

/// <summary>The likelihood of one well's signal under the Ct model, by the mean number of copies that the well was given.</summary>
internal sealed class WellLaw
{
    /// <summary>No well is taken to err more seldom than this, so that any results have an answer.</summary>
    private const double RarestError = 1e-9;

    /// <summary>Less noise than this would be finer than the grid of samples' Cts.</summary>
    private const double LeastCtNoise = 0.2;

    /// <summary>Above this mean, the logarithm of a count of copies is as good as normal.</summary>
    private const double ManyCopies = 60;

    private const int MostCounted = 120;

    private static readonly double Ln2 = Math.Log(2);

    private readonly CtAssay _assay;
    private readonly WellSignal _signal;
    private readonly double _stray;
    private readonly double _fails;

    /// <summary>The density of the well's Ct, for each count of copies.</summary>
    private readonly double[] _densities = [];

    public WellLaw(Noise noise, int poolSize, WellSignal signal)
    {
        _assay = noise.Cts!;
        _signal = signal;
        _stray = Math.Max(RarestError, 1 - noise.Specificity);
        _fails = Math.Max(RarestError, 1 - noise.WellSensitivityAt(poolSize));
        if (signal.Ct is not double ct)
            return;

        _densities = new double[MostCounted + 1];
        for (int count = 1; count <= MostCounted; count++)
            _densities[count] = Density(ct - _assay.CtOf(count), NoiseVariance(_assay));
    }

    /// <summary>About the variance of a well's Ct, from its noise and from the count of its copies.</summary>
    public static double Variance(CtAssay assay, double copies) =>
        NoiseVariance(assay) + (1 / (Math.Max(1, copies) * Ln2 * Ln2));

    /// <summary>The likelihood in two parts: that of a sound well, and that of one that is stray or has failed.</summary>
    public (double Sound, double Faulty) At(double copies)
    {
        double works = (1 - _stray) * (1 - _fails);
        if (_signal.Ct is double ct)
            return (works * DensityAt(ct, copies), _stray / (CtAssay.HighestCt - CtAssay.LowestCt));

        double empty = Math.Exp(-copies);
        return _signal.Amplified
            ? (works * (1 - empty), _stray)
            : ((1 - _stray) * empty, (1 - _stray) * _fails * (1 - empty));
    }

    private static double NoiseVariance(CtAssay assay) => Math.Pow(Math.Max(LeastCtNoise, assay.CtNoise), 2);

    private static double Density(double deviation, double variance) =>
        Math.Exp(-deviation * deviation / (2 * variance)) / Math.Sqrt(2 * Math.PI * variance);

    private double DensityAt(double ct, double copies)
    {
        if (copies > ManyCopies)
            return Density(ct - _assay.CtOf(copies - 0.5), Variance(_assay, copies));

        const double Negligible = 1e-15;
        double sum = 0;
        double chance = Math.Exp(-copies);
        for (int count = 1; count <= MostCounted && (count < copies || chance > Negligible); count++)
        {
            chance *= copies / count;
            sum += chance * _densities[count];
        }

        return sum;
    }
}
