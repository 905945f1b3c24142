namespace GtDsl.Tests;

/// <summary>The jobs, without Slurm. CI's slurm step runs the scripts on a real one.</summary>
public sealed class SlurmJobTests : IDisposable
{
    private const int Shards = 6;

    private static readonly Experiment Study = new([
        ExperimentPoint.FreshDesigns(DesignParameters.DoublyRegular(500, 6, 35), Prior.Exactly(10)),
        ExperimentPoint.ThisMatrix(PoolingDesign.DoublyRegular(384, 6, 48), Prior.Independent(0.01)),
        ExperimentPoint.ThisMatrix(
            PoolingDesign.FromTests(
                4,
                [
                    [0, 1],
                    [1, 2],
                    [2, 3],
                ]
            ),
            Prior.Exactly(1)
        ),
    ])
    {
        Trials = 1_001,
        Decoders = [Algorithm.DD, Algorithm.Scomp],
    };

    private readonly TempFolder _folder = new();
    private readonly StringWriter _log = new();

    public SlurmJobTests() => SlurmJobs.Write(Study, _folder.Root, Shards);

    public void Dispose()
    {
        _folder.Dispose();
        _log.Dispose();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheMergedResultIsOneProcesss(bool isTheUsersProgram)
    {
        Assert.All([4, 1, 6, 2, 5, 3], shard => Assert.Equal(0, RunShard(shard, isTheUsersProgram ? Study : null)));

        Assert.Equal(0, Merge());
        Assert.Equal(Study.Run().ToJson(), File.ReadAllText(_folder["result.json"]));
    }

    [Fact]
    public void ANoisyExperimentIsSplitExactlyToo()
    {
        Experiment noisy = new([Study.Points[1].WithNoise(new(0.95, 0.99))])
        {
            Trials = 60,
            Decoders = [Algorithm.Smallest, Algorithm.BeliefPropagation],
        };
        SlurmJobs.Write(noisy, _folder["noisy"], jobs: 2);

        Job(null, "shard", _folder["noisy"], "2", "1");
        Job(noisy, "shard", _folder["noisy"], "2", "2");

        Assert.Equal(0, Job(null, "merge", _folder["noisy"], "2"));
        Assert.Equal(noisy.Run().ToJson(), File.ReadAllText(_folder["noisy/result.json"]));
    }

    [Fact]
    public void AMergeNamesWhatIsMissingAndWritesNothing()
    {
        RunShard(4);
        RunShard(5);

        Assert.Equal(1, Merge());
        Assert.Contains("missing: 1-3, 6.", _log.ToString());
        Assert.False(File.Exists(_folder["result.json"]));
    }

    [Fact]
    public void AShardResumesFromItsCheckpoint()
    {
        // Sums that no real run gives show that the checkpoint's trials were kept, and not run again.
        ExperimentResult begun = Study.Run(new() { Shard = new(0, 50) });
        begun.Tallies[0][Counted.Masked].Add(1_000_000, 10);
        Directory.CreateDirectory(_folder["shards"]);
        begun.Save(_folder["shards/1-of-6.checkpoint"]);

        Assert.Equal(0, RunShard(1));

        ExperimentResult shard = ExperimentResult.Load(_folder["shards/1-of-6.json"]);
        Assert.Equal(166, shard.Rows[0].Trials);
        Assert.Equal(1_000_000, shard.Tallies[0][Counted.Masked].Max);
        Assert.False(File.Exists(_folder["shards/1-of-6.checkpoint"]));
    }

    [Fact]
    public void AStoppedShardIsNotTakenForDone()
    {
        ShardJob job = new(new(_folder.Root, Shards), 1, _log);

        Assert.False(job.Run(Study, threads: 1, new CancellationToken(canceled: true)));
        Assert.Equal(
            [_folder["shards"] + Path.DirectorySeparatorChar + "1-of-6.checkpoint"],
            Directory.GetFiles(_folder["shards"])
        );
    }

    [Theory]
    [InlineData("cut short")]
    [InlineData("another shard")]
    [InlineData("another experiment")]
    public void AnUnusableShardIsSetAsideAndRunAgain(string fault)
    {
        Assert.All(Enumerable.Range(1, Shards), shard => RunShard(shard));
        string text = fault switch
        {
            "cut short" => File.ReadAllText(_folder["shards/2-of-6.json"])[..200],
            "another shard" => File.ReadAllText(_folder["shards/3-of-6.json"]),
            _ => (Study with { Seed = 9 }).Run(new() { Shard = TrialRange.Part(1, Shards, Study.Trials) }).ToJson(),
        };
        _folder.Write("shards/2-of-6.json", text);

        Assert.Equal(1, Merge());
        Assert.Contains("missing: 2.", _log.ToString());
        Assert.Equal(text, File.ReadAllText(_folder["shards/2-of-6.json.rejected"]));

        RunShard(2);
        Assert.Equal(0, Merge());
        Assert.Equal(Study.Run().ToJson(), File.ReadAllText(_folder["result.json"]));
    }

    [Fact]
    public void AProgramThatHasChangedIsRefused()
    {
        Assert.Equal(1, RunShard(1, Study with { Seed = 5 }));
        Assert.Contains("the seeds are 5 and 0", _log.ToString());
    }

    [Fact]
    public void AFolderIsNeverWrittenOverByAnotherExperiment()
    {
        RunShard(1);
        SlurmJobs.Write(Study, _folder.Root, Shards);
        Assert.True(File.Exists(_folder["shards/1-of-6.json"]));
        Assert.Throws<IOException>(() => SlurmJobs.Write(Study with { Trials = 9 }, _folder.Root, Shards));

        using TempFolder other = new();
        other.Write("result.json", "mine");
        Assert.Throws<IOException>(() => SlurmJobs.Write(Study, other.Root, Shards));
        Assert.Single(Directory.GetFiles(other.Root));
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(1_002, null)]
    [InlineData(2, 0.01)]
    public void WhatCannotBeSplitIsRefusedBeforeAnythingIsWritten(int jobs, double? precision)
    {
        Assert.ThrowsAny<ArgumentException>(() =>
            SlurmJobs.Write(Study with { Precision = precision }, _folder["new"], jobs)
        );
        Assert.False(Directory.Exists(_folder["new"]));
    }

    [Fact]
    public void AProgramsPathStaysText()
    {
        JobScripts.Write(_folder.Root, Shards, ["/a b/it's", "$(x)"]);

        Assert.Contains(@"program=('/a b/it'\''s' '$(x)')", File.ReadAllLines(_folder["settings.sh"]));
    }

    [Fact]
    public void OtherArgumentsAreLeftToTheProgram() => Assert.False(SlurmJobs.TryRun(Study, ["merge"], out _));

    private int RunShard(int shard, Experiment own = null) => Job(own, "shard", _folder.Root, $"{Shards}", $"{shard}");

    private int Merge() => Job(null, "merge", _folder.Root, $"{Shards}");

    private int Job(Experiment own, params string[] arguments)
    {
        Assert.True(SlurmJobs.TryRun(["--gtdsl-slurm-job", .. arguments], own, _log, out int exitCode));
        return exitCode;
    }
}
