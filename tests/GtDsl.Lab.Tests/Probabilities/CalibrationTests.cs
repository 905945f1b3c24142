using GtDsl.Plots;
using Xunit.Abstractions;

namespace GtDsl.Lab.Tests;

/// <summary>Of the samples that are given a probability, that share must really be positive.</summary>
public sealed class CalibrationTests(ITestOutputHelper output)
{
    private static readonly Noise Assay = new(0.95, 0.99);
    private static readonly double[] Edges = [0, 0.001, 0.01, 0.03, 0.1, 0.3, 0.5, 0.7, 0.9, 0.97, 0.99, 1];

    /// <summary>
    /// With GTDSL_CALIBRATION_CHART set to a path, this runs the plates of docs/probabilities.md at full work and draws them.
    /// Otherwise it runs fewer and smaller plates, with less work for each.
    /// </summary>
    [Fact]
    [Trait("Suite", "Long")]
    public void ProbabilitiesComeTrueAsOftenAsTheySay()
    {
        string chart = Environment.GetEnvironmentVariable("GTDSL_CALIBRATION_CHART");
        bool isQuick = chart is null;
        double prevalence = isQuick ? 0.05 : 0.01;
        PosteriorOptions options = new(Assay) { Prevalence = prevalence, Budget = isQuick ? 6_000_000 : null };
        DesignParameters shape = isQuick
            ? DesignParameters.DoublyRegular(48, 3, 8)
            : DesignParameters.DoublyRegular(384, 6, 48);
        PoolingDesign design = PoolingDesign.Create(shape, 1);
        BeliefDecoder beliefs = design.CreateBeliefDecoder(new() { Noise = Assay, Prevalence = prevalence });
        Random random = new(1);

        List<(double Given, bool IsPositive)> sampled = [];
        List<(double Given, bool IsPositive)> propagated = [];
        int disagreements = 0;
        for (int plate = 0; plate < (isQuick ? 300 : 1_000); plate++)
        {
            (bool[] truth, Readout readout) = Plates.Draw(design, prevalence, Assay, random);
            Posterior posterior = Posterior.Compute(readout, options with { Seed = plate });
            sampled.AddRange(posterior.Samples.Select(sample => sample.Probability).Zip(truth));
            propagated.AddRange(beliefs.Infer(readout.Results.ToArray()).Probabilities.Zip(truth));
            disagreements += posterior.ChainsAgree ? 0 : 1;
        }

        output.WriteLine($"The chains disagreed on {disagreements} plates.");
        if (chart is not null)
            Draw(Bins(sampled), Bins(propagated)).Save(chart);

        // Four standard deviations of a binomial count, and two samples more for the bins that expect almost none.
        Assert.All(Bins(sampled), bin =>
            Assert.Equal(
                bin.Count * bin.Given,
                bin.Positive,
                (4 * Math.Sqrt(bin.Count * bin.Given * (1 - bin.Given))) + 2
            )
        );
    }

    private static Bin[] Bins(List<(double Given, bool IsPositive)> samples) =>
        [
            .. samples
                .GroupBy(sample => Array.FindIndex(Edges, 1, edge => sample.Given <= edge))
                .OrderBy(bin => bin.Key)
                .Select(bin => new Bin(
                    Edges[bin.Key],
                    bin.Count(),
                    bin.Average(sample => sample.Given),
                    bin.Count(sample => sample.IsPositive)
                )),
        ];

    private Chart Draw(Bin[] sampled, Bin[] propagated)
    {
        foreach (Bin bin in sampled.Concat(propagated))
            output.WriteLine(bin.ToString());

        Panel Compare(string title, Plots.Scale x, Plots.Scale y, Func<Bin, bool> shows)
        {
            Mark[] Marks(Bin[] bins) => [.. bins.Where(shows).Select(bin => bin.Mark)];
            Curve exact = new("Perfect calibration", 0, 1, [new(x.Least, x.Least), new(x.Most, x.Most)]);
            return new(
                title,
                x,
                y,
                [exact, new("gtdsl decode", 1, 0, Marks(sampled)), new("Belief propagation", 2, 0, Marks(propagated))]
            );
        }

        return new(
            "calibration",
            Compare("All samples", new("Probability given", 0, 1), new("Share that were positive", 0, 1), _ => true),
            Compare(
                "Unlikely samples, on logarithmic axes",
                new("Probability given", 1e-5, 1, IsLogarithmic: true),
                new("Share that were positive", 1e-5, 1, IsLogarithmic: true),
                bin => bin.Positive > 0 && bin.UpTo <= 0.5
            )
        );
    }

    private sealed record Bin(double UpTo, int Count, double Given, int Positive)
    {
        /// <summary>The share that were positive, with Wilson's 95% interval.</summary>
        public Mark Mark
        {
            get
            {
                const double Z = 1.96;
                double share = (double)Positive / Count;
                double centre = (Positive + (Z * Z / 2)) / (Count + (Z * Z));
                double half = Z * Math.Sqrt((Count * share * (1 - share)) + (Z * Z / 4)) / (Count + (Z * Z));
                return new(Given, share, (centre - half, centre + half));
            }
        }
    }
}
