namespace GtDsl.Tests;

/// <summary>Seeds are fixed, and each tolerance is at least four standard errors.</summary>
public class NoisyExperimentTests
{
    private static readonly Algorithm[] Every = [.. Enum.GetValues<Algorithm>().Except([Algorithm.Custom])];
    private static readonly PoolingDesign Plate = PoolingDesign.DoublyRegular(96, 5, 16, seed: 2);

    [Theory]
    [InlineData("0.9", 0.95, false)]
    [InlineData("0.9", 0.95, true)]
    [InlineData("1:1,16:0.8", 1, false)]
    [InlineData("1", 1, true)]
    public void EveryDecoderErrsAsItDoesOnReadoutsMadeApart(string sensitivity, double specificity, bool isFresh)
    {
        const int Trials = 6_000;
        const int Defectives = 3;
        Noise noise = Noise.Parse(sensitivity, specificity);
        Prior prior = Prior.Exactly(Defectives);
        ExperimentPoint point = isFresh
            ? ExperimentPoint.FreshDesigns(Plate.Parameters, prior)
            : ExperimentPoint.ThisMatrix(Plate, prior);
        ExperimentResult result = new Experiment([point.WithNoise(noise)]) { Trials = Trials, Decoders = Every }.Run();

        Random random = new(3);
        double[] exact = new double[Every.Length];
        double[] missed = new double[Every.Length];
        double[] named = new double[Every.Length];
        for (int trial = 0; trial < Trials; trial++)
        {
            PoolingDesign design = isFresh ? PoolingDesign.Create(Plate.Parameters, trial) : Plate;
            int[] defectives = [.. Enumerable.Range(0, design.Items).OrderBy(_ => random.Next()).Take(Defectives)];
            bool[] readout = Array.ConvertAll(design.Encode(defectives), holdsOne =>
                random.NextDouble() < (holdsOne ? noise.SensitivityAt(16) : 1 - specificity)
            );
            foreach (Algorithm algorithm in Every)
            {
                IDecoder decoder =
                    algorithm == Algorithm.BeliefPropagation
                        ? design.CreateBeliefDecoder(new() { Noise = noise, Prevalence = Defectives / 96.0 })
                        : design.CreateDecoder(algorithm);
                int[] answer = decoder.Decode(readout);
                exact[(int)algorithm] += answer.ToHashSet().SetEquals(defectives) ? 1 : 0;
                missed[(int)algorithm] += defectives.Except(answer).Count();
                named[(int)algorithm] += answer.Except(defectives).Count();
            }
        }

        Assert.All(result.Rows, row =>
        {
            Assert.Equal(exact[(int)row.Algorithm] / Trials, row.SuccessRate.Value, 0.04);
            Assert.Equal(missed[(int)row.Algorithm] / Trials, row.FalseNegatives.Value, 0.07);
            Assert.Equal(named[(int)row.Algorithm] / Trials, row.FalsePositives.Value, 0.09);
        });
    }

    /// <summary>Each of a defective's three pools, of 4, 8 and 16 items, must read positive for COMP to name it.</summary>
    [Fact]
    public void EachPoolHasTheSensitivityOfItsSize()
    {
        int[] sizes = [4, 8, 16];
        PoolingDesign design = PoolingDesign.FromTests(
            16,
            sizes.SelectMany(size => Enumerable.Range(0, 16).Chunk(size))
        );
        ExperimentPoint point = ExperimentPoint
            .ThisMatrix(design, Prior.Independent(0.2))
            .WithNoise(Noise.Parse("4:0.95,8:0.8,16:0.6", 0.9));
        ResultRow comp = new Experiment([point]) { Trials = 40_000 }
            .Run()
            .Rows[0];

        Assert.Equal(1 - (0.95 * 0.8 * 0.6), comp.FalseNegativeRate.Value, 0.012);
        Assert.InRange(1 - (0.95 * 0.8 * 0.6), comp.FalseNegativeRate.Low, comp.FalseNegativeRate.High);
        Assert.Equal(comp.TwoStageTests.Value, comp.TwoStageTests.Predicted.Value, 0.3);
        Assert.Throws<ArgumentOutOfRangeException>(() => point.WithNoise(Noise.Parse("4:0.95,8:0.8", 0.9)));
    }

