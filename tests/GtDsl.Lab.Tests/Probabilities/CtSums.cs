using System.Globalization;

namespace GtDsl.Lab.Tests;

/// <summary>Bayes' rule under the Ct model for three samples, by summing over every triple of loads. It shares no code with the sampler.</summary>
internal static class CtSums
{
    private const double Works = 0.995 * 0.99;
    private static readonly double OneCopy = 37.5 + Math.Log2(3);

    private static readonly Dictionary<string, int[]> Members = new()
    {
        ["P1"] = [0, 2],
        ["P2"] = [0, 1],
        ["P3"] = [1, 2],
        ["a"] = [0],
        ["b"] = [1],
        ["c"] = [2],
    };

    public static double[] OfTriangle(string wells, double prevalence)
    {
        double[] cts = [.. Enumerable.Range(0, 84).Select(step => 12 + ((step + 0.5) / 3))];
        double[] density = [.. cts.Select(ct => Normal(ct - 26, 5))];
        double[] priors = [1 - prevalence, .. density.Select(each => prevalence * each / density.Sum())];
        double[] copies = [0, .. cts.Select(ct => Math.Pow(2, OneCopy - ct))];
        (int[] Samples, double[][] Likelihoods)[] tables =
        [
            .. wells
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(well => well.Split(','))
                .Select(well =>
                    (
                        Members[well[0]],
                        copies.Select(x => copies.Select(y => Likelihood(well[1], (x + y) / 2)).ToArray()).ToArray()
                    )
                ),
        ];

        double total = 0;
        double[] positive = new double[3];
        int count = copies.Length;
        for (int state = 0; state < count * count * count; state++)
        {
            ReadOnlySpan<int> levels = [state % count, state / count % count, state / count / count];
            double weight = priors[levels[0]] * priors[levels[1]] * priors[levels[2]];
            foreach ((int[] samples, double[][] likelihoods) in tables)
                weight *= likelihoods[levels[samples[0]]][levels[samples[^1]]];
            total += weight;
            for (int sample = 0; sample < 3; sample++)
                positive[sample] += levels[sample] > 0 ? weight : 0;
        }

        return [.. positive.Select(sum => sum / total)];
    }

    private static double Normal(double x, double deviation) =>
        Math.Exp(-x * x / (2 * deviation * deviation)) / (deviation * Math.Sqrt(2 * Math.PI));

    private static double Likelihood(string result, double mean)
    {
        double amplifies = 0.005 + (Works * (1 - Math.Exp(-mean)));
        return result switch
        {
            "invalid" => 1,
            "pos" => amplifies,
            "neg" or "-" => 1 - amplifies,
            _ => (0.005 / 28) + (Works * Density(double.Parse(result, CultureInfo.InvariantCulture), mean)),
        };
    }

    private static double Density(double ct, double mean)
    {
        if (mean > 500)
            return Normal(ct - OneCopy + Math.Log2(mean), 0.5);

        double sum = 0;
        double chance = Math.Exp(-mean);
        for (int copies = 1; copies < (1.5 * mean) + 30; copies++)
        {
            chance *= mean / copies;
            sum += chance * Normal(ct - OneCopy + Math.Log2(copies), 0.5);
        }

        return sum;
    }
}
