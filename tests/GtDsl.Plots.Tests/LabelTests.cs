namespace GtDsl.Plots.Tests;

public class LabelTests
{
    private static readonly int[] Counts = [2, 4, 6];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TwoMatricesOfOneSizeAreTwoCurves(bool haveSeeds)
    {
        PoolingDesign Matrix(int seed)
        {
            PoolingDesign seeded = PoolingDesign.DoublyRegular(96, 4, 12, seed);
            return haveSeeds
                ? seeded
                : PoolingDesign.FromTests(
                    96,
                    Enumerable.Range(0, seeded.Tests).Select(test => seeded.ItemsIn(test).ToArray())
                );
        }

        ExperimentResult result = Run(
            from seed in Enumerable.Range(1, 2)
            from count in Counts
            select ExperimentPoint.ThisMatrix(Matrix(seed), Prior.Exactly(count))
        );

        string[] labels = [.. result.Rows.Select(row => row.Point.Label).Distinct()];
        Assert.Equal(2, labels.Length);
        Assert.All(labels, label =>
        {
            Assert.Equal(["2", "4", "6"], XOf(Chart.OfSweep(result), label));
            Assert.Contains(label, result.ToString());
            Assert.Contains(label, result.ToCsv());
        });
    }

    [Fact]
    public void AnySweptValueCanBeTheAxis()
    {
        ExperimentResult result = Run(
            from rounds in Enumerable.Range(3, 4)
            from count in Counts
            select ExperimentPoint.FreshDesigns(DesignParameters.DoublyRegular(96, rounds, 12), Prior.Exactly(count))
        );

        Assert.Equal(["3", "4", "5", "6"], XOf(Chart.OfSweep(result), "k = 2"));
        Assert.Equal(["2", "4", "6"], XOf(Chart.OfSweep(result, SweepAxis.Defectives), "r = 5"));
        Assert.Contains(
            "no Prevalence",
            Assert.Throws<ArgumentException>(() => Chart.OfSweep(result, SweepAxis.Prevalence)).Message
        );
    }

    [Fact]
    public void FamiliesSweptOverTheDefectivesAreDrawnAgainstThose()
    {
        DesignParameters[] designs =
        [
            DesignParameters.DoublyRegular(96, 4, 12),
            DesignParameters.NearConstant(96, 4, 32),
        ];
        ExperimentResult result = Run(
            from design in designs
            from count in Counts
            select ExperimentPoint.FreshDesigns(design, Prior.Exactly(count))
        );
        Assert.Equal(["2", "4", "6"], XOf(Chart.OfSweep(result), "near-constant"));
    }

    [Fact]
    public void ThresholdsThatDifferNameTheirDecoder()
    {
        LeastTestsResult result = new Experiment(
            Counts.Select(count =>
                ExperimentPoint.FreshDesigns(DesignParameters.NearConstant(300, 6, 30), Prior.Exactly(count))
            )
        )
        {
            Trials = 50,
            Decoders = [Algorithm.Comp, Algorithm.DD],
        }.FindLeastTests(0.8);

        string csv = Chart.OfLeastTests(result).ToCsv();

        Assert.Contains("threshold, COMP", csv);
        Assert.Contains("threshold, DD", csv);
        Assert.DoesNotContain("Counting bound, ", csv);
    }

    [Fact]
    public void TheLeastTestsAreDrawnWithTheBoundAndTheThreshold()
    {
        LeastTestsResult result = new Experiment(
            Counts.Select(count =>
                ExperimentPoint.FreshDesigns(DesignParameters.DoublyRegular(300, 1, 208 / count), Prior.Exactly(count))
            )
        )
        {
            Trials = 200,
            Decoders = [Algorithm.DD],
        }.FindLeastTests(0.9);

        string csv = Chart.OfLeastTests(result).ToCsv();

        Assert.All(["DD", "Counting bound", "Theorem 1"], curve =>
            Assert.Equal(["2", "4", "6"], XOf(Chart.OfLeastTests(result), curve))
        );
        Assert.Contains($",Counting bound,2,{Math.Log2(300 * 299 / 2):F6}"[..^2], csv);
        Assert.Contains($",DD,4,{result.Rows[1].Point.Tests},", csv);
    }

    private static ExperimentResult Run(IEnumerable<ExperimentPoint> points) =>
        new Experiment(points) { Trials = 50, Decoders = [Algorithm.DD] }.Run();

    /// <summary>A line of the chart's data ends in x, y and the ends of the interval.</summary>
    private static IEnumerable<string> XOf(Chart chart, string curve) =>
        chart
            .ToCsv()
            .Split('\n')
            .Where(line => line.Contains($",{curve}") || line.Contains($",\"{curve}"))
            .Select(line => line.Split(',')[^4]);
}
