using System.Text;

namespace GtDsl.Cli.Tests;

public sealed class DesignTests : IDisposable
{
    private readonly Lab _lab = new();

    [Fact]
    public void ARackScanNamesAStoredDesignAndGivesARobotsFile()
    {
        Outcome plain = _lab.Run(
            "design --items 3 --tests-per-item 2 --items-per-test 2 --out ~found.csv --format json"
        );
        _lab.Folder.Write("rack.csv", "RK1,A1,007\nRK1,A2,NO READ\nRK1,A3,Zoë\nRK1,B1,009\n");

        Outcome named = _lab.Run(
            "design --from ~found.csv --samples ~rack.csv --out ~d.csv --worklist ~w.gwl --worklist-format tecan --format json"
        );

        Assert.Equal(
            plain.Json.GetProperty("fingerprint").GetString(),
            named.Json.GetProperty("fingerprint").GetString()
        );
        Assert.Contains("NOT POOLED: A2", named.Error);
        Assert.Contains("\nwell,RK1,A3,96\n", _lab.Read("d.csv"));
        string worklist = Encoding.Latin1.GetString(File.ReadAllBytes(_lab.Folder["w.gwl"]));
        Assert.StartsWith("A;RK1;;;1;007;10.00;;;;\r\n", worklist);
        Assert.Contains("\r\nA;RK1;;;17;Zoë;10.00;;;;\r\n", worklist);
    }

    [Fact]
    public void AmbiguousWellsStopOnlyAWorklist()
    {
        const string Line = "design --samples ~s.csv --tests-per-item 1 --items-per-test 1 --out ~d.csv --force";
        _lab.Folder.Write("s.csv", "position,sample\n1,x\n2,y\n");

        Assert.Equal(1, _lab.Run(Line + " --worklist ~w.csv").Code);
        Assert.False(File.Exists(_lab.Folder["d.csv"]));
        Assert.Contains("will not have the samples' wells", _lab.Run(Line).Error);
        Assert.StartsWith("gtdsl-design,1\n", _lab.Read("d.csv"));
        Assert.Equal("", _lab.Run(Line + " --well-order rows").Error);
        Assert.Contains("well,Samples1,A2,96", _lab.Read("d.csv"));
    }

    public void Dispose() => _lab.Dispose();
}
