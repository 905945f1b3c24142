using System.Globalization;
using GtDsl.Benchmarks;

namespace GtDsl.Tests;

public class BeliefTests
{
    internal static readonly Noise Assay = new(0.95, 0.99);

    /// <summary>On a small design whose pools and items form no loop, belief propagation is exact up to its tolerance.</summary>
    [Fact]
    public void OnATreeItGivesThePosteriorThatEnumerationGives()
    {
        Random random = new(1);
        for (int round = 0; round < 200; round++)
        {
            PoolingDesign design = Tree(random);
            double[] priors = Draw(design.Items, () => 0.01 + (0.4 * random.NextDouble()));
            double[] sensitivities = Draw(design.Tests, () =>
                random.Next(4) == 0 ? 1 : 0.6 + (0.4 * random.NextDouble())
            );
            PoolResult[] results = Draw(design.Tests, () => (PoolResult)random.Next(3));
            BeliefOptions options = new()
            {
                Noise = new(0.5, 0.9),
                Priors = priors,
                Sensitivities = sensitivities,
            };
            Beliefs beliefs = design.CreateBeliefDecoder(options).Infer(results);

            Assert.True(beliefs.Converged);
            Assert.All(Enumerate(design, results, priors, sensitivities, 0.9), (exact, item) =>
                Assert.Equal(exact, beliefs.Probabilities[item], 0.005)
            );
        }
    }

    /// <summary>The same readouts for both. Each total is of some hundreds of errors.</summary>
    [Theory]
    [InlineData(384, 4, 6, 48, 600, 0.95, 0.99)]
    [InlineData(2_000, 20, 9, 69, 60, 0.95, 0.99)]
    [InlineData(2_000, 40, 5, 25, 40, 0.95, 0.99)]
    [InlineData(20_000, 20, 3, 32, 30, 0.95, 0.99)]
    [InlineData(1_000, 10, 8, 67, 50, 0.8, 0.9)]
    [InlineData(500, 10, 30, 35, 50, 0.7, 0.75)]
    public void ItErrsNoMoreThanPlainSumProduct(
        int items,
        int defectives,
        int rounds,
        int poolSize,
        int trials,
        double sensitivity,
        double specificity
    )
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(items, rounds, poolSize, seed: 1);
        Noise noise = new(sensitivity, specificity);
        double prevalence = (double)defectives / items;
        BeliefDecoder decoder = design.CreateBeliefDecoder(new() { Noise = noise, Prevalence = prevalence });
        BeliefBaseline plain = new(design, prevalence, sensitivity, specificity);
        Random random = new(2);
        int errors = 0;
        int plainErrors = 0;
        List<double> differences = [];
        for (int trial = 0; trial < trials; trial++)
        {
            (int[] truth, bool[] outcomes) = NoisyReadout.Draw(design, defectives, noise, random);
            Beliefs beliefs = decoder.Infer(outcomes);
            plain.Decode(outcomes);

            Assert.Equal(beliefs.Likely, decoder.Decode(outcomes));
            errors += NoisyReadout.Errors(truth, beliefs.Likely);
            plainErrors += NoisyReadout.Errors(truth, plain.Likely());
            differences.Add(beliefs.Probabilities.Zip(plain.Probabilities, (a, b) => Math.Abs(a - b)).Max());
        }

