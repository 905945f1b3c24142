using GtDsl.Lab;

namespace GtDsl.Benchmarks;

/// <summary>The calibration of a plate's probabilities when the prevalence is estimated, and the true one ranges from 0.2% to 5%.</summary>
internal static class UnknownPlates
{
    private static readonly double[] Prevalences = [0.002, 0.005, 0.01, 0.02, 0.05];
    private static readonly double[] Edges = [0, 0.01, 0.1, 0.3, 0.7, 0.99];

    public static void Run()
    {
        Measure("Calls", new(0.95, 0.99), platesEach: 60, budget: 40_000_000);
        Measure("Cts", new Noise(0.99, 0.995).WithCts(new(37.5, 26, 5, 0.5)), platesEach: 20, budget: 160_000_000);
    }

    private static void Measure(string name, Noise noise, int platesEach, long budget)
    {
        PoolingDesign design = Plate.Design;
        Experiment plates = new(
            Prevalences.Select(prevalence =>
                ExperimentPoint.ThisMatrix(design, Prior.Independent(prevalence)).WithNoise(noise)
            )
        );
        PosteriorOptions options = new(noise) { EstimatesPrevalence = true, Budget = budget };
        List<(double Chance, bool IsPositive)> samples = [];
        for (int point = 0; point < Prevalences.Length; point++)
        {
            for (int number = 0; number < platesEach; number++)
            {
                Trial plate = plates.Replay(point, number);
                Posterior posterior = Posterior.Compute(ReadoutOf(plate.Observation), options);
                samples.AddRange(
                    posterior.Samples.Select((sample, item) => (sample.Probability, plate.Defectives.Contains(item)))
                );
            }
        }

        Console.WriteLine($"{name}, from a probability of: samples | expected positive | positive");
        foreach (
            IGrouping<double, (double Chance, bool IsPositive)> band in samples
                .GroupBy(sample => Edges.Last(edge => edge <= sample.Chance))
                .OrderBy(band => band.Key)
        )
        {
            Console.WriteLine(
                $"{band.Key}: {band.Count()} | {band.Sum(sample => sample.Chance):0} | {band.Count(sample => sample.IsPositive)}"
            );
        }
    }

    private static Readout ReadoutOf(Observation seen) =>
        seen.Cts is { } cts
            ? Readout.OfCts(new(seen.Design), cts)
            : new(
                new LabDesign(seen.Design),
                seen.Outcomes.Select(isPositive => isPositive ? PoolResult.Positive : PoolResult.Negative)
            );
}
