namespace GtDsl.Lab.Tests;

/// <summary>The library as a C# program uses it, with no file on disk.</summary>
public sealed class InMemoryTests
{
    private static readonly LabDesign Grid = LabDesign.Read(
        LabFile.FromBytes("design.csv", "sample,pools\nann,1,3\nbo,1,4\ncy,2,3\ndi,2,4\ned,1,2\n"u8)
    );

    [Fact]
    public void ResultsBecomeAReportByName()
    {
        LabFile results = LabFile.FromBytes("run.csv", "pool,Ct\n1,29\n2,0\n3,0\n4,31\n"u8);
        DecodeReport report = new(Readout.Read(Grid, results, new() { CtCutoff = 38 }));

        Assert.Equal(["bo"], report.Positive);
        Assert.Equal(["ann", "cy", "di", "ed"], report.Negative);
        Assert.Empty(report.Alarms);
    }

    [Fact]
    public void ARefusalHasItsFileAndLine()
    {
        LabFile results = LabFile.FromBytes("run.csv", "1,pos\n2,perhaps\n"u8);
        LabFileException error = Assert.Throws<LabFileException>(() => Readout.Read(Grid, results));

        Assert.Equal(("run.csv", 2), (error.FileName, error.Line));
    }

    [Fact]
    public void ASampleListNamesTheWorklist()
    {
        SampleList samples = SampleList.Read(LabFile.FromBytes("rack.csv", "well,sample\nC3,x\nD4,y\n"u8));
        PoolingDesign design = PoolingDesign.Parse("1,1\n", DesignLayout.PoolsAsRows);
        StringWriter worklist = new();
        new BenchLayout(design, samples, new() { Volume = 5 }).WriteWorklist(worklist);

        Assert.EndsWith("\nSamples1,C3,Pools1,A1,5,x,1\nSamples1,D4,Pools1,A1,5,y,1\n", worklist.ToString());
    }
}
