namespace GtDsl.Cli.Tests;

public sealed class SlurmTests : IDisposable
{
    private const string Study =
        "simulate --items 500 --defectives 10 --tests-per-item 6..7 --items-per-test 35 --trials 100";

    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Fact]
    public void TheToolsJobsGiveOneProcesssResult()
    {
        Outcome written = _lab.Run($"{Study} --slurm ~jobs --jobs 2 --format json");
        Assert.Equal(0, _lab.Run("--gtdsl-slurm-job shard ~jobs 2 2").Code);
        Assert.Contains("missing: 1.", _lab.Run("--gtdsl-slurm-job merge ~jobs 2").Error);
        Assert.Equal(0, _lab.Run("--gtdsl-slurm-job shard ~jobs 2 1").Code);
        Assert.Equal(0, _lab.Run("--gtdsl-slurm-job merge ~jobs 2").Code);

        string result = written.Json.GetProperty("arrays")[0].GetProperty("result").GetString();
        Assert.Equal(_lab.Run($"{Study} --format json").Out, File.ReadAllText(result));
    }

    [Theory]
    [InlineData("--slurm ~jobs", "--jobs")]
    [InlineData("--jobs 2", "--slurm")]
    [InlineData("--slurm ~jobs --jobs 101", "--jobs must be at most 100")]
    [InlineData("--slurm ~jobs --jobs 2 --threads 2", "--threads")]
    [InlineData("--slurm ~jobs --jobs 2 --precision 0.01", "precision")]
    public void WhatCannotBeAJobArrayIsRefused(string options, string reason)
    {
        Outcome outcome = _lab.Run($"{Study} {options}");

        Assert.Equal(2, outcome.Code);
        Assert.Contains(reason, outcome.Error);
        Assert.False(Directory.Exists(_lab.Folder["jobs"]));
    }

    [Fact]
    public void ScriptsAreRewrittenOnlyByForceAndNeverForAnotherExperiment()
    {
        const string Write = $"{Study} --slurm ~jobs --jobs 2";

        Assert.Equal(0, _lab.Run(Write).Code);
        Assert.Equal(1, _lab.Run(Write).Code);
        Assert.Equal(0, _lab.Run($"{Write} --force").Code);
        Assert.Contains("another experiment", _lab.Run($"{Write} --force --seed 4").Error);
    }
}
