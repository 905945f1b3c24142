using System.Globalization;
using Xunit.Abstractions;

namespace GtDsl.Tests;

/// <summary>Searches a seeded grid of small problems, and measures each matrix. GTDSL_SEARCH_GRID sets their number.</summary>
public class SearchGridTests(ITestOutputHelper output)
{
    /// <summary>A figure is wrong if it is measured this many standard errors away.</summary>
    private const double Tolerance = 4;

    private const int Trials = 10_000;

    [Fact]
    [Trait("Suite", "Long")]
    public void EveryMatrixKeepsItsLimitsAndMeetsItsTarget()
    {
        int cases = int.Parse(
            Environment.GetEnvironmentVariable("GTDSL_SEARCH_GRID") ?? "8",
            CultureInfo.InvariantCulture
        );
        double[] savings = [.. Enumerable.Range(0, cases).Select(Check)];

        output.WriteLine(
            $"{cases} searches, {savings.Count(saving => saving > 0)} better than the plan, saving {savings.Average():P1} on average"
        );
        Assert.InRange(savings.Count(saving => saving > 0), cases / 2, cases);
    }

    /// <summary>Returns the share of the plan's tests that the search saves.</summary>
    private double Check(int index)
    {
        Random random = new(index);
        T Any<T>(params T[] values) => values[random.Next(values.Length)];

        int items = Any(7, 24, 48, 65, 96, 130);
        int defectives = 1 + random.Next(1 + (items / 30));
        double limit = Any(0.02, 0.05, 0.05, 0.2);
        Algorithm decoder = Any(Algorithm.Comp, Algorithm.DD, Algorithm.Scomp, Algorithm.Smallest);
        Noise noise = index % 8 == 3 ? Noise.Parse(Any("0.95", "1:0.99,10:0.95,32:0.88"), 0.99) : null;
        decoder = noise is null ? decoder : Algorithm.BeliefPropagation;
        LinearRegime linear = new(Any(0.3, 1) * defectives / items);
        linear =
            decoder == Algorithm.Comp
                ? linear with
                {
                    MaxFalsePositivesPerDefective = limit,
                }
                : linear with
                {
                    MaxFalseNegativeRate = limit,
                };
        Regime regime = Any(true, false) ? new SublinearRegime(defectives, limit) : linear;
        PlanOptions options = new()
        {
            Algorithm = decoder,
            Noise = noise,
            MaxItemsPerTest = Any<long?>(null, null, 2, 5, 8, 16),
            MaxTestsPerItem = Any<int?>(null, null, null, 1, 2, 4),
            AllowReedSolomon = Any(true, true, false),
            Seed = index,
        };

        SearchResult result = DesignSearch.Run(items, regime, options);
        PoolingDesign design = result.Design;
        output.WriteLine($"{index}: {regime} {decoder} {noise}: {result}; the plan has {result.Plan.Parameters.Tests}");
        Assert.InRange(design.Tests, 1, result.Plan.Parameters.Tests);
        Assert.InRange(
            Enumerable.Range(0, design.Tests).Max(test => design.ItemsIn(test).Length),
            1,
            Math.Min(options.MaxItemsPerTest ?? items, noise?.LargestMeasuredPool ?? items)
        );
        Assert.InRange(
            Enumerable.Range(0, items).Max(item => design.TestsOf(item).Length),
            1,
            options.MaxTestsPerItem ?? items
        );

        var errors = new PlanMeter(design).Run(regime.Prior, decoder, Trials, noise);
        Assert.Contains(result.Evidence, pair => pair.Target.Limit == limit);
        foreach ((Target target, Forecast forecast) in result.Evidence)
        {
            Figure figure = forecast[target.Measure];
            PlanMeter.Measured measured = errors[target.Measure];
            double slack = Tolerance * Math.Max(measured.StandardError, 1.0 / Trials);
            Assert.InRange(measured.Value, figure.Low - slack, figure.High + slack);
            Assert.True(!result.IsImproved || figure.High <= target.Limit);
        }

        return 1 - ((double)design.Tests / result.Plan.Parameters.Tests);
    }
}
