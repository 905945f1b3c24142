using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GtDsl.Cli.Tests;

public sealed class CtTests : IDisposable
{
    private const string Wells = " --sensitivity 0.99 --specificity 0.995";
    private const string Model = Wells + " --detection-limit 37.5 --positive-ct 26,5 --ct-noise 0.5";
    private const string Plan = "plan --items 96 --prevalence 0.02 --max-items-per-test 16 --max-tests-per-item 3";
    private const string Caveat = "missed more often than they reckon";

    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    [LabFact]
    public void PBestsRealRunGivesItsCarriersTheirCtsAndItsStrayPool()
    {
        Outcome outcome = _lab.Run(
            $"decode --ct-cutoff 40 --prevalence 0.01 --format json{Model}",
            ["--design", LabData.PathOf("pbest/matrix.csv"), "--results", LabData.PathOf("pbest/two-carriers.csv")]
        );

        Assert.Equal(["72", "142"], outcome.List("positive"));
        JsonElement cts = outcome.Json.GetProperty("sampleCts");
        Assert.Equal(27.3, cts.GetProperty("72").GetDouble(), 0.15);
        Assert.Equal(24.7, cts.GetProperty("142").GetDouble(), 0.15);
        Assert.Equal("31", outcome.Json.GetProperty("suspectPools").EnumerateObject().First().Name);
    }

    [Theory]
    [InlineData(Wells)]
    [InlineData(Model)]
    public void ThePrevalenceCanBeEstimatedWithOrWithoutTheModel(string assay)
    {
        _lab.Folder.Write("d.csv", "sample,pools\nann,P1,P2,P3\nbo,P1,P4,P5\ncy,P2,P4,P6\n");
        _lab.Folder.Write("r.csv", "pool,Ct\nP1,25.6\nP2,25.4\nP3,24.5\nP4,0\nP5,0\nP6,0\n");
        string decode = $"decode --design ~d.csv --results ~r.csv --ct-cutoff 38 --format json{assay} --prevalence ";

        Outcome outcome = _lab.Run(decode + "estimate");

        Assert.Equal(["ann"], outcome.List("positive"));
        Assert.Equal(1.0 / 3, outcome.Json.GetProperty("estimatedPrevalence").GetProperty("value").GetDouble(), 0.03);
        Assert.Contains(outcome.List("notes"), note => Regex.IsMatch(note, @"prevalence at 3\d(\.\d)?%, with"));
        Assert.False(_lab.Run(decode + "0.1").Json.TryGetProperty("estimatedPrevalence", out _));
        Assert.Contains("or 'estimate'", _lab.Run(decode + "guess").Error);
    }

    /// <summary>The other pools put the prevalence so low that even an untested sample is under 1%.</summary>
    [Fact]
    public void ALowEstimateClearsNobodyWhosePoolHasNoResult()
    {
        IEnumerable<string> samples = Enumerable.Range(0, 400).Select(item => $"s{item},P{item / 20}\n");
        IEnumerable<string> negativePools = Enumerable.Range(1, 19).Select(pool => $"P{pool},Undetermined\n");
        _lab.Folder.Write("d.csv", "sample,pools\n" + string.Concat(samples));
        _lab.Folder.Write("r.csv", "pool,Ct\nP0,invalid\n" + string.Concat(negativePools));

        Outcome outcome = _lab.Run(
            "decode --design ~d.csv --results ~r.csv --prevalence estimate --format json" + Model
        );

        Assert.InRange(outcome.Json.GetProperty("probabilities").GetProperty("s0").GetDouble(), 0, 0.01);
        Assert.Equal(Enumerable.Range(0, 20).Select(item => $"s{item}").Order(), outcome.List("unresolved").Order());
    }

