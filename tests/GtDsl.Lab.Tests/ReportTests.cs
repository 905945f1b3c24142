namespace GtDsl.Lab.Tests;

public sealed class ReportTests
{
    /// <summary>P1, P2, P5 and P6 are positive: either S01 and S06 are, or S02 and S05.</summary>
    private static readonly Readout Square = Plate8.Read("1\n1\n0\n0\n1\n1\n0\n0\n", "");

    [Fact]
    public void TiedExplanationsStandApartFromTheCalls()
    {
        DecodeReport report = new(Square);

        Assert.Empty(report.Positive);
        Assert.Equal(["S01 S06", "S02 S05"], report.MostLikely.Sets.Select(set => string.Join(' ', set)).Order());
        Assert.Contains("not a call: the positive pools need at least 2 samples, and 2 sets tie.", Text(report));
    }

    [Fact]
    public void AnExplanationThatIsNotProvenSaysSo()
    {
        PoolingDesign design = PoolingDesign.Create(DesignParameters.DoublyRegular(1_000, 4, 20), seed: 1);
        DecodeReport report = new(new Readout(new(design), Enumerable.Repeat(PoolResult.Positive, design.Tests)));

        Assert.False(report.MostLikely.IsProven);
        Assert.Contains("NOT PROVEN", Text(report));
    }

    [Theory]
    [InlineData("S01,pos\nS02,neg\nS05,neg\nS06,pos", "S01 S06", "", "")]
    [InlineData("S02,neg", "S01 S06", "S05", "")]
    [InlineData("S01,pos\nS02,\nS05,invalid", "S01", "S02 S05 S06", "")]
    [InlineData("S01,neg\nS02,neg\nS05,pos\nS06,pos", "S05 S06", "", "S01 S02")]
    [InlineData("S01,pos\nS02,neg\nS05,neg\nS06,pos\nS16,pos", "S01 S06 S16", "S04 S08 S13 S14", "S16")]
    public void RetestsFinishTheReport(string lines, string positive, string unresolved, string contradicting)
    {
        DecodeReport report = new(
            Square,
            Retests.Read(Plate8.Design, Files.Text("sample,result\n" + lines), Plate8.Options("--missing negative"))
        );

        Assert.Equal(
            (positive, unresolved, contradicting),
            (
                string.Join(' ', report.Positive),
                string.Join(' ', report.Unresolved),
                string.Join(' ', report.ContradictingRetests)
            )
        );
        Assert.Equal(contradicting.Length > 0, Text(report).Contains("RETEST CONTRADICTS THE POOLS"));
    }

    [Fact]
    public void ANegativeRetestDoesNotClearWhatThePoolsConvict()
    {
        DecodeReport report = new(
            Plate8.Read("0\n1\n0\n0\n0\n0\n1\n0\n", ""),
            Retests.Read(Plate8.Design, Files.Text("S07,neg"))
        );

        Assert.Equal(["S07"], report.Unresolved);
        Assert.Equal(["S07"], report.ContradictingRetests);
    }

    [Fact]
    public void RetestsMayBeAnExportWithItsOwnControls()
    {
        LabFile run = Files.Text(
            "Well,Fluor,Content,Sample,Cq\nA1,FAM,Unkn,S01,25\nB1,FAM,Unkn,S02,NaN\nC1,FAM,NTC,,31\n"
        );
        DecodeReport report = new(
            Square,
            Retests.Read(Plate8.Design, run, Plate8.Options("--ct-cutoff 38 --missing negative --match wells"))
        );

        Assert.Equal(["S01", "S06"], report.Positive);
        Assert.Equal("C1", Assert.Single(report.FailedControls).Well);
    }

    /// <summary>With true results, the retest list filled in gives exactly the truth, whatever it is.</summary>
    [Fact]
    public void TheFilledRetestListGivesTheTruth()
    {
        PoolingDesign design = Plate8.Design.Design;
        Random random = new(1);
        for (int trial = 0; trial < 200; trial++)
        {
            int[] truth = [.. Enumerable.Range(0, design.Items).Where(_ => random.Next(5) == 0)];
            string[] names = [.. truth.Select(design.ItemName)];
            Readout readout = new(
                Plate8.Design,
                design.Encode(truth).Select(positive => positive ? PoolResult.Positive : PoolResult.Negative)
            );
            StringWriter list = new();
            new DecodeReport(readout).WriteRetestList(list);
            string[] lines = list.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            string filled = string.Join(
                '\n',
                [lines[0], .. lines[1..].Select(line => line + (names.Contains(line[..3]) ? "pos" : "neg"))]
            );
            DecodeReport report = new(
                readout,
                lines.Length > 1 ? Retests.Read(Plate8.Design, Files.Text(filled)) : null
            );

            Assert.Equal(names, report.Positive);
            Assert.Empty(report.Unresolved.Concat(report.Alarms));
        }
    }

    private static string Text(DecodeReport report)
    {
        StringWriter text = new();
        report.Write(text, ReportFormat.Text);
        return text.ToString();
    }
}
