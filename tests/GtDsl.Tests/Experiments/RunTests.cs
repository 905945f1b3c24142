using static GtDsl.Tests.BadInputTests;

namespace GtDsl.Tests;

[
    DoublyRegularDesign(Items = 500, TestsPerItem = 9, ItemsPerTest = 35),
    SublinearRegime(Defectives = 10, MaxErrorProbability = 0.2),
    Decoder(Algorithm.DD)
]
[Experiment(Trials = 300, Seed = 7), Sweep("Items", 500, 1e12), Sweep(nameof(TestsPerItem), 6, 7)]
internal static partial class Swept;

[MatrixDesign("grid.csv"), LinearRegime(Prevalence = 0.08), Decoder(Algorithm.Comp), Experiment(Trials = 20_000)]
internal static partial class OnTheGrid;

public class RunTests
{
    internal static readonly Experiment Mixed = new([
        ExperimentPoint.FreshDesigns(DesignParameters.DoublyRegular(500, 6, 35), Prior.Exactly(10)),
        ExperimentPoint.FreshDesigns(DesignParameters.Bernoulli(500, 7, 105), Prior.Independent(0.02)),
        ExperimentPoint.FreshDesigns(DesignParameters.UniformRegular(30, 3, 6), Prior.Exactly(2)),
        ExperimentPoint.ThisMatrix(PoolingDesign.DoublyRegular(384, 6, 48, seed: 6), Prior.Exactly(4)),
        ExperimentPoint.ThisMatrix(Shapes.IrregularMatrix.Scomp, Prior.Independent(0.05)),
    ])
    {
        Trials = 3_001,
        Seed = 5,
        Decoders = [Algorithm.Comp, Algorithm.DD, Algorithm.Scomp, Algorithm.Smallest],
    };

    [Fact]
    public void ThreadsShardsAndResumptionGiveIdenticalResults()
    {
        using TempFolder folder = new();
        string single = Mixed.Run(new() { Threads = 1 }).ToJson();
        int[] order = [2, 0, 1];
        ExperimentResult[] shards =
        [
            .. order.Select(index =>
                ExperimentResult.FromJson(Mixed.Run(new() { Shard = TrialRange.Part(index, 3, Mixed.Trials) }).ToJson())
            ),
        ];

        using CancellationTokenSource cancel = new();
        RunOptions options = new() { Checkpoint = folder["run.json"] };
        ExperimentResult stopped = Mixed.Run(
            options with
            {
                Progress = new Listener<double>(done => Cancel(cancel, done > 0.3)),
            },
            cancel.Token
        );

        Assert.Equal(single, Mixed.Run(new() { Threads = 2 }).ToJson());
        Assert.Equal(single, Mixed.Run(new() { Threads = 7 }).ToJson());
        Assert.Equal(single, ExperimentResult.Merge(shards).ToJson());
        Assert.False(ExperimentResult.Merge(shards[..2]).IsComplete);
        Assert.False(stopped.IsComplete);
        Assert.Equal(stopped.ToJson(), ExperimentResult.Load(options.Checkpoint).ToJson());
        Assert.Equal(single, Mixed.Run(options).ToJson());
        Assert.Equal(single, ExperimentResult.FromJson(single).Experiment.Run().ToJson());
    }

    [Fact]
    public void ARunResumesInTheMiddleOfAPoint()
    {
        using TempFolder folder = new();
        Mixed.Run(new() { Shard = new(0, 777) }).Save(folder["run.json"]);
        Assert.Equal(Mixed.Run().ToCsv(), Mixed.Run(new() { Checkpoint = folder["run.json"] }).ToCsv());
    }

    [Fact]
    public void APointsResultDoesNotDependOnTheOtherPointsOrDecoders()
    {
        ResultRow[] among = [.. Mixed.Run().Rows.Where(row => row.Algorithm == Algorithm.DD)];
        Assert.All(among, row => Assert.Equal(
                row.FalseNegatives,
                new Experiment([row.Point])
                {
                    Trials = Mixed.Trials,
                    Seed = 5,
                    Decoders = [Algorithm.DD],
                }
                    .Run()
                    .Rows[0]
                    .FalseNegatives
            ));
    }

    [Fact]
    public void MismatchedAndOverlappingShardsAreRefused()
    {
        ExperimentResult Shard(Experiment experiment, long first) => experiment.Run(new() { Shard = new(first, 10) });
        string Refusal(ExperimentResult second) =>
            Assert.Throws<ArgumentException>(() => ExperimentResult.Merge([Shard(Mixed, 0), second])).Message;

        Assert.Contains("trial 9", Refusal(Shard(Mixed, 9)));
        Assert.Contains("seeds are 5 and 6", Refusal(Shard(Mixed with { Seed = 6 }, 10)));
        Assert.Contains("decoders", Refusal(Shard(Mixed with { Decoders = [Algorithm.DD] }, 10)));
    }

