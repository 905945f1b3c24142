namespace GtDsl.Lab;

/// <summary>Turns wells' signals into evidence about loads. docs/cts.md states the model.</summary>
internal sealed class CtModel(PoolingDesign design, Noise noise)
{
    /// <summary>No pool's likelihood is taken to fall further than this, so that a product over a sample's pools stays in range.</summary>
    private const double LeastLikelihood = 1e-20;

    private readonly CtAssay _assay = noise.Cts!;
    private readonly double[] _shares = SharesOf(noise.Cts!);

    /// <summary>Most pools have one well and no Ct, and those of one size share a curve.</summary>
    private readonly Dictionary<(int Size, WellSignal Signal), PoolCurve> _plainCurves = [];

    /// <param name="priors">Each sample's chance of being positive before any test.</param>
    /// <param name="pools">Each pool's wells. A pool without any tells nothing.</param>
    /// <param name="retests">Each sample's wells of its own.</param>
    public Evidence Weigh(double[] priors, ILookup<int, WellSignal> pools, ILookup<int, WellSignal> retests)
    {
        Dictionary<double, double[]> byPrior = priors.Distinct().ToDictionary(prior => prior, PriorWeights);
        double[][] weights = [.. priors.Select((prior, item) => WithRetests(byPrior[prior], [.. retests[item]]))];
        PoolCurve[] curves =
        [
            .. Enumerable.Range(0, design.Tests).Select(test => CurveOf(design.ItemsIn(test).Length, [.. pools[test]])),
        ];
        double[] logOdds = [.. weights.Select(levels => Math.Log(levels.Skip(1).Sum() / levels[0]))];
        Incidence poolsOf = AssayModel.PoolsOf(design, pools.Contains);
        return new(poolsOf, logOdds, [.. curves.Select(curve => curve.LogRatio)]) { Loads = new(weights, curves) };
    }

    /// <summary>
    /// The share of positives at each step. Past Cts are smoothed, and a little is spread over all steps, since the next
    /// positive may be unlike any so far.
    /// </summary>
    private static double[] SharesOf(CtAssay assay)
    {
        const double UnlikeThePast = 0.01;
        const double UnlikeTheNormal = 1e-6;
        double[] shares = assay.Shares.ToArray();
        double spreadEvenly = assay.PastCts is null ? UnlikeTheNormal : UnlikeThePast;
        if (assay.PastCts is { } past)
            shares = Smooth(shares, width: Math.Max(0.5, 0.9 * assay.CtSpread * Math.Pow(past.Count, -0.2)));
        return [.. shares.Select(share => ((1 - spreadEvenly) * share) + (spreadEvenly / shares.Length))];
    }

    /// <summary>By a normal kernel, whose width in cycles comes from Silverman's rule.</summary>
    private static double[] Smooth(double[] shares, double width)
    {
        double Kernel(int steps) => Math.Exp(-Math.Pow(steps * CtAssay.Step / width, 2) / 2);
        double[] smooth =
        [
            .. shares.Select((_, to) => shares.Select((share, from) => share * Kernel(to - from)).Sum()),
        ];
        double total = smooth.Sum();
        return [.. smooth.Select(weight => weight / total)];
    }

    /// <summary>The likelihood of all of a pool's wells, relative to the greatest, and the chance that one is faulty.</summary>
    private static PoolCurve Tabulate(WellLaw[] wells, double[] copies)
    {
        double[] likelihoods = [.. copies.Select(_ => 1.0)];
        double[] allSound = [.. likelihoods];
        foreach (WellLaw well in wells)
        {
            for (int at = 0; at < copies.Length; at++)
            {
                (double sound, double faulty) = well.At(copies[at]);
                likelihoods[at] *= sound + faulty;
                allSound[at] *= sound / (sound + faulty);
            }

            double greatest = likelihoods.Max();
            likelihoods = Array.ConvertAll(likelihoods, likelihood => likelihood / greatest);
        }

        return new(
            Array.ConvertAll(likelihoods, likelihood => Math.Max(LeastLikelihood, likelihood)),
            Array.ConvertAll(allSound, chance => 1 - chance)
        );
    }

    private double[] PriorWeights(double prior)
    {
        double[] weights = new double[LoadGrid.Levels];
        weights[0] = 1 - prior;
        for (int step = 0; step < _shares.Length; step++)
            weights[step + 1] = prior * _shares[step];
        return weights;
    }

    private double[] WithRetests(double[] weights, WellSignal[] retests)
    {
        if (retests.Length == 0)
            return weights;

        double[] copies =
        [
            .. weights.Select((_, level) => LoadGrid.IsPositive(level) ? _assay.CopiesAt(LoadGrid.CtAt(level)) : 0),
        ];
        PoolCurve alone = Tabulate([.. retests.Select(signal => new WellLaw(noise, poolSize: 1, signal))], copies);
        return [.. weights.Zip(alone.Likelihoods, (weight, likelihood) => weight * likelihood)];
    }

    private PoolCurve CurveOf(int size, WellSignal[] signals)
    {
        PoolCurve Compute()
        {
            double weakest = _assay.CopiesAt(CtAssay.HighestCt) / Math.Max(1, size);
            double[] copies = [.. Enumerable.Range(0, LoadGrid.Bins).Select(bin => weakest * LoadGrid.MiddleOf(bin))];
            return Tabulate([.. signals.Select(signal => new WellLaw(noise, size, signal))], copies);
        }

        if (signals is not [{ Ct: null } only])
            return Compute();
        if (!_plainCurves.TryGetValue((size, only), out PoolCurve? curve))
            _plainCurves[(size, only)] = curve = Compute();
        return curve;
    }
}
