namespace GtDsl.Lab.Tests;

/// <summary>Lists as people paste them.</summary>
public class PastedTextTests
{
    private const string Cts = "24.35 21.5 33 28.25 19.75 30.2 26.4 22.15 35.3 27.45";

    private static readonly double[] Expected = [24.35, 21.5, 33, 28.25, 19.75, 30.2, 26.4, 22.15, 35.3, 27.45];

    [Theory]
    [InlineData("\n", ",")]
    [InlineData("\r\n", ",")]
    [InlineData(", ", ".")]
    [InlineData(",", ".")]
    [InlineData("\t", ",")]
    [InlineData("; ", ",")]
    [InlineData(" ", ".")]
    public void BareCtsAreReadInARowOrWithDecimalCommas(string gap, string point)
    {
        string text = string.Join(gap, Cts.Split(' ').Select(ct => ct.Replace(".", point, StringComparison.Ordinal)));
        Assert.Equal(Expected, PastCts.Read(Files.Text(text + "\n")).Values);
    }

    [Fact]
    public void NumberedSamplesAreNotTakenForDecimals()
    {
        LabFile From(int first) =>
            Files.Text(string.Concat(Enumerable.Range(first, 12).Select(sample => $"{sample},25\n")));

        Assert.Equal(Enumerable.Repeat(25.0, 12), PastCts.Read(From(1)).Values);
        Assert.Contains("ambiguous", Assert.Throws<LabFileException>(() => PastCts.Read(From(20))).Message);
    }

    [Fact]
    public void ASpreadsheetsSummaryIsNoPastCt()
    {
        string rows = string.Concat(Cts.Split(' ').Select((ct, at) => $"X{at},{ct}\n"));

        PastCts past = PastCts.Read(Files.Text($"Sample,Ct\n{rows}Mean,26.8\nSt. dev,5.1\nTotal,268.35\n"));

        Assert.Equal(Expected, past.Values);
        Assert.Contains("'Mean', 'St. dev', 'Total'", past.Note);
    }

    [Fact]
    public void QuotesAroundTypedPoolsAreNoPartOfTheirNames() =>
        Assert.Equal("-+----+-", Readout.FromPositivePools(Plate8.Design, "\"P2\",\"P7\"").Signs());

    [Fact]
    public void ACommaBeforePoolZeroIsNoDecimalComma()
    {
        LabDesign design = LabDesign.Read(Files.Text("pool,samples\n0,a,b\n1,b,c\n2,a,c\n"));
        Assert.Equal("++-", Readout.FromPositivePools(design, "1,0").Signs());
    }

    [Fact]
    public void ACodeFenceIsNoRetest()
    {
        LabFile file = Files.Text("```csv\nSample,Result\nS01,positive\n```\n");
        Assert.Equal([PoolResult.Positive], Retests.Read(Plate8.Design, file).Results.Values);
    }
}
