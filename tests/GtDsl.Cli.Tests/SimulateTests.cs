using System.Diagnostics;

namespace GtDsl.Cli.Tests;

public sealed class SimulateTests : IDisposable
{
    private const string Sweep =
        "simulate --items 500 --defectives 10 --tests-per-item 6..8 --items-per-test 35 --trials 1000 --seed 3";

    private readonly Lab _lab = new();

    [Fact]
    public void TheLeastTestsAreTheLibrarysAndAreCharted()
    {
        Outcome outcome = _lab.Run(
            "simulate --items 300 --defectives 3,6 --family near-constant --tests-per-item 6 --decoders dd --trials 300 --least-tests 0.9 --chart ~least.svg --out ~least.csv --format json"
        );
        Experiment experiment = new(DesignParameters.NearConstant(300, 6, 50), Prior.Exactly(6))
        {
            Trials = 300,
            Decoders = [Algorithm.DD],
        };

        Assert.Equal(
            experiment.FindLeastTests(0.9).Rows[0].Tests.Value.Value,
            outcome.Json.GetProperty("rows")[1].GetProperty("least_tests").GetDouble()
        );
        Assert.Contains("Counting bound", _lab.Read("least.svg"));
        Assert.Contains("least_tests_high", _lab.Read("least.csv"));
    }

    [Fact]
    public void WhatBeliefPropagationIsToldCanBeTheAxis()
    {
        const string Sweep =
            "simulate --items 96 --defectives 2 --tests-per-item 5 --items-per-test 12 --trials 50 --sensitivity 0.9 --assumed-sensitivity 0.7,0.9";
        Assert.Equal(0, _lab.Run($"{Sweep} --decoders bp --chart ~told.svg --axis assumed-sensitivity").Code);
        Assert.Contains("Assumed sensitivity", _lab.Read("told.svg"));
        Assert.Equal(2, _lab.Run(Sweep).Code);
        Assert.Equal(2, _lab.Run($"{Sweep} --decoders bp,custom").Code);
    }

    [Fact]
    public void TheToolGivesTheLibrarysResult()
    {
        Experiment experiment = new(
            Enumerable
                .Range(6, 3)
                .Select(r =>
                    ExperimentPoint.FreshDesigns(DesignParameters.DoublyRegular(500, r, 35), Prior.Exactly(10))
                )
        )
        {
            Trials = 1_000,
            Seed = 3,
        };
        Outcome outcome = _lab.Run(Sweep + " --format csv --chart ~c.svg");
        Assert.Equal((0, experiment.Run().ToCsv(), ""), (outcome.Code, outcome.Out, outcome.Error));
        Assert.Contains("Theorem 1", _lab.Read("c.svg"));
    }

    [Fact]
    public void OtherFamiliesPriorsAndMatricesAreOffered()
    {
        _lab.Run("design --items 64 --tests-per-item 3 --field-size 8 --family reed-solomon --out ~d.csv");
        string[] Column(string line, int column) =>
            [
                .. _lab.Run(line + " --trials 200 --format csv")
                    .Out.Trim()
                    .Split('\n')
                    .Skip(1)
                    .Select(row => row.Split(',')[column]),
            ];

        Assert.Equal(
            ["0.01", "0.02", "0.03"],
            Column(
                "simulate --family bernoulli --items 200 --tests 50 --tests-per-item 5 --prevalence 0.01..0.03:0.01 --decoders scomp",
                4
            )
        );
        Assert.Equal(["1", "1", "1", "1"], Column("simulate --design ~d.csv --defectives 1,2", 11));
    }

    [Fact]
    public void ShardsMergeAndBadMergesAreRefused()
    {
        for (int shard = 1; shard <= 3; shard++)
            _lab.Run($"{Sweep} --shard {shard}/3 --out ~{shard}.json");

        Assert.Equal(
            _lab.Run(Sweep + " --format json").Out,
            _lab.Run("simulate --merge ~3.json ~1.json ~2.json --format json").Out
        );
        Assert.Contains("INCOMPLETE", _lab.Run("simulate --merge ~1.json ~2.json").Out);
        Assert.Contains("overlaps", _lab.Run("simulate --merge ~1.json ~1.json").Error);
        Assert.Contains("another shard", _lab.Run(Sweep + " --checkpoint ~2.json").Error);
    }

    /// <summary>A real process, killed once its checkpoint shows progress. Had it finished first, the comparison would still have to hold.</summary>
    [Fact]
    [Trait("Suite", "Long")]
    public async Task AKilledRunResumesToTheSameResult()
    {
        const string Long =
            "simulate --items 10000 --defectives 100 --tests-per-item 10 --items-per-test 69 --trials 300000 --format csv";
        string[] arguments = _lab.Arguments(Long + " --checkpoint ~run.json --threads 1");
        using (
            Process process = Process.Start(
                new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. arguments])
                {
                    RedirectStandardOutput = true,
                }
            )
        )
        {
            while (
                !process.HasExited
                && (
                    !File.Exists(_lab.Folder["run.json"])
                    || ExperimentResult.Load(_lab.Folder["run.json"]).Rows.Count == 0
                )
            )
            {
                await Task.Delay(20);
            }

            process.Kill();
            await process.WaitForExitAsync();
        }

        Assert.NotEmpty(ExperimentResult.Load(_lab.Folder["run.json"]).Rows);
        Assert.Equal(_lab.Run(Long).Out, _lab.Run(Long + " --checkpoint ~run.json").Out);
    }

    public void Dispose() => _lab.Dispose();
}
