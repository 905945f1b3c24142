namespace GtDsl.Tests;

public class ReferenceTests
{
    public static TheoryData<string> Rows(string file) => ReferenceRow.All(file);

    [Theory]
    [MemberData(nameof(Rows), "linear-bounds")]
    public void LinearBounds(string line)
    {
        ReferenceRow row = new("linear-bounds", line);
        (double p, int r, long s) = (row["p"], (int)row["r"], row.Whole("s"));
        row.AssertNineDigits("dd_fnr_max", LinearTheory.FalseNegativeBound(p, r, s));
        row.AssertNineDigits("dd_fnr_limit", LinearTheory.FalseNegativeLimit(p, r, s));
        row.AssertNineDigits("comp_fpr", LinearTheory.FalsePositiveRate(p, r, s));
    }

    [Theory]
    [MemberData(nameof(Rows), "linear-optima")]
    public void LinearOptima(string line)
    {
        ReferenceRow row = new("linear-optima", line);
        LinearRegime regime =
            row.Text("criterion") == "comp_fp_per_defective"
                ? new(row["p"]) { MaxFalsePositivesPerDefective = row["alpha"] }
                : new(row["p"])
                {
                    MaxFalseNegativeRate = row["alpha"],
                    UseExactLimit = row.Text("criterion") == "dd_fnr_limit",
                };

        (int r, long s) = Planner.Optimum(regime);

        Assert.Equal((row.Whole("r"), row.Whole("s")), (r, s));
        row.AssertNineDigits("rate", LinearTheory.Rate(row["p"], r, s));
    }

    [Theory]
    [MemberData(nameof(Rows), "size-constrained-rounds")]
    public void SizeConstrainedRounds(string line)
    {
        ReferenceRow row = new("size-constrained-rounds", line);
        Assert.Equal(row.Whole("dd_least_r"), SizeConstrainedTheory.LeastTestsPerItem(row["theta"], row["beta"]));
        Assert.Equal(
            row.Whole("comp_least_r"),
            SizeConstrainedTheory.LeastTestsPerItem(row["theta"], row["beta"], Algorithm.Comp)
        );
        Assert.Equal(row["converse_r"], SizeConstrainedTheory.ConverseTestsPerItem(row["theta"], row["beta"]));
    }

    [Theory]
    [MemberData(nameof(Rows), "finite-size")]
    public void FiniteSizes(string line)
    {
        ReferenceRow row = new("finite-size", line);
        (long n, long k, int r, long s) = (row.Whole("n"), row.Whole("k"), (int)row["r"], row.Whole("s"));
        row.AssertNineDigits("comp_fpr", FiniteSize.ExpectedIntruders(n, k, r, s) / (n - k));
        row.AssertNineDigits("expected_intruders", FiniteSize.ExpectedIntruders(n, k, r, s));
        row.AssertNineDigits("expected_masked_per_round", FiniteSize.ExpectedMasked(n, k, s));
        row.AssertNineDigits("counting_bound", FiniteSize.CountingBound(n, k));
        row.AssertNineDigits("theorem1_s", SublinearTheory.ItemsPerTest(n, k));
        Assert.Equal(row.Whole("theorem1_least_r"), SublinearTheory.LeastTestsPerItem(n, k));
    }

    /// <summary>The tolerances that docs/mathematics.md states. They include this simulation's own standard error, at most 0.009.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(12)]
    [InlineData(40)]
    [InlineData(100)]
    public void PredictionsHoldAcrossSizes(int defectives)
    {
        (long Ratio, double Load)[] shapes = [(12, 0.7), (100, 0.3), (100, 0.7), (100_000, 0.7)];
        var points =
            from shape in shapes
            from r in Enumerable.Range(1, 45)
            let design = DesignParameters.DoublyRegular(shape.Ratio * defectives, r, (long)(shape.Load * shape.Ratio))
            where
                (r < 10 || r % 3 == 0)
                && ErrorFormula.For(design.Blueprint, Prior.Exactly(defectives)).DDError is > 0.01 and < 0.99
            select ExperimentPoint.FreshDesigns(design, Prior.Exactly(defectives));
        Assert.All(
            new Experiment(points) { Trials = 3_000 }
                .Run()
                .Rows.Select(row => row.SuccessRate),
            rate => Assert.Equal(rate.Value, rate.Predicted.Value, rate.Predicted > 0.9 ? 0.03 : 0.06)
        );
    }

    [Theory]
    [MemberData(nameof(Rows), "simulated")]
    public void PredictionsAreNearSimulation(string line)
    {
        ReferenceRow row = new("simulated", line);
        double tolerance = row.Text("design") == "block" ? 0.02 : 0.04;
        Prediction predicted = FiniteSize.Predict(row.Design, row.Whole("k"));
        Assert.Equal(row["dd_success"], 1 - predicted.DDErrorProbability, tolerance);
        Assert.Equal(row["comp_success"], 1 - predicted.CompErrorProbability, tolerance);
        Assert.Equal(
            row["comp_false_positives"],
            predicted.FalsePositives,
            (0.01 * row["comp_false_positives"]) + (4 * row["comp_false_positives_se"])
        );
        Assert.Equal(row["dd_false_negatives"], predicted.FalseNegatives, (0.07 * row["dd_false_negatives"]) + 0.002);
    }
}
