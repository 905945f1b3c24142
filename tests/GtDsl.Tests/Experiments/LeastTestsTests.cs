namespace GtDsl.Tests;

public class LeastTestsTests
{
    public static TheoryData<string> Families =>
        ["block", "uniform", "column", "bernoulli", "code", "near-regular", "array", "custom"];

    /// <summary>The rates just outside the interval are measured by the tests' own simulator, within four of its standard errors.</summary>
    [Theory]
    [MemberData(nameof(Families))]
    public void TheIntervalHoldsTheLeastTests(string family)
    {
        const double Rate = 0.8;
        const int Matrices = 600;
        DesignParameters start = family switch
        {
            "block" => DesignParameters.DoublyRegular(60, 20, 10),
            "uniform" => DesignParameters.UniformRegular(60, 2, 10),
            "column" => DesignParameters.ConstantColumn(60, 4, 500),
            "bernoulli" => DesignParameters.Bernoulli(60, 6, 9),
            "code" => DesignParameters.ReedSolomon(60, 2, 8),
            "near-regular" => DesignParameters.NearRegular(60, 3),
            "array" => DesignParameters.Array(60, 4, 1),
            _ => CustomDesign.Of<Lopsided>(60, 9, 4),
        };
        Experiment experiment = new(start, Prior.Exactly(3)) { Trials = 600, Decoders = [Algorithm.Scomp] };
        double Success(DesignParameters design) =>
            Enumerable
                .Range(0, Matrices)
                .Count(seed =>
                {
                    PoolingDesign matrix = PoolingDesign.Create(design, seed);
                    int[] items = [.. Enumerable.Range(0, 60)];
                    new Random(~seed).Shuffle(items);
                    int[] defectives = [.. items.Take(3).Order()];
                    return matrix
                        .CreateDecoder(Algorithm.Scomp)
                        .Decode(matrix.Encode(defectives))
                        .SequenceEqual(defectives);
                }) / (double)Matrices;

        LeastTestsRow row = Assert.Single(experiment.FindLeastTests(Rate).Rows);

        Estimate tests = row.Tests.Value;
        DesignParameters[] tried = [.. row.Evidence.Rows.Select(size => size.Point.Parameters)];
        double tolerance = 4 * Math.Sqrt(Rate * (1 - Rate) / Matrices);
        Assert.InRange(tests.Value, tests.Low, tests.High);
        Assert.Equal(tests.Value, row.Point.Tests);
        Assert.InRange(Success(tried.First(design => design.Tests == tests.High)), Rate - tolerance, 1);
        Assert.InRange(Success(tried.Last(design => design.Tests < tests.Low)), 0, Rate + tolerance);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(14)]
    public void UnderNoiseTheStartDoesNotMatter(int rounds)
    {
        Experiment With(double sensitivity) =>
            new([
                ExperimentPoint
                    .FreshDesigns(DesignParameters.DoublyRegular(384, rounds, 32), Prior.Exactly(4))
                    .WithNoise(new(sensitivity, 1)),
            ])
            {
                Trials = 2_000,
            };

        Assert.Equal(6, With(0.999).FindLeastTestsPerItem(0.95).TestsPerItem);
        Assert.Equal(6, With(0.999).FindLeastTestsPerItem(0.96).TestsPerItem);
        (int? none, ExperimentResult evidence) = With(0.99).FindLeastTestsPerItem(0.95);
        Assert.Null(none);
        Assert.InRange(evidence.Rows.Count, 1, 3);
    }

    [Fact]
    public void TheSearchMeasuresTheExperimentsDecoder()
    {
        Experiment experiment = new(DesignParameters.DoublyRegular(384, 5, 48), Prior.Exactly(4))
        {
            Trials = 500,
            Decoders = [Algorithm.Scomp],
        };
        Assert.All(experiment.FindLeastTestsPerItem(0.9).Evidence.Rows, row =>
            Assert.Equal(Algorithm.Scomp, row.Algorithm)
        );
    }

    [Fact]
    public void NoSizeHasPoolsLargerThanThoseThatWereMeasured()
    {
        ExperimentPoint point = ExperimentPoint
            .FreshDesigns(DesignParameters.NearConstant(100, 4, 90), Prior.Exactly(2))
            .WithNoise(Noise.Parse("1:0.9999,10:0.999", 1));

        LeastTestsResult result = new Experiment([point]) { Trials = 50, Decoders = [Algorithm.DD] }.FindLeastTests(
            0.5
        );

        Assert.Equal(100 * 4 / 10, result.Rows[0].Tests.Value.Value);
        Assert.EndsWith("least tests for DD: 40 [40, 40]", result.Rows[0].ToString());
    }

    [Fact]
    public void ASensitivityForEachTestIsRefused()
    {
        ExperimentPoint point = ExperimentPoint
            .FreshDesigns(DesignParameters.DoublyRegular(60, 1, 30), Prior.Exactly(2))
            .WithBeliefs(new() { Sensitivities = [0.9, 0.8] });
        Experiment experiment = new([point]) { Decoders = [Algorithm.BeliefPropagation] };

        Assert.Contains("for each", Assert.ThrowsAny<ArgumentException>(() => experiment.FindLeastTests(0.9)).Message);
        Assert.Contains(
            "for each",
            Assert.ThrowsAny<ArgumentException>(() => experiment.FindLeastTestsPerItem(0.9)).Message
        );
    }

    [Fact]
    public void AFailureNamesThePointAndTheSizeThatWasTried()
    {
        Experiment experiment = new(
            Enumerable
                .Range(1, 2)
                .Select(count =>
                    ExperimentPoint.FreshDesigns(DesignParameters.NearConstant(60, 3, 50), Prior.Exactly(count))
                )
        )
        {
            Trials = 20,
            Decoders = [],
            CustomDecoders = [CustomDecoder.Of<OnlyForOne>()],
        };

        TrialFailedException failure = Assert.Throws<TrialFailedException>(() => experiment.FindLeastTests(0.5));

        // The search starts at the counting bound, and log2 C(60, 2) is 10.8.
        Assert.Equal(1, failure.Point);
        Assert.Contains("Tests = 11), k = 2", failure.Message);
        Assert.IsType<NotSupportedException>(failure.InnerException);
    }

    [Fact]
    public void TooFewTrialsLeaveTheUpperEndOpen()
    {
        LeastTestsResult result = new Experiment(DesignParameters.NearConstant(200, 6, 10), Prior.Exactly(3))
        {
            Trials = 20,
        }.FindLeastTests(0.99);
        Assert.All(result.Rows, row => Assert.Equal(double.PositiveInfinity, row.Tests.Value.High));
        Assert.Contains("unknown]", result.ToString());
    }

    [Fact]
    public void ACancelledSearchSaysThatItIsIncomplete() =>
        Assert.False(
            new Experiment(DesignParameters.NearConstant(200, 6, 10), Prior.Exactly(3))
                .FindLeastTests(0.9, null, new(canceled: true))
                .IsComplete
        );

    private sealed class OnlyForOne : ICustomDecoder
    {
        public void Decode(Observation seen, ICollection<int> found) =>
            found.Add(seen.Prior.Defectives == 1 ? seen.Possible[0] : throw new NotSupportedException());
    }
}
