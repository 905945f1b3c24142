using System.Globalization;
using Xunit.Abstractions;

namespace GtDsl.Tests;

/// <summary>Builds the matrix of each plan in a seeded grid, and measures it. A variable can set the number of plans.</summary>
public class PlanGridTests(ITestOutputHelper output)
{
    /// <summary>A plan misses its target if it is measured this many standard errors above it.</summary>
    private const double Tolerance = 3;

    private const double Closeness = 0.01;

    /// <summary>An odd number of them, so that each meets every decoder and both priors.</summary>
    private static readonly int[] Sizes =
    [
        24,
        48,
        96,
        192,
        384,
        64,
        128,
        288,
        36,
        96,
        576,
        1_000,
        1_536,
        3_000,
        10_000,
    ];
    private static readonly Algorithm[] Decoders = [Algorithm.Comp, Algorithm.DD, Algorithm.Scomp, Algorithm.Smallest];

    private static readonly Noise[] Assays =
    [
        new(0.95, 0.99),
        new(0.99, 0.99),
        new(0.9, 0.95),
        Noise.Parse("1:0.99,10:0.95,32:0.88", 0.995),
    ];

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(false, "GTDSL_PLAN_GRID", 32)]
    [InlineData(true, "GTDSL_NOISY_PLAN_GRID", 6)]
    public void NoPlanMissesItsTargetAndItsFigureIsRight(bool isNoisy, string variable, int plans)
    {
        if (Environment.GetEnvironmentVariable(variable) is { } more)
            plans = int.Parse(more, CultureInfo.InvariantCulture);
        Check[][] pooled = [.. Enumerable.Range(0, plans).Select(index => Measure(index, isNoisy)).OfType<Check[]>()];
        Check[] checks = [.. pooled.SelectMany(ofPlan => ofPlan)];

        output.WriteLine($"{plans} plans, {pooled.Length} of them pooled");
        output.WriteLine($"measured above the target: {checks.Count(check => check.Measured.Value > check.Limit)}");
        output.WriteLine(
            $"gap: mean {checks.Average(check => check.Gap):F4}, largest {checks.Max(check => check.Gap):F4}"
        );
        Assert.InRange(pooled.Length, plans / 2, plans);
        Assert.All(checks, check =>
        {
            Assert.InRange(check.Measured.Value, 0, check.Limit + (Tolerance * check.Measured.StandardError));
            Assert.InRange(check.Gap, 0, Closeness);
        });
    }

    /// <summary>A check for each target; null for individual testing.</summary>
    private static Check[] Measure(int index, bool isNoisy)
    {
        Random random = new(index);
        T Any<T>(params T[] values) => values[random.Next(values.Length)];

        int items = Sizes[index % Sizes.Length];
        Algorithm decoder = isNoisy ? Algorithm.BeliefPropagation : Decoders[index % Decoders.Length];
        double defectives = Math.Pow(items, 0.5 * random.NextDouble());
        double limit = Any(0.01, 0.05, 0.05, 0.05, 0.1);
        bool isExactlyK = index / Decoders.Length % 2 == 0;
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
        Regime regime = isExactlyK ? new SublinearRegime((long)defectives, limit) : linear;
        PlanOptions options = new()
        {
            Algorithm = decoder,
            MaxItemsPerTest = Any<long?>(null, null, 5, 8, 16, 32, 64),
            AllowReedSolomon = Any(true, false),
            Seed = random.Next(100),
            Noise = isNoisy ? Any(Assays) : null,
        };

        Plan plan = Planner.Plan(items, regime, options);
        if (plan.IsIndividualTesting)
            return null;

        PoolingDesign design = PoolingDesign.Create(plan.Parameters, plan.Seed);
        Assert.InRange(
            Enumerable.Range(0, design.Tests).Max(test => design.ItemsIn(test).Length),
            1,
            options.MaxItemsPerTest ?? items
        );

        bool errsBothWays = !isExactlyK && decoder is not (Algorithm.Comp or Algorithm.DD);
        Assert.Equal(errsBothWays ? 2 : 1, plan.Evidence.Count);
        Prior prior = isExactlyK ? Prior.Exactly((long)defectives) : Prior.Independent(linear.Prevalence);
        int trials = (int)(
            limit * (isExactlyK ? 160_000 : 480_000 / Math.Min(8, Math.Sqrt(linear.Prevalence * items)))
        );
        var measured = new PlanMeter(design).Run(prior, decoder, trials, options.Noise);
        return
        [
            .. plan.Evidence.Select(pair => new Check(
                $"{index}: {plan} for {decoder} in {regime}, {pair.Forecast.Source}",
                pair.Target.Limit,
                pair.Forecast[pair.Target.Measure].Value,
                measured[pair.Target.Measure]
            )),
        ];
    }

    private sealed record Check(string Plan, double Limit, double Predicted, PlanMeter.Measured Measured)
    {
        public double Gap => Math.Abs(Predicted - Measured.Value);
    }
}
