namespace GtDsl.Benchmarks;

/// <summary>
/// Sum-product as a good C# programmer first writes it: doubles, one pool at a time, products and not logarithms, until no
/// probability moves by 0.001 or for 50 sweeps. It is also the tests' oracle.
/// </summary>
public sealed class BeliefBaseline(PoolingDesign design, double prevalence, double sensitivity, double specificity)
{
    private readonly int[][] _pools =
    [
        .. Enumerable.Range(0, design.Tests).Select(test => design.ItemsIn(test).ToArray()),
    ];

    /// <summary>The factor by which each pool multiplies the odds of each of its items.</summary>
    private readonly double[][] _factors =
    [
        .. Enumerable.Range(0, design.Tests).Select(test => new double[design.ItemsIn(test).Length]),
    ];

    private readonly double[] _odds = new double[design.Items];

    public double[] Probabilities { get; } = new double[design.Items];

    public int[] Likely() => [.. Enumerable.Range(0, design.Items).Where(item => Probabilities[item] > 0.5)];

    /// <summary>Returns how many items have a probability above one half.</summary>
    public int Decode(bool[] outcomes)
    {
        Array.Fill(_odds, prevalence / (1 - prevalence));
        Array.Fill(Probabilities, prevalence);
        foreach (double[] factors in _factors)
            Array.Fill(factors, 1);

        int likely = 0;
        bool converged = false;
        for (int sweep = 0; sweep < 50 && !converged; sweep++)
        {
            for (int test = 0; test < _pools.Length; test++)
                Update(_pools[test], _factors[test], outcomes[test]);

            likely = 0;
            converged = true;
            for (int item = 0; item < _odds.Length; item++)
            {
                double probability = _odds[item] / (1 + _odds[item]);
                converged &= Math.Abs(probability - Probabilities[item]) < 0.001;
                Probabilities[item] = probability;
                likely += probability > 0.5 ? 1 : 0;
            }
        }

        return likely;
    }

    private void Update(int[] pool, double[] factors, bool isPositive)
    {
        double[] odds = _odds;
        double withDefective = isPositive ? sensitivity : 1 - sensitivity;
        double without = isPositive ? 1 - specificity : specificity;
        double inverseOfAllSound = 1;
        for (int at = 0; at < pool.Length; at++)
        {
            odds[pool[at]] /= factors[at];
            inverseOfAllSound *= 1 + odds[pool[at]];
        }

        double allSound = 1 / inverseOfAllSound;
        for (int at = 0; at < pool.Length; at++)
        {
            double othersSound = allSound * (1 + odds[pool[at]]);
            factors[at] = withDefective / ((withDefective * (1 - othersSound)) + (without * othersSound));
            odds[pool[at]] *= factors[at];
        }
    }
}
