using System.Text.Json;

namespace GtDsl.Cli.Tests;

public sealed class SearchTests : IDisposable
{
    private const string Plan = "plan --items 96 --defectives 3 --decoder smallest --seed 5";

    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Fact]
    [Trait("Suite", "Long")]
    public void TheFiguresAndTheCommandAreThoseOfTheFile()
    {
        Outcome planned = _lab.Run($"{Plan} --threads 1 --out ~found.csv --format json");
        PoolingDesign design = PoolingDesign.Load(_lab.Folder["found.csv"]);
        Assert.Equal(design.Tests, planned.Json.GetProperty("tests").GetInt32());
        Assert.Equal(design.Fingerprint, planned.Json.GetProperty("fingerprint").GetString());
        Assert.StartsWith("[MatrixDesign(\"found.csv\")]", planned.Json.GetProperty("attributes").GetString());
        Assert.Contains("Searching: 100% done", planned.Error);

        JsonElement measured = _lab.Run(
            "simulate --design ~found.csv --defectives 3 --decoders smallest --trials 40000 --format json"
        ).Json;
        Assert.Equal(
            1 - planned.Json.GetProperty("errorProbability").GetDouble(),
            measured.GetProperty("rows")[0].GetProperty("success_rate").GetDouble(),
            0.005
        );

        Assert.Equal(0, RunCommandOf(planned).Code);
        Assert.Equal(_lab.Read("found.csv"), _lab.Read("design.csv"));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("1e-9")]
    public void CertaintyOffersACodeWithoutASearch(string target)
    {
        Outcome planned = _lab.Run($"plan --items 96 --defectives 2 --max-error-probability {target} --format json");
        Assert.Equal(21, planned.Json.GetProperty("tests").GetInt32());
        Assert.Equal("proof", planned.Json.GetProperty("basis").GetString());

        RunCommandOf(planned);
        PoolingDesign design = PoolingDesign.Load(_lab.Folder["design.csv"]);
        Assert.Equal(planned.Json.GetProperty("fingerprint").GetString(), design.Fingerprint);
        Assert.Equal(2, design.Certify().Defectives);
    }

    [Fact]
    public void ALabCanNameItsSamplesAndDecode()
    {
        _lab.Run("plan --items 68 --defectives 2 --max-error-probability 0 --out ~found.csv");
        File.WriteAllLines(
            _lab.Folder["samples.csv"],
            Enumerable.Range(1, 68).Select(number => $"P{number:000}").Prepend("sample")
        );
        Assert.Equal(
            0,
            _lab.Run("design --from ~found.csv --samples ~samples.csv --out ~named.csv --worklist ~robot.csv").Code
        );

        bool[] outcomes = PoolingDesign.Load(_lab.Folder["found.csv"]).Encode([6, 41]);
        File.WriteAllLines(
            _lab.Folder["results.csv"],
            outcomes
                .Select((isPositive, pool) => $"{pool + 1},{(isPositive ? "positive" : "negative")}")
                .Prepend("pool,result")
        );
        Assert.Equal(
            ["P007", "P042"],
            _lab.Run("decode --design ~named.csv --results ~results.csv --format json").List("positive")
        );
    }

    [Fact]
    public void AFileIsReplacedOnlyWithForce()
    {
        File.WriteAllText(_lab.Folder["mine.csv"], "mine");
        Outcome refused = _lab.Run($"{Plan} --out ~mine.csv");
        Assert.Equal(ExitCode.BadInput, refused.Code);
        Assert.DoesNotContain("Searching", refused.Error);
        Assert.Equal("mine", _lab.Read("mine.csv"));

        Assert.Equal(0, _lab.Run($"{Plan} --out ~mine.csv --force").Code);
        Assert.Equal(96, PoolingDesign.Load(_lab.Folder["mine.csv"]).Items);
    }

    [Theory]
    [InlineData("--items 96 --defectives 2 --threads 2", "--threads does not apply without --out")]
    [InlineData("--items 96 --defectives 2 --threads 0 --out ~a.csv", "--threads must be at least 1")]
    [InlineData("--items 1e12 --defectives 2 --out ~a.csv", "past the limit")]
    public void BadRequestsAreRefused(string options, string reason)
    {
        Outcome outcome = _lab.Run($"plan {options}");
        Assert.Equal(ExitCode.Usage, outcome.Code);
        Assert.Contains(reason, outcome.Error);
        Assert.False(File.Exists(_lab.Folder["a.csv"]));
    }

    [Fact]
    public void SmallPoolsGetANearRegularDesignThatTheToolCanWriteAndSimulate()
    {
        Outcome planned = _lab.Run(
            "plan --items 940 --defectives 2 --max-items-per-test 6 --decoder smallest --format json"
        );
        Assert.Equal("near-regular", planned.Json.GetProperty("family").GetString());
        RunCommandOf(planned);
        Assert.Equal("gt1-21f222398af04c39", PoolingDesign.Load(_lab.Folder["design.csv"]).Fingerprint);

        _lab.Run(
            "simulate --family near-regular --items 96 --items-per-test 4..5 --defectives 2 --decoders smallest --trials 4000 --out ~run.json --chart ~run.svg"
        );
        Assert.Equal(0.872, ExperimentResult.Load(_lab.Folder["run.json"]).Rows[1].SuccessRate.Value, 0.02);
    }

    private Outcome RunCommandOf(Outcome planned) =>
        _lab.Run(
            planned.Json.GetProperty("command").GetString()["gtdsl ".Length..].Replace("design.csv", "~design.csv")
        );
}
