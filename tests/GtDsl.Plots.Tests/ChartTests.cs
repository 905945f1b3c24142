using System.Globalization;
using System.Xml.Linq;

namespace GtDsl.Plots.Tests;

public class ChartTests
{
    private static readonly IReadOnlyList<Chart> Figures = PaperFigures.All();

    [Theory]
    [InlineData(0, "α = 0.1,0.01,", 0.65788696372385)]
    [InlineData(0, "Individual testing,0.2,", 0.72192809488736)]
    [InlineData(1, "Optimal r for α = 0.1,,0.02,", 7)]
    [InlineData(1, "Optimal s for α = 0.1,,0.02,", 32)]
    [InlineData(2, "β = 0.5,DD (Theorem 3),0.6005,", 4)]
    [InlineData(2, "β = 0.75,Converse (Theorem 4),0.7995,", 10)]
    [InlineData(3, "α = 0.3,0.05,", 0.68735269707829)]
    public void FiguresHoldTheReferenceValues(int figure, string key, double expected) =>
        Assert.Equal(expected, Y(Figures[figure], key), 1e-9);

    /// <summary>Solving exp(−c / (e p)) q / p = α by hand gives c = e p ln(q / (α p)).</summary>
    [Fact]
    public void TheBernoulliCurveInvertsItsFormula() =>
        Assert.Equal(0.46899559358928 / (Math.E * 0.1 * Math.Log(90)), Y(Figures[4], "α = 0.1\",Bernoulli,0.1,"), 1e-9);

    [Fact]
    public void EachFigureIsAnSvgWithItsOwnIdsInAnyCulture()
    {
        Assert.Equal(5, Figures.Count);
        Assert.All(Figures, figure =>
        {
            string plain = figure.ToSvg();
            string[] ids = [.. XDocument.Parse(plain).Descendants().Attributes("id").Select(id => id.Value)];
            Assert.NotEmpty(ids);
            Assert.Distinct(ids);
            using CultureScope scope = new();
            Assert.Equal(plain, figure.ToSvg());
        });
    }

    [Fact]
    public void ErrorsAreDrawnAgainstNoiseWithACurveForEachDecoder()
    {
        ExperimentPoint point = ExperimentPoint.FreshDesigns(
            DesignParameters.DoublyRegular(96, 5, 22),
            Prior.Exactly(3)
        );
        double[] sensitivities = [0.8, 0.9, 1];
        ExperimentResult result = new Experiment(
            sensitivities.Select(sensitivity => point.WithNoise(new(sensitivity, 1)))
        )
        {
            Trials = 200,
            Decoders = [Algorithm.DD, Algorithm.BeliefPropagation],
        }.Run();
        Chart chart = Chart.OfErrors(result);

        Assert.Equal(result.Rows[0].FalseNegativeRate.Value, Y(chart, "False negatives,DD,0.8,"));
        Assert.Equal(result.Rows[3].FalseNegativeRate.Value, Y(chart, "False negatives,BP,0.9,"));
        Assert.Equal(result.Rows[5].SuccessRate.Value, Y(chart, "Exact answers,BP,1,"));
        Assert.Contains(">Sensitivity<", chart.ToSvg());
        Assert.DoesNotContain("Theorem", Chart.OfSweep(result).ToSvg());
    }

    [Fact]
    public void ASweepShowsItsIntervalsAndItsTheorem()
    {
        ExperimentResult result = Sweep(69, Algorithm.DD);
        Estimate last = result.Rows[^1].SuccessRate;

        Assert.EndsWith(
            FormattableString.Invariant($",12,{last.Value},{last.Low},{last.High}\n"),
            Chart.OfSweep(result).ToCsv()
        );
        Assert.Contains(",1.815", Chart.OfSweep(result, SweepAxis.TestsOverThreshold).ToCsv());
        Assert.Contains("Theorem 1", Chart.OfSweep(result).ToSvg());
        Assert.Contains("Theorem 3", Chart.OfSweep(Sweep(20, Algorithm.DD)).ToSvg());
        Assert.DoesNotContain("Theorem", Chart.OfSweep(Sweep(69, Algorithm.Comp)).ToSvg());
        Assert.Equal(
            "axis",
            Assert
                .Throws<ArgumentException>(() => Chart.OfSweep(Sweep(69, Algorithm.Comp), SweepAxis.TestsOverThreshold))
                .ParamName
        );
    }

    private static ExperimentResult Sweep(int itemsPerTest, Algorithm decoder) =>
        new Experiment(
            Enumerable
                .Range(8, 5)
                .Select(r =>
                    ExperimentPoint.FreshDesigns(
                        DesignParameters.DoublyRegular(10_000, r, itemsPerTest),
                        Prior.Exactly(100)
                    )
                )
        )
        {
            Trials = 100,
            Decoders = [decoder],
        }.Run();

    private static double Y(Chart chart, string key) =>
        double.Parse(
            chart.ToCsv().Split('\n').Single(line => line.Contains(key, StringComparison.Ordinal)).Split(',')[^3],
            CultureInfo.InvariantCulture
        );
}