    [Fact]
    public void TheModelGivesTheSameProbabilitiesWithoutACutoff()
    {
        _lab.Folder.Write("d.csv", "sample,pools\nann,P1,P2\nbo,P1,P3\n");
        _lab.Folder.Write("r.csv", "pool,Ct\nP1,25.6\nP2,25.4\nP3,38.7\n");
        _lab.Folder.Write("alone.csv", "sample,Ct\nann,24.4\n");
        const string Decode =
            "decode --design ~d.csv --results ~r.csv --retests ~alone.csv --prevalence 0.05 --format json";
        string Probabilities(string options) => _lab.Run(Decode + options).Json.GetProperty("probabilities").ToString();

        Assert.Equal(Probabilities(Model + " --ct-cutoff 38"), Probabilities(Model));
        Assert.Contains("--ct-cutoff", _lab.Run(Decode + Wells).Error);
    }

    [Fact]
    public void OnlyAReportWithoutTheModelHasTheCaveat()
    {
        _lab.Folder.Write("d.csv", "sample,pools\nann,P1,P2,P3\nbo,P1,P4,P5\ncy,P2,P4,P6\n");
        _lab.Folder.Write("r.csv", "pool,Ct\nP1,25.6\nP2,25.4\nP3,24.5\nP4,0\nP5,0\nP6,0\n");
        _lab.Folder.Write("past.csv", "Ct\n" + string.Join("\n", Enumerable.Range(15, 24)));
        const string Decode = "decode --design ~d.csv --results ~r.csv --ct-cutoff 38 --prevalence 0.05";
        Outcome weighed = _lab.Run(Decode + Wells + " --detection-limit 37.5 --past-cts ~past.csv");

        Assert.Contains(Caveat, _lab.Run(Decode + Wells).Out);
        Assert.DoesNotContain(Caveat, weighed.Out);
        Assert.Contains("like 24 past ones", weighed.Out);
        Assert.Contains("ann (over 99.9%), Ct 24.5 (", weighed.Out);
        Assert.Contains("Weak positives to expect among them", weighed.Out);
        Assert.Contains(Caveat, _lab.Run(Plan + Wells).Out);
    }

    [Theory]
    [InlineData("--positive-ct 26,5", "--positive-ct does not apply without --detection-limit")]
    [InlineData("--detection-limit 37", "give --positive-ct or --past-cts")]
    [InlineData("--detection-limit 37 --positive-ct 26", "a mean and a standard deviation")]
    [InlineData("--detection-limit 37 --positive-ct 5,26", "The mean of --positive-ct must be from 12 to 40")]
    [InlineData("--detection-limit 3 --positive-ct 26,5", "--detection-limit must be from 20 to 50")]
    [InlineData("--detection-limit 37 --positive-ct 26,5 --ct-noise 9", "--ct-noise must be from 0 to 5")]
    [InlineData("--detection-limit 37 --positive-ct 26,5 --past-cts x", "does not apply with --past-cts")]
    public void BadFiguresAreRefused(string options, string reason)
    {
        Outcome outcome = _lab.Run($"{Plan} {options}");
        Assert.NotEqual(0, outcome.Code);
        Assert.Contains(reason, outcome.Error);
    }

    [Fact]
    public void APlanSaysWhenNoPoolingWillDo()
    {
        string weak = _lab.Run(Plan + Wells + " --detection-limit 37.5 --positive-ct 33,5").Out;
        Assert.Contains("No pooling can meet the target", weak);
        Assert.Contains("too weak for a pool, by its size: 1: ", weak);
        Assert.DoesNotContain(Caveat, weak);
    }

    [Fact]
    public void ThePosteriorReadsCtsThatBeliefPropagationCannot()
    {
        Outcome outcome = _lab.Run(
            "simulate --family array --items 16 --rows 4 --columns 4 --defectives 2 --trials 24 --decoders bp,posterior --format csv"
                + Model
        );

        // Two positives in a square of pools leave four candidates, which only their Cts tell apart.
        string[][] rows = [.. outcome.Out.Trim().Split('\n').Select(line => line.Split(','))];
        string Of(int row, string column) => rows[row][Array.IndexOf(rows[0], column)];
        double Successes(int row) => double.Parse(Of(row, "success_rate"), CultureInfo.InvariantCulture);
        Assert.Equal("posterior", Of(2, "decoder"));
        Assert.Equal("37.5", Of(2, "detection_limit"));
        Assert.True(Successes(2) > Successes(1) + 0.2, outcome.Out);
    }
}
