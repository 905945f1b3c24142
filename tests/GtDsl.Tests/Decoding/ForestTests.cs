namespace GtDsl.Tests;

/// <summary>Belief propagation on large designs without loops, where the exact probabilities can be had tree by tree.</summary>
public class ForestTests
{
    private const int Trees = 40;
    private const double Sensitivity = 0.95;
    private const double Specificity = 0.99;

    /// <summary>These are the manual's figures.</summary>
    [Fact]
    [Trait("Suite", "Long")]
    public void ItIsNearlyExactOnlyIfNothingIsNegligible()
    {
        double[] prevalences = [0.005, 0.01, 0.02, 0.05, 0.1, 0.2];
        Random random = new(1);
        (double ByDefault, double Plain)[] errors =
        [
            .. Enumerable
                .Range(0, 120)
                .Select(forest => LargestErrors(prevalences[forest % prevalences.Length], random)),
        ];

        Assert.InRange(errors.Max(error => error.ByDefault), 0.01, 0.07);
        Assert.InRange(errors.Max(error => error.Plain), 0, 0.001);
    }

    private static (double ByDefault, double Plain) LargestErrors(double prevalence, Random random)
    {
        List<int[]> pools = [];
        List<PoolResult> results = [];
        List<double> exact = [];
        for (int planted = 0; planted < Trees; planted++)
        {
            PoolingDesign tree = BeliefTests.Tree(random);
            bool[] holdsOne = tree.Encode([
                .. Enumerable.Range(0, tree.Items).Where(_ => random.NextDouble() < prevalence),
            ]);
            PoolResult[] ofTree = Array.ConvertAll(holdsOne, holds =>
                random.NextDouble() < (holds ? Sensitivity : 1 - Specificity)
                    ? PoolResult.Positive
                    : PoolResult.Negative
            );
            for (int test = 0; test < tree.Tests; test++)
                pools.Add(Array.ConvertAll(tree.ItemsIn(test).ToArray(), item => exact.Count + item));
            results.AddRange(ofTree);
            double[] priors = [.. Enumerable.Repeat(prevalence, tree.Items)];
            double[] sensitivities = [.. Enumerable.Repeat(Sensitivity, tree.Tests)];
            exact.AddRange(BeliefTests.Enumerate(tree, ofTree, priors, sensitivities, Specificity));
        }

        PoolingDesign forest = PoolingDesign.FromTests(exact.Count, pools);
        BeliefOptions options = new() { Noise = new(Sensitivity, Specificity), Prevalence = prevalence };
        return (LargestError(options), LargestError(options with { NegligibleProbability = 0 }));

        double LargestError(BeliefOptions told)
        {
            Beliefs beliefs = forest.CreateBeliefDecoder(told).Infer([.. results]);
            return exact.Zip(beliefs.Probabilities, (a, b) => Math.Abs(a - b)).Max();
        }
    }
}
