namespace GtDsl.Cli.Tests;

/// <summary>An output whose name is a symbolic link.</summary>
public sealed class OutputLinkTests : IDisposable
{
    private const string Design = "design --samples ~s.csv --tests-per-item 1 --items-per-test 1";

    private readonly Lab _lab = new();

    public OutputLinkTests() => _lab.Folder.Write("s.csv", "sample\na\nb\n");

    [UnixFact]
    public void ForceWritesThroughIt()
    {
        File.CreateSymbolicLink(_lab.Folder["latest.csv"], _lab.Folder.Write("d.csv", "old"));
        Assert.Equal(1, _lab.Run($"{Design} --out ~latest.csv").Code);
        Assert.Equal("old", _lab.Read("d.csv"));

        Assert.Equal(0, _lab.Run($"{Design} --out ~latest.csv --force").Code);
        Assert.StartsWith("gtdsl-design,", _lab.Read("d.csv"));
        Assert.NotNull(new FileInfo(_lab.Folder["latest.csv"]).LinkTarget);
    }

    [UnixFact]
    public void ItNeverLeadsOntoAnInput()
    {
        File.CreateSymbolicLink(_lab.Folder["latest.csv"], "s.csv");
        Directory.CreateSymbolicLink(_lab.Folder["here"], ".");
        Assert.Contains("named twice", _lab.Run($"{Design} --out ~latest.csv --force").Error);
        Assert.Contains("named twice", _lab.Run($"{Design} --out ~here/s.csv --force").Error);
        Assert.Equal("sample\na\nb\n", _lab.Read("s.csv"));
    }

    public void Dispose() => _lab.Dispose();
}