        Assert.InRange(errors, 1, 1.1 * plainErrors);
        Assert.InRange(differences.Order().ElementAt(trials / 2), 0, 0.15);
    }

    [Fact]
    public void WithNothingNegligibleItHasThePlainAlgorithmsProbabilities()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(2_000, 4, 20, seed: 1);
        Noise noise = new(0.8, 0.9);
        BeliefOptions options = new()
        {
            Noise = noise,
            Prevalence = 0.02,
            NegligibleProbability = 0,
        };
        bool[] outcomes = NoisyReadout.Draw(design, 40, noise, new(3)).Outcomes;
        BeliefBaseline plain = new(design, 0.02, 0.8, 0.9);
        plain.Decode(outcomes);

        Assert.All(design.CreateBeliefDecoder(options).Infer(outcomes).Probabilities, (probability, item) =>
            Assert.Equal(plain.Probabilities[item], probability, 0.01)
        );
    }

    /// <summary>Perfect and barely useful assays, extreme priors, and readouts that no defectives could give.</summary>
    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 0.9)]
    [InlineData(0.9, 1)]
    [InlineData(0.9999999999999999, 0.9999999999999999)]
    [InlineData(1e-6, 1)]
    [InlineData(0.51, 0.5)]
    public void EveryInputGivesProbabilities(double sensitivity, double specificity)
    {
        Random random = new(4);
        PoolingDesign[] designs =
        [
            PoolingDesign.DoublyRegular(1, 1, 1),
            PoolingDesign.DoublyRegular(384, 6, 48),
            PoolingDesign.DoublyRegular(60, 24, 20),
            PoolingDesign.DoublyRegular(40, 200, 8),
            PoolingDesign.DoublyRegular(3_000, 2, 3_000),
            PoolingDesign.FromTests(
                4,
                [
                    [],
                    [0, 1],
                    [0, 1],
                    [2],
                ]
            ),
            PoolingDesign.FromTests(
                2,
                [
                    [],
                ]
            ),
        ];
        double[] extremes = [double.Epsilon, 1e-15, 0.01, 0.5, 1 - 1e-15];
        foreach (PoolingDesign design in designs)
        {
            BeliefOptions[] priors =
            [
                .. extremes.Select(prevalence => new BeliefOptions { Prevalence = prevalence }),
                new() { Priors = Draw(design.Items, () => random.Next(3) / 2.0) },
                new(),
            ];
            foreach (BeliefOptions prior in priors)
            {
                BeliefDecoder decoder = design.CreateBeliefDecoder(
                    prior with
                    {
                        Noise = new(sensitivity, specificity),
                    }
                );
                foreach (double density in new[] { 0, 0.3, 0.9, 1 })
                {
                    bool[] outcomes = Draw(design.Tests, () => random.NextDouble() < density);
                    Beliefs beliefs = decoder.Infer(outcomes);
                    Assert.DoesNotContain(beliefs.Probabilities, probability => probability is not (>= 0 and <= 1));
                    Assert.Equal(beliefs.Likely, decoder.Decode(outcomes));
                }
            }
        }
    }

    [Fact]
    public void WithAPerfectAssayItKeepsDDsItemsAndClearsWhatCompClears()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(1_000, 6, 50, seed: 1);
        BeliefDecoder decoder = design.CreateBeliefDecoder(new() { Prevalence = 1e-6 });
        Random random = new(5);
        for (int trial = 0; trial < 50; trial++)
        {
            bool[] outcomes = NoisyReadout.Draw(design, 10, new(1, 1), random).Outcomes;
            Classification calls = design.Classify(outcomes);
            IReadOnlyList<double> probabilities = decoder.Infer(outcomes).Probabilities;

            Assert.All(calls.Positive, item => Assert.InRange(probabilities[item], 0.9999, 1));
            Assert.All(calls.Negative, item => Assert.Equal(0, probabilities[item]));
        }
    }

    [Fact]
    public void SensitivityByPoolSizeIsThatOfEachPool()
    {
        PoolingDesign design = PoolingDesign.FromTests(
            5,
            [
                [0],
                [1, 2, 3, 4],
            ]
        );
        BeliefOptions bySize = new() { Noise = Noise.Parse("1:0.99,4:0.6", 0.95), Prevalence = 0.1 };
        double[] exact = Enumerate(
            design,
            [PoolResult.Negative, PoolResult.Negative],
            [0.1, 0.1, 0.1, 0.1, 0.1],
            [0.99, 0.6],
            0.95
        );

        Assert.All(design.CreateBeliefDecoder(bySize).Infer([false, false]).Probabilities, (probability, item) =>
            Assert.Equal(exact[item], probability, 0.001)
        );
    }

    [Fact]
    public void ItSaysWhenItHasNotConverged()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(384, 6, 48, seed: 1);
        BeliefDecoder decoder = design.CreateBeliefDecoder(new() { Noise = Assay, Prevalence = 0.01 });
        Random random = new(6);
        int unsettled = 0;
        for (int trial = 0; trial < 3_000; trial++)
        {
            decoder.Decode(
                NoisyReadout.Draw(design, 4, Assay, random).Outcomes,
                new int[design.Items],
                out bool converged
            );
            unsettled += converged ? 0 : 1;
        }

        Assert.InRange(unsettled, 1, 60);
    }

    [Fact]
    public void BadArgumentsAreRefusedByName()
    {
        PoolingDesign design = PoolingDesign.FromTests(
            2,
            [
                [0, 1],
                [1],
            ]
        );
        (BeliefOptions Options, string Message)[] cases =
        [
            (new() { Prevalence = 1 }, "Prevalence must be above 0"),
            (new() { Prevalence = 0.1, Priors = [0.1, 0.1] }, "not both"),
            (new() { Priors = [0.1] }, "each of 2 items, but has 1"),
            (new() { Priors = [0.1, double.NaN] }, "Priors[1] must be from 0 to 1"),
            (new() { Sensitivities = [0.9, 95] }, "Sensitivities[1]"),
            (new() { Sensitivities = [0.9] }, "each of 2 tests, but has 1"),
            (new() { Noise = Noise.Parse("1:0.9", 0.99) }, "a pool holds 2"),
            (new() { NegligibleProbability = 0.5 }, "from 0 to 0.25"),
        ];
        Assert.All(cases, bad =>
            Assert.Contains(
                bad.Message,
                Assert.ThrowsAny<ArgumentException>(() => design.CreateBeliefDecoder(bad.Options)).Message
            )
        );

        BeliefDecoder decoder = design.CreateBeliefDecoder(new());
        Assert.Throws<ArgumentException>(() => decoder.Decode([true]));
        Assert.Throws<ArgumentException>(() => decoder.Decode([true, true], []));
        Assert.Throws<ArgumentException>(() => decoder.Infer([true, true], new double[3]));
        Assert.Throws<ArgumentOutOfRangeException>(() => decoder.Infer([PoolResult.Positive, (PoolResult)3]));
    }

    [LabTheory]
    [InlineData(new[] { 6, 8, 15, 20, 21, 27, 31, 32, 34, 39, 41, 46 })]
    [InlineData(new[] { 8, 15, 20, 21, 27, 31, 32, 34, 39, 41, 46 })]
    public void PBestsCarriersAreFoundEvenWithAFalseNegative(int[] positivePools)
    {
        PoolingDesign design = PoolingDesign.Load(LabData.PathOf("pbest/matrix.csv"));
        Beliefs beliefs = design
            .CreateBeliefDecoder(new() { Noise = Assay, Prevalence = 0.01 })
            .Infer([.. Enumerable.Range(1, design.Tests).Select(positivePools.Contains)]);

        Assert.True(beliefs.Converged);
        Assert.Equal(["72", "142"], beliefs.Likely.Select(design.ItemName));
    }

    [LabFact]
    public void ItConvergesOnTheCornData()
    {
        PoolingDesign design = PoolingDesign.Load(LabData.PathOf("corn/design.csv"));
        bool[] outcomes =
        [
            .. File.ReadLines(LabData.PathOf("corn/pools.csv"))
                .Skip(1)
                .Select(line => double.Parse(line.Split(',')[1], CultureInfo.InvariantCulture) > 2.86),
        ];
        Beliefs beliefs = design.CreateBeliefDecoder(new() { Noise = Assay, Prevalence = 0.1 }).Infer(outcomes);

        Assert.True(beliefs.Converged);
        Assert.Contains("s47", beliefs.Likely.Select(design.ItemName));
    }

    private static T[] Draw<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    /// <summary>Each pool holds one item that is there already, and up to two new ones.</summary>
    internal static PoolingDesign Tree(Random random)
    {
        int items = 1;
        List<int[]> pools = [];
        while (items < 9)
        {
            int added = random.Next(3);
            pools.Add([random.Next(items), .. Enumerable.Range(items, added)]);
            items += added;
        }

        return PoolingDesign.FromTests(items, pools);
    }

    internal static double[] Enumerate(
        PoolingDesign design,
        PoolResult[] results,
        double[] priors,
        double[] sensitivities,
        double specificity
    )
    {
        double total = 0;
        double[] weights = new double[design.Items];
        for (int set = 0; set < 1 << design.Items; set++)
        {
            int[] defectives = [.. Enumerable.Range(0, design.Items).Where(item => (set >> item & 1) == 1)];
            double weight = priors
                .Select((prior, item) => defectives.Contains(item) ? prior : 1 - prior)
                .Aggregate((a, b) => a * b);
            bool[] holdsOne = design.Encode(defectives);
            for (int test = 0; test < design.Tests; test++)
            {
                double positive = holdsOne[test] ? sensitivities[test] : 1 - specificity;
                if (results[test] != PoolResult.NoResult)
                    weight *= results[test] == PoolResult.Positive ? positive : 1 - positive;
            }

            total += weight;
            Array.ForEach(defectives, item => weights[item] += weight);
        }

        return [.. weights.Select(weight => weight / total)];
    }
}
