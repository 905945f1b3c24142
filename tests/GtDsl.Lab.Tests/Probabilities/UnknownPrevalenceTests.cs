namespace GtDsl.Lab.Tests;

public class UnknownPrevalenceTests
{
    private static readonly Noise Assay = new(0.95, 0.99);
    private static readonly PosteriorOptions Unknown = new(Assay) { EstimatesPrevalence = true };

    /// <summary>With the prevalence summed out of the law Beta(½, 10), a set of k positives among n has the prior B(k + ½, n − k + 10).</summary>
    [Fact]
    public void ProbabilitiesAreThoseOfASumOverEverySetAndPrevalence()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(12, 2, 4, seed: 1);
        int[] masks =
        [
            .. Enumerable.Range(0, design.Tests).Select(test => design.ItemsIn(test).ToArray().Sum(item => 1 << item)),
        ];
        double[] priorOf = [.. Enumerable.Range(0, 13).Select(k => Rising(0.5, k) * Rising(10, 12 - k))];
        for (int positives = 0; positives < 1 << design.Tests; positives += 3)
        {
            bool IsPositive(int test) => (positives >> test & 1) == 1;
            double Weight(int set) =>
                masks
                    .Select((mask, test) => (Reads: (set & mask) != 0 ? 0.95 : 0.01, Test: test))
                    .Aggregate(priorOf[int.PopCount(set)], (weight, pool) =>
                        weight * (IsPositive(pool.Test) ? pool.Reads : 1 - pool.Reads)
                    );
            double[] weights = [.. Enumerable.Range(0, 1 << 12).Select(Weight)];

            Posterior posterior = Posterior.Compute(Plates.Read(design, IsPositive), Unknown);

            for (int item = 0; item < design.Items; item++)
            {
                Assert.Equal(
                    weights.Where((_, set) => (set >> item & 1) == 1).Sum() / weights.Sum(),
                    posterior.Samples[item].Probability,
                    0.01
                );
            }
        }
    }

    [Fact]
    public void OnlyAFullPlateGetsTheWarning()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(96, 2, 12, seed: 1);
        Posterior Decode(params int[] positives)
        {
            bool[] outcomes = design.Encode(positives);
            return Posterior.Compute(Plates.Read(design, test => outcomes[test]), Unknown with { Budget = 2_000_000 });
        }

        Posterior usual = Decode(5);
        Assert.Equal(1.0 / 96, usual.EstimatedPrevalence.Value.Value, 0.003);
        Assert.DoesNotContain(usual.Warnings, warning => warning.Contains("fuller"));
        Assert.Contains(Decode([.. Enumerable.Range(0, 12)]).Warnings, warning => warning.Contains("fuller"));
    }

    [Fact]
    public void PoolsWithoutResultsGiveNoEstimateAndSaySo()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(12, 2, 4, seed: 1);

        Posterior posterior = Posterior.Compute(new(new LabDesign(design), new PoolResult[design.Tests]), Unknown);

        Assert.Null(posterior.EstimatedPrevalence);
        Assert.Contains(posterior.Notes, note => note.Contains("no estimate"));
        Assert.Equal(0.5 / 10.5, posterior.Samples[0].Probability, 0.005);
    }

    private static double Rising(double from, int factors) =>
        Enumerable.Range(0, factors).Aggregate(1.0, (product, step) => product * (from + step));
}
