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
    public void TwoMatricesAreTwoCurvesThoughTheyShareNoPlace()
    {
        ExperimentResult result = Run(
            from seed in Enumerable.Range(1, 2)
            from count in Counts
            select ExperimentPoint.ThisMatrix(PoolingDesign.DoublyRegular(96, 4, 12, seed), Prior.Exactly(count + seed))
        );

        Assert.Equal(["3", "5", "7"], XOf(Chart.OfSweep(result), "doubly-regular, seed 1"));
    }

    [Fact]
    public void AnArraysRowsOrColumnsCanBeTheAxis()
    {
        ExperimentResult result = Run(
            from rows in Counts
            from columns in Counts
            select ExperimentPoint.FreshDesigns(DesignParameters.Array(144, rows, columns), Prior.Exactly(2))
        );

        Assert.Equal(["2", "4", "6"], XOf(Chart.OfSweep(result, SweepAxis.Rows), "columns = 4"));
        Assert.Equal(["2", "4", "6"], XOf(Chart.OfSweep(result, SweepAxis.Columns), "rows = 6"));
        Assert.Equal(["48", "60", "96"], XOf(Chart.OfSweep(result, SweepAxis.Tests), "rows = 6"));
    }

    [Fact]
    public void CtModelsAndBeliefOptionsMakeCurvesOfTheirOwn()
    {
        ExperimentPoint At(int count) =>
            ExperimentPoint.ThisMatrix(PoolingDesign.DoublyRegular(96, 4, 12), Prior.Exactly(count));
        ExperimentResult assays = Run(
            from limit in Enumerable.Range(36, 2)
            from count in Counts
            select At(count).WithNoise(new Noise(1, 1).WithCts(new(limit, 26, 5)))
        );
        ExperimentResult options = Run(
            from tenths in Enumerable.Range(1, 2)
            from count in Counts
            select At(count).WithBeliefs(new() { Prevalence = count / 96.0, NegligibleProbability = tenths / 10.0 }),
            Algorithm.BeliefPropagation
        );

        Assert.Equal(["2", "4", "6"], XOf(Chart.OfSweep(assays), "limit = 37"));
        Assert.Equal(["2", "4", "6"], XOf(Chart.OfSweep(options), "BP's options = (Se = 1, Sp = 1, negligible = 0.2)"));
    }

    [Fact]
    public void TheLeastTestsHaveACurveForEachNumberThatWasKept()
    {
        LeastTestsResult result = new Experiment(
            from half in Enumerable.Range(8, 2)
            from count in Counts
            select ExperimentPoint.FreshDesigns(DesignParameters.DoublyRegular(96, 1, 2 * half), Prior.Exactly(count))
        )
        {
            Trials = 50,
            Decoders = [Algorithm.DD],
        }.FindLeastTests(0.8);

        Assert.Equal(["2", "4", "6"], XOf(Chart.OfLeastTests(result), "DD, s = 18"));
    }

    /// <summary>Theorem 3 asks for more tests per item than any of these designs has, however many tests that makes.</summary>
    [Fact]
    public void AThresholdThatNoPointReachesIsNotDrawnAmongThem()
    {
        ExperimentResult Sizes(int rounds, params int[] sizes) =>
            Run(
                from size in sizes
                select ExperimentPoint.FreshDesigns(
                    DesignParameters.DoublyRegular(2_000, rounds, size),
                    Prior.Exactly(20)
                )
            );

        Assert.Contains("Theorem 3", Chart.OfSweep(Sizes(6, 60), SweepAxis.Tests).ToSvg());
        Assert.DoesNotContain("Theorem 3", Chart.OfSweep(Sizes(6, 60, 50, 43), SweepAxis.Tests).ToSvg());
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

    private static ExperimentResult Run(IEnumerable<ExperimentPoint> points, Algorithm decoder = Algorithm.DD) =>
        new Experiment(points) { Trials = 50, Decoders = [decoder] }.Run();

    /// <summary>A line of the chart's data ends in x, y and the ends of the interval.</summary>
    private static IEnumerable<string> XOf(Chart chart, string curve) =>
        chart
            .ToCsv()
            .Split('\n')
            .Where(line => line.Contains($",{curve}") || line.Contains($",\"{curve}"))
            .Select(line => line.Split(',')[^4]);
}
