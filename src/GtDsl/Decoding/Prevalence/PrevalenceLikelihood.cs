namespace GtDsl;

/// <summary>How likely one readout is at each prevalence, and the estimate that follows.</summary>
internal abstract class PrevalenceLikelihood
{
    /// <summary>The 95% interval holds each prevalence whose log-likelihood is within this of the greatest: half of χ²'s 95th percentile.</summary>
    private const double Drop = 1.920729410347063;

    /// <summary>The grid's step, in the logarithm of the odds.</summary>
    private const double Step = 0.125;

    private const int Refinements = 80;

    /// <summary>It is exact for pools that share no item, and for few pools unless rounding would spoil it.</summary>
    public static Estimate EstimateFrom(
        Incidence testsOf,
        Incidence itemsIn,
        bool[] isPositive,
        Noise? noise,
        Func<PoolOverlaps> overlaps
    )
    {
        int items = testsOf.Rows;
        IEnumerable<(int, bool)> pools = isPositive.Select((positive, test) => (itemsIn[test].Length, positive));
        if (testsOf.RowWeights().Most <= 1)
            return new IndependentPools(pools, noise).Estimate(items);

        if (isPositive.Length <= FewPools.Most)
        {
            FewPools exact = new(testsOf, itemsIn, isPositive, noise);
            Estimate estimate = exact.Estimate(items);
            if (exact.IsPreciseAt(estimate.Value))
                return estimate;
        }

        return new OverlappingPools(pools, overlaps(), noise).Estimate(items);
    }

    /// <summary>For a prevalence from 0 to 1.</summary>
    public abstract double LogLikelihood(double prevalence);

    public Estimate Estimate(int items)
    {
        int reach = (int)(Math.Log(1_000.0 * items) / Step);
        double[] grid =
        [
            0,
            .. Enumerable
                .Range(-reach, (2 * reach) + 1)
                .Select(step => BeliefMath.ProbabilityOf(Math.Exp(step * Step))),
            1,
        ];
        double[] heights = Array.ConvertAll(grid, LogLikelihood);

        // Where large pools are all positive, the likelihood has reached its greatest long before 1.
        int top = Array.LastIndexOf(heights, heights.Max());
        double likeliest = top == 0 || top == grid.Length - 1 ? grid[top] : Peak(grid[top - 1], grid[top + 1]);
        double greatest = LogLikelihood(likeliest);

        bool IsInside(double prevalence) => greatest - LogLikelihood(prevalence) <= Drop * Inflation(prevalence);

        // With noise the likelihood may have a second peak, which the interval must hold too.
        double[] likely = [likeliest, .. grid.Where((_, at) => greatest - heights[at] <= Drop)];
        (double least, double most) = (likely.Min(), likely.Max());
        double low = End(least, grid.Where(prevalence => prevalence < least).OrderDescending(), IsInside);
        double high = End(most, grid.Where(prevalence => prevalence > most), IsInside);

        // No true likelihood falls faster than that of no defective at all, though an approximate one may.
        double leastHigh = 1 - ((1 - likeliest) * Math.Exp(-Drop / items));
        return new(likeliest, low, Math.Max(high, leastHigh));
    }

    /// <summary>The chance of a result from a pool of this size: if it holds no defective, and if it holds some.</summary>
    protected static (double IfSound, double IfDefective) ChanceOf(bool isPositive, int size, Noise? noise)
    {
        double sensitivity = noise?.SensitivityAt(size) ?? 1;
        double specificity = noise?.Specificity ?? 1;
        return isPositive ? (1 - specificity, sensitivity) : (specificity, 1 - sensitivity);
    }

    /// <summary>How many times too sure of itself <see cref="LogLikelihood"/> is, if this is the true prevalence.</summary>
    protected virtual double Inflation(double prevalence) => 1;

    /// <summary>Walks outwards to the first point outside the interval, and then bisects.</summary>
    private static double End(double inside, IEnumerable<double> outwards, Func<double, bool> isInside)
    {
        foreach (double point in outwards)
        {
            if (isInside(point))
            {
                inside = point;
                continue;
            }

            double outside = point;
            for (int turn = 0; turn < Refinements / 2; turn++)
            {
                double middle = (inside + outside) / 2;
                (inside, outside) = isInside(middle) ? (middle, outside) : (inside, middle);
            }

            break;
        }

        return inside;
    }

    private double Peak(double low, double high)
    {
        for (int turn = 0; turn < Refinements; turn++)
        {
            double third = (high - low) / 3;
            if (LogLikelihood(low + third) < LogLikelihood(high - third))
                low += third;
            else
                high -= third;
        }

        return (low + high) / 2;
    }
}
