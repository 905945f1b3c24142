namespace GtDsl.Plots;

/// <summary>The five figures of Tan, Tan and Scarlett's "Performance Bounds for Group Testing With Doubly-Regular Designs", from the library's formulas.</summary>
public static class PaperFigures
{
    private static readonly double[] Targets = [0.01, 0.1, 0.3];
    private static readonly double[] Betas = [0, 0.25, 0.5, 0.75];
    private static readonly double[] Prevalences = [.. Enumerable.Range(1, 500).Select(step => step / 1_000.0)];
    private static readonly Scale Prevalence = new("Prevalence, p", 0, 0.5),
        Rate = new("Rate, in bits a test", 0.3, 1.02);

    /// <summary>The figures, in the paper's order.</summary>
    public static IReadOnlyList<Chart> All() =>
        [
            new(
                "figure1-dd-rates",
                Rates(
                    "DD, with a false-negative rate of at most α",
                    Targets.Select((alpha, index) => Block($"α = {Format.Exact(alpha)}", index, p => DD(p, alpha)))
                )
            ),
            new(
                "figure2-optimal-parameters",
                Optimal("Optimal r for α = 0.1", new("Tests per item, r", 0, IsWhole: true), optimum =>
                    optimum.TestsPerItem
                ),
                Optimal("Optimal s for α = 0.1", new("Items per test, s", 0.8, IsLogarithmic: true), optimum =>
                    optimum.ItemsPerTest
                )
            ),
            new("figure3-size-constrained", [.. Betas.Select(SizeConstrained)]),
            new(
                "figure4-comp-rates",
                Rates(
                    "COMP, with at most α false positives a defective",
                    Targets.Select((alpha, index) => Block($"α = {Format.Exact(alpha)}", index, p => Comp(p, alpha)))
                )
            ),
            new("figure5-comp-designs", CompDesigns(0.1), CompDesigns(0.3)),
        ];

    private static LinearRegime DD(double p, double alpha) => new(p) { MaxFalseNegativeRate = alpha };

    private static LinearRegime Comp(double p, double alpha) => new(p) { MaxFalsePositivesPerDefective = alpha };

    private static Curve Over(double[] xs, string name, int colour, int dash, Func<double, double> y) =>
        new(name, colour, dash, [.. xs.Select(x => new Mark(x, y(x)))]);

    /// <summary>A curve of rates, from the tests for each item at each prevalence.</summary>
    private static Curve RateCurve(string name, int colour, int dash, Func<double, double> cost) =>
        Over(Prevalences, name, colour, dash, p => LinearTheory.Entropy(p) / cost(p));

    private static Curve Block(string name, int colour, Func<double, LinearRegime> regime) =>
        RateCurve(name, colour, 0, p => Planner.Optimum(regime(p)) is var (rounds, size) ? (double)rounds / size : 0);

    private static Panel Rates(string title, IEnumerable<Curve> curves) =>
        new(
            title,
            Prevalence,
            Rate,
            [
                .. curves,
                RateCurve("Conservative two-stage", 3, 1, p =>
                    Planner.TwoStageOptimum(p) is var (rounds, size) ? LinearTheory.TwoStageCost(p, rounds, size) : 1
                ),
                RateCurve("Individual testing", 6, 2, _ => 1),
            ]
        );

    private static Panel Optimal(string title, Scale y, Func<(int TestsPerItem, long ItemsPerTest), double> part) =>
        new(
            title,
            Prevalence with
            {
                Most = 0.25,
            },
            y,
            [Over(Prevalences[..250], "", 0, 0, p => part(Planner.Optimum(DD(p, 0.1))))]
        );

    private static Panel CompDesigns(double alpha)
    {
        // The least T/n that meets the target. It is not capped at 1, so these curves show the designs themselves.
        static double LeastCost(double p, double alpha, Func<double, double> falsePositiveRate)
        {
            double low = 1e-6;
            double high = 100;
            for (int step = 0; step < 50; step++)
            {
                (low, high) =
                    Math.Sqrt(low * high) is var middle && falsePositiveRate(middle) * (1 - p) / p > alpha
                        ? (middle, high)
                        : (low, middle);
            }

            return high;
        }

        Curve[] curves =
        [
            Block("Doubly-regular", 0, p => Comp(p, alpha)),
            RateCurve("Near-constant", 1, 0, p =>
                Enumerable
                    .Range(1, 20)
                    .Min(rounds =>
                        LeastCost(p, alpha, cost => LinearTheory.NearConstantFalsePositiveRate(p, rounds, cost))
                    )
            ),
            RateCurve("Bernoulli", 2, 0, p =>
                LeastCost(p, alpha, cost => LinearTheory.BernoulliFalsePositiveRate(p, cost))
            ),
        ];
        return Rates($"COMP across designs, α = {Format.Exact(alpha)}", curves) with { Y = Rate with { Least = 0.2 } };
    }

    private static Panel SizeConstrained(double beta)
    {
        // Between the round values, so that no point sits on a step.
        double[] thetas = [.. Enumerable.Range(0, 900).Select(step => (step + 0.5) / 1_000)];
        return new(
            beta == 0 ? "β → 0" : $"β = {Format.Exact(beta)}",
            new("θ, where k = n^θ", 0, 0.9),
            new("Tests per item, r", 0, 10 / (1 - beta), IsWhole: true),
            [
                Over(thetas, "COMP", 1, 0, theta =>
                    SizeConstrainedTheory.LeastTestsPerItem(theta, beta, Algorithm.Comp)
                ),
                Over(thetas, "DD (Theorem 3)", 0, 0, theta => SizeConstrainedTheory.LeastTestsPerItem(theta, beta)),
                Over(thetas, "Converse (Theorem 4)", 6, 1, theta =>
                    SizeConstrainedTheory.ConverseTestsPerItem(theta, beta)
                ),
                Over(thetas, "Earlier converse", 2, 2, _ => SizeConstrainedTheory.EarlierConverseTestsPerItem(beta)),
            ]
        );
    }
}