    /// <summary>The reference values are another program's: DD misses 49% of the defectives, and belief propagation 0.4%.</summary>
    [Fact]
    public void TheLargeDesignMatchesTheReference()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(10_000, 13, 69, seed: 1);
        ExperimentPoint point = ExperimentPoint.ThisMatrix(design, Prior.Exactly(100)).WithNoise(new(0.95, 0.99));
        ExperimentResult result = new Experiment([point])
        {
            Trials = 1_000,
            Decoders = [Algorithm.DD, Algorithm.BeliefPropagation],
        }.Run();

        Assert.Equal(0.49, result.Rows[0].FalseNegativeRate.Value, 0.015);
        Assert.Equal(0.004, result.Rows[1].FalseNegativeRate.Value, 0.0015);
    }

    [Fact]
    public void APerfectAssayGivesTheVeryFileOfNoNoise()
    {
        ExperimentPoint point = ExperimentPoint.FreshDesigns(Plate.Parameters, Prior.Exactly(3));
        string plain = new Experiment([point]) { Trials = 300 }
            .Run()
            .ToJson();

        Assert.Equal(
            plain,
            new Experiment([point.WithNoise(new(1, 1))]) { Trials = 300 }
                .Run()
                .ToJson()
        );
        Assert.Contains("\"version\": 1,", plain);
        Assert.DoesNotContain("sensitivity", plain);
    }

    [Fact]
    public void ShardsThreadsAndFilesChangeNothing()
    {
        Experiment experiment = Mixed();
        string whole = experiment.Run(new() { Threads = 1 }).ToJson();
        IEnumerable<ExperimentResult> shards = Enumerable
            .Range(0, 3)
            .Select(part => experiment.Run(new() { Shard = TrialRange.Part(part, 3, experiment.Trials), Threads = 2 }))
            .Select(shard => ExperimentResult.FromJson(shard.ToJson()));

        Assert.Equal(whole, ExperimentResult.Merge(shards).ToJson());
        Assert.Contains("\"version\": 2,", whole);
        Assert.Throws<FileContentException>(() =>
            ExperimentResult.FromJson(whole.Replace("\"specificity\": 0.97", "\"specificity\": 0.98"))
        );
    }

    [Fact]
    public void ShardsWithOtherNoiseAreNotMerged()
    {
        ExperimentResult Part(int index, double sensitivity) =>
            new Experiment([ExperimentPoint.ThisMatrix(Plate, Prior.Exactly(2)).WithNoise(new(sensitivity, 1))])
            {
                Trials = 20,
            }.Run(new() { Shard = TrialRange.Part(index, 2, 20) });

        ArgumentException error = Assert.Throws<ArgumentException>(() =>
            ExperimentResult.Merge([Part(0, 0.9), Part(1, 1)])
        );
        Assert.Contains("Sensitivity = 0.9", error.Message);
    }

    /// <summary>The file holds the first 100 of 300 trials. It must resume for ever, so the noisy trials' draws can't change.</summary>
    [Fact]
    public void AStoredNoisyCheckpointResumes()
    {
        using TempFolder folder = new();
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Stored", "checkpoint-2.json"), folder["run.json"]);
        ExperimentResult stored = ExperimentResult.Load(folder["run.json"]);
        Assert.All(stored.Rows, row => Assert.Equal(100, row.Trials));
        Assert.Equal(
            stored.Experiment.Run().ToCsv(),
            stored.Experiment.Run(new() { Checkpoint = folder["run.json"] }).ToCsv()
        );
    }

    [Fact]
    public void AMatrixTooLargeToBuildIsRefusedAtOnce()
    {
        ExperimentPoint huge = ExperimentPoint.FreshDesigns(
            DesignParameters.DoublyRegular(1_000_000_000_000, 30, 1_000_000),
            Prior.Exactly(10)
        );
        Assert.Contains(
            "builds its matrix",
            Assert.Throws<ArgumentOutOfRangeException>(() => huge.WithNoise(new(0.9, 1))).Message
        );
        ExperimentPoint toldOfNoise = huge.WithBeliefs(new() { Noise = new(0.9, 1) });
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            new Experiment([toldOfNoise]) { Decoders = [Algorithm.BeliefPropagation] }.Run()
        );
    }

    private static Experiment Mixed() =>
        new([
            ExperimentPoint.FreshDesigns(Plate.Parameters, Prior.Independent(0.03)).WithNoise(new(0.9, 0.97)),
            ExperimentPoint.ThisMatrix(Plate, Prior.Exactly(2)).WithNoise(Noise.Parse("1:0.99,20:0.9", 1)),
            ExperimentPoint.ThisMatrix(Plate, Prior.Exactly(2)),
        ])
        {
            Trials = 300,
            Decoders = Every,
        };
}
