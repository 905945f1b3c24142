namespace GtDsl.Lab.Tests;

/// <summary>Simulated runs, and their probabilities by the definition. Nothing here uses the product's model.</summary>
internal static class Plates
{
    public static Readout Read(PoolingDesign design, Func<int, bool> isPositive) =>
        new(
            new LabDesign(design),
            Enumerable
                .Range(0, design.Tests)
                .Select(test => isPositive(test) ? PoolResult.Positive : PoolResult.Negative)
        );

    public static (bool[] Truth, Readout Readout) Draw(
        PoolingDesign design,
        double prevalence,
        Noise noise,
        Random random
    )
    {
        bool[] truth = [.. Enumerable.Range(0, design.Items).Select(_ => random.NextDouble() < prevalence)];
        bool Holds(int test) => design.ItemsIn(test).ToArray().Any(item => truth[item]);
        return (
            truth,
            Read(design, test => random.NextDouble() < (Holds(test) ? noise.Sensitivity : 1 - noise.Specificity))
        );
    }

    /// <summary>Bayes' rule over every set: each sample's chance of being positive, and each pool's of being wrong.</summary>
    public static (double[] Samples, double[] Wrong) BruteForce(
        Readout readout,
        double[] priors,
        Noise noise,
        IReadOnlyDictionary<int, PoolResult> retests
    )
    {
        PoolingDesign design = readout.Design;
        int[] masks =
        [
            .. Enumerable.Range(0, design.Tests).Select(test => design.ItemsIn(test).ToArray().Sum(item => 1 << item)),
        ];
        double[] sensitivities =
        [
            .. Enumerable.Range(0, design.Tests).Select(test => noise.SensitivityAt(design.ItemsIn(test).Length)),
        ];
        double Likelihood(PoolResult result, bool holds, double sensitivity)
        {
            double readsPositive = holds ? sensitivity : 1 - noise.Specificity;
            return result switch
            {
                PoolResult.Positive => readsPositive,
                PoolResult.Negative => 1 - readsPositive,
                _ => 1,
            };
        }

        double[] samples = new double[design.Items];
        double[] wrong = new double[design.Tests];
        double total = 0;
        for (int set = 0; set < 1 << design.Items; set++)
        {
            double weight = 1;
            for (int item = 0; item < design.Items; item++)
            {
                bool isIn = (set & (1 << item)) != 0;
                weight *= isIn ? priors[item] : 1 - priors[item];
                weight *= Likelihood(retests.GetValueOrDefault(item), isIn, noise.SensitivityAt(1));
            }

            for (int test = 0; test < design.Tests; test++)
                weight *= Likelihood(readout.Results[test], (set & masks[test]) != 0, sensitivities[test]);

            total += weight;
            for (int item = 0; item < design.Items; item++)
                samples[item] += weight * ((set >> item) & 1);
            for (int test = 0; test < design.Tests; test++)
            {
                bool isWrong =
                    readout.Results[test] == ((set & masks[test]) != 0 ? PoolResult.Negative : PoolResult.Positive);
                wrong[test] += isWrong ? weight : 0;
            }
        }

        return ([.. samples.Select(sum => sum / total)], [.. wrong.Select(sum => sum / total)]);
    }
}
