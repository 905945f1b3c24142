namespace GtDsl.Cli.Tests;

public sealed class NoisyDecodeTests : IDisposable
{
    private const string Assay = " --sensitivity 0.95 --specificity 0.99";
    private const string Decode = "decode --design ~d.csv --results ~r.csv";

    private readonly Lab _lab = new();

    public NoisyDecodeTests()
    {
        // All of ann's pools but P3 are positive.
        _lab.Folder.Write("d.csv", "sample,pools\nann,P1,P2,P3\nbo,P1,P4,P5\ncy,P2,P4,P6\ndi,P3,P5,P6\ned,P7\n");
        _lab.Folder.Write("r.csv", "P1,pos\nP2,pos\nP3,neg\nP4,neg\nP5,neg\nP6,neg\nP7,invalid\n");
    }

    private static double Chance(Outcome outcome, string name, string of = "probabilities") =>
        outcome.Json.GetProperty(of).GetProperty(name).GetDouble();

    [LabFact]
    public void PBestWithOneFalseNegativeStillFindsBothCarriers()
    {
        int[] positive = [8, 15, 20, 21, 27, 31, 32, 34, 39, 41, 46];
        _lab.Folder.Write(
            "r.csv",
            string.Concat(
                Enumerable.Range(1, 48).Select(pool => $"{pool},{(positive.Contains(pool) ? "pos" : "neg")}\n")
            )
        );
        Outcome Run(string options) =>
            _lab.Run($"decode --results ~r.csv --format json{options} --design", LabData.PathOf("pbest/matrix.csv"));
        Outcome noisy = Run(Assay + " --prevalence 0.01");

        Assert.Equal(["72"], Run("").List("positive"));
        Assert.Equal(["72", "142"], noisy.List("positive"));
        Assert.InRange(Chance(noisy, "142"), 0.999, 1);
        Assert.Equal(384, noisy.Json.GetProperty("probabilities").EnumerateObject().Count());
        Assert.Equal(["6", "31"], noisy.Json.GetProperty("suspectPools").EnumerateObject().Select(pool => pool.Name));
    }

    [Fact]
    public void ASampleWithARealChanceOrNoTestIsNeverNegative()
    {
        Outcome plain = _lab.Run(Decode + " --format json");
        Outcome noisy = _lab.Run(Decode + Assay + " --prevalence 0.001 --format json --retest-list ~list.csv");

        Assert.Equal(["ed"], plain.List("unresolved"));
        Assert.False(plain.Json.TryGetProperty("probabilities", out _));
        Assert.Equal(["ann", "ed"], noisy.List("unresolved"));
        Assert.Equal(0.001, Chance(noisy, "ed"));
        Assert.Equal(Chance(noisy, "ann"), Chance(noisy, "P3", "suspectPools"), 0.001);
        Assert.Contains("result\nann,Samples1,A1,unresolved (31%),\ned,Samples1,E1,", _lab.Read("list.csv"));
    }

    [Theory]
    [InlineData(0.01, "pos", "positive", 0)]
    [InlineData(0.01, "neg", "unresolved", 0)]
    [InlineData(0.0001, "neg", "negative", 3)]
    [InlineData(0.2, "neg", "unresolved", 3)]
    public void ARetestIsFurtherEvidence(double prevalence, string retest, string call, int code)
    {
        string line = FormattableString.Invariant($"{Decode}{Assay} --prevalence {prevalence} --format");
        _lab.Folder.Write("t.csv", $"ann,{retest}\n");
        double before = Chance(_lab.Run(line + " json"), "ann");
        double odds = before / (1 - before) * (retest == "pos" ? 0.95 / 0.01 : 0.05 / 0.99);
        Outcome after = _lab.Run(line + " csv --retests ~t.csv");

        Assert.Equal(odds / (1 + odds), Chance(_lab.Run(line + " json --retests ~t.csv"), "ann"), 1e-4);
        Assert.StartsWith("kind,name,call,probability\n", after.Out);
        Assert.Contains($"\nsample,ann,{call},0.", after.Out);
        Assert.Equal(code, after.Code);
    }

    [Fact]
    public void PriorsComeFromAListOrFromTheDesignFile()
    {
        _lab.Folder.Write("s.csv", "sample,prior\nann,\nbo,\ncy,\ndi,\ned,30%\n");
        _lab.Run("design --from ~d.csv --samples ~s.csv --out ~named.csv");
        const string Options = Assay + " --prevalence 0.01 --format json";

        Assert.Equal(0.3, Chance(_lab.Run(Decode + Options + " --samples ~s.csv"), "ed"));
        Assert.Equal(0.3, Chance(_lab.Run("decode --design ~named.csv --results ~r.csv" + Options), "ed"));
    }

    [Theory]
    [InlineData(" --prevalence 0.01", "--prevalence does not apply")]
    [InlineData(Assay, "need --prevalence")]
    [InlineData(" --sensitivity 95 --prevalence 0.01", "--sensitivity must be above 0 and at most 1")]
    [InlineData(" --sensitivity 1:0.99 --prevalence 0.01", "a pool holds 2")]
    [InlineData(Assay + " --prevalence 0.01 --max-call-error 0.6", "--max-call-error must")]
    public void AnOptionThatIsMissingOrWrongIsNamed(string options, string reason)
    {
        Outcome outcome = _lab.Run(Decode + options);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(reason, outcome.Error);
    }

    public void Dispose() => _lab.Dispose();
}