    [Fact]
    public void ABadCheckpointIsRefusedAndLeftAsItWas()
    {
        using TempFolder folder = new();
        string good = Mixed.Run(new() { Shard = new(0, 100) }).ToJson();
        (string Text, string Reason)[] bad =
        [
            ("", "not valid JSON"),
            (good[..(good.Length / 2)], "cut short"),
            (good.Replace("\"count\": 100", "\"count\": 101"), "checksum"),
            (good.Replace("\"version\": 1", "\"version\": 4"), "upgrade"),
            ("[1]", "not a GtDsl"),
            ((Mixed with { Seed = 1 }).Run(new() { Shard = new(0, 1) }).ToJson(), "another experiment"),
            (Mixed.Run(new() { Shard = new(50, 1) }).ToJson(), "another shard"),
        ];
        Assert.All(bad, file =>
        {
            string path = folder.Write("run.json", file.Text);
            Assert.Contains(
                file.Reason,
                Assert.Throws<FileContentException>(() => Mixed.Run(new() { Checkpoint = path })).Message
            );
            Assert.Equal(file.Text, File.ReadAllText(path));
        });
    }

    [Fact]
    public void ADamagedResultIsRefusedOrReadsTheSame()
    {
        ExperimentResult result = (Mixed with { Trials = 20 }).Run();
        string json = ResultJson.Write(result, withRows: false);
        Random random = new(1);
        for (int trial = 0; trial < 1_000; trial++)
        {
            int at = random.Next(json.Length);
            string damaged = json.Remove(at, 1).Insert(at, "019-.\"a{],e"[random.Next(11)].ToString());
            Exception error = Record.Exception(() =>
                Assert.Equal(
                    result.Tallies.Select(tally => tally[Counted.Missed].Sum),
                    ExperimentResult.FromJson(damaged).Tallies.Select(tally => tally[Counted.Missed].Sum)
                )
            );
            Assert.True(error is null or FileContentException, error?.ToString());
        }
    }

    [Fact]
    public void APrecisionStopsEarlyAndAtTheSamePlace()
    {
        Experiment experiment = new(DesignParameters.DoublyRegular(384, 6, 48), Prior.Exactly(4))
        {
            Trials = 1_000_000_000,
            Precision = 0.01,
        };
        ExperimentResult result = experiment.Run(new() { Threads = 3 });
        Assert.True(result.IsComplete);
        Assert.Equal(8_192, result.Rows[0].Trials);
        Assert.Equal(result.ToJson(), experiment.Run(new() { Threads = 1 }).ToJson());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(20)]
    public void TheSearchFindsTheLeastRounds(int start)
    {
        (int? least, ExperimentResult evidence) = new Experiment(
            DesignParameters.DoublyRegular(10_000, start, 69),
            Prior.Exactly(100)
        )
        {
            Trials = 4_000,
        }.FindLeastTestsPerItem(0.98);
        Assert.Equal(13, least);
        Assert.InRange(
            evidence.Rows.Single(row => row.Point.Parameters.TestsPerItem == 12).SuccessRate.Value,
            0.9,
            0.98
        );
    }

    [Fact]
    public void TheSearchSkipsRoundsThatScompCouldNotHold() =>
        Assert.InRange(
            new Experiment(DesignParameters.DoublyRegular(1_000_000_000_000, 45, 69_314_718_056), Prior.Exactly(10))
            {
                Trials = 50,
            }
                .FindLeastTestsPerItem(0.9, Algorithm.Scomp)
                .TestsPerItem.Value,
            30,
            45
        );

    [Fact]
    public void ADeclaredSweepIsTheLibrarysExperiment()
    {
        long[] sizes = [500, 1_000_000_000_000];
        var points =
            from n in sizes
            from r in Enumerable.Range(6, 2)
            select ExperimentPoint.FreshDesigns(DesignParameters.DoublyRegular(n, r, 35), Prior.Exactly(10));
        Assert.Equal(
            new Experiment(points)
            {
                Trials = 300,
                Seed = 7,
                Decoders = [Algorithm.DD],
            }
                .Run()
                .ToCsv(),
            Swept.Run().ToCsv()
        );
    }

    /// <summary>On a 5 × 5 grid, COMP is right about two defectives when they share a line: 8 times in 24.</summary>
    [Fact]
    public void AMatrixFileIsMeasuredAsItIs()
    {
        ResultRow row = Assert.Single(OnTheGrid.Run().Rows);
        Assert.Same(OnTheGrid.Design, row.Point.Design);
        Assert.Equal(1.0 / 3, row.SuccessRate.Value, 4 * 0.0034);
    }

    [Fact]
    public void OutputIsTheSameInEveryCulture()
    {
        ExperimentResult result = (Mixed with { Trials = 50, Seed = -3 }).Run();
        string plain = result.ToString() + result.ToCsv() + result.ToJson();
        using CultureScope scope = new();
        Assert.Equal(plain, result.ToString() + result.ToCsv() + result.ToJson());
    }

    [Fact]
    public void BadSettingsAreNamed()
    {
        Names("trials", () => (Mixed with { Trials = 0 }).Run());
        Names("precision", () => (Mixed with { Precision = double.NaN }).Run());
        Names("decoders", () => (Mixed with { Decoders = [] }).Run());
        Names("threads", () => Mixed.Run(new() { Threads = 0 }));
        Names("shard", () => Mixed.Run(new() { Shard = new(3_000, 2) }));
        Names("shard", () => (Mixed with { Precision = 0.1 }).Run(new() { Shard = new(0, 2) }));
        Names("defectives", () => _ = new Experiment(DesignParameters.DoublyRegular(10, 2, 2), Prior.Exactly(10)));
        Names("prevalence", () =>
            _ = new Experiment(DesignParameters.DoublyRegular(1_000_000_000_000, 2, 2), Prior.Independent(0.1))
        );
    }

    private static void Cancel(CancellationTokenSource source, bool now)
    {
        if (now)
            source.Cancel();
    }
}
