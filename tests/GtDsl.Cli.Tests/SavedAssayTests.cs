namespace GtDsl.Cli.Tests;

/// <summary>A saved assay must give the very report that its options give.</summary>
public sealed class SavedAssayTests : IDisposable
{
    private const string Wells = "--sensitivity 0.99 --specificity 0.995";
    private const string Model = Wells + " --prevalence 0.05 --detection-limit 37.5 --ct-noise 0.7";
    private const string Decode = "decode --design ~d.csv --results ~r.csv --ct-cutoff 38 ";

    private readonly Lab _lab = new();

    public SavedAssayTests()
    {
        _lab.Folder.Write("d.csv", "sample,pools\nann,P1,P2\nbo,P1,P3\n");
        _lab.Folder.Write("r.csv", "pool,Ct\nP1,25.6\nP2,25.4\nP3,Undetermined\n");
        _lab.Folder.Write(
            "past.csv",
            "Sample,Ct\n" + string.Concat(Enumerable.Range(20, 14).Select(ct => $"OLD{ct},{ct}.5\n"))
        );
    }

    public void Dispose() => _lab.Dispose();

    [Theory]
    [InlineData(Model + " --past-cts ~past.csv")]
    [InlineData(Wells + " --prevalence estimate --max-call-error 0.03")]
    public void AProtocolHoldsTheWholeAssay(string assay)
    {
        string typed = Report($"{Decode}{assay} --save-protocol ~lab.json");
        File.Delete(_lab.Folder["past.csv"]);

        Assert.Equal(typed, Report(Decode + "--protocol ~lab.json"));
        Assert.DoesNotContain("OLD", _lab.Read("lab.json"));
    }

    [Theory]
    [InlineData("--prevalence estimate", "--prevalence 0.05")]
    [InlineData("--prevalence 0.05", "--prevalence estimate")]
    [InlineData(
        "--prevalence 0.05 --detection-limit 36 --past-cts ~past.csv",
        "--prevalence 0.05 --detection-limit 37 --positive-ct 26,5"
    )]
    public void AnOptionOnTheCommandLineWins(string saved, string given)
    {
        Report($"design --from ~d.csv --out ~x.csv {Wells} {saved} --save-protocol ~lab.json");

        Assert.Equal(Report($"{Decode}{Wells} {given}"), Report($"{Decode}--protocol ~lab.json {given}"));
    }

    [Fact]
    public void ADesignFilesCtModelIsOfferedAndKeepsTheFiguresThatAreNotGiven()
    {
        Report($"design --from ~d.csv --out ~saved.csv {Model} --positive-ct 26,5");
        const string Saved = "decode --design ~saved.csv --results ~r.csv --ct-cutoff 38 ";

        Assert.Contains("and the Ct model", _lab.Run($"{Saved}{Wells} --prevalence 0.05").Error);
        Outcome used = _lab.Run(Saved + "--saved-assay --detection-limit 36");
        Assert.Contains("limit of 36, positive samples at Ct 26 with a spread of 5, and noise of 0.7", used.Out);
        Assert.DoesNotContain("remembers", used.Error);
        Assert.Contains("remembers no assay", _lab.Run(Decode + "--saved-assay").Error);
    }

    private string Report(string line)
    {
        Outcome outcome = _lab.Run(line);
        Assert.True(outcome.Code == 0, outcome.Error);
        return outcome.Out;
    }
}
