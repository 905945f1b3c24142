namespace GtDsl.Lab.Tests;

/// <summary>Every retest counts, in any number of rounds and files.</summary>
public sealed class RetestTests
{
    private static readonly LabDesign Dorfman = new(
        PoolingDesign.Parse("pool,samples\nP1,a,b,c,d\n", DesignLayout.PoolThenSamples)
    );
    private static readonly Readout PositivePool = new(Dorfman, [PoolResult.Positive]);
    private static readonly PosteriorOptions Assay = new(new Noise(0.95, 0.99)) { Prevalence = 0.02 };

    /// <summary>A bar separates files.</summary>
    [Theory]
    [InlineData(1, "sample,result\n{0}")]
    [InlineData(3, "sample,result\n{0}|sample,result\n{0}|sample,result\n{0}")]
    [InlineData(3, "sample,result\n{0}{0}{0}")]
    public void NegativeRetestsAddUp(int rounds, string files)
    {
        Retests retests = Read(files.Replace("{0}", "a,neg\nb,neg\nc,neg\nd,neg\n"));
        DecodeReport report = new(Posterior.Compute(PositivePool, Assay, retests));

        // Bayes' rule by hand: each sample's weight if it is positive, and if it is not.
        double positive = 0.02 * Math.Pow(0.05, rounds);
        double negative = 0.98 * Math.Pow(0.99, rounds);
        double all = (0.95 * Math.Pow(positive + negative, 4)) - ((0.95 - 0.01) * Math.Pow(negative, 4));
        Assert.Equal(0.95 * positive * Math.Pow(positive + negative, 3) / all, report.Posterior["a"].Probability, 6);
        Assert.Equal(rounds == 1, report.NeedsRetests);
    }

    [Theory]
    [InlineData("a,pos|a,neg")]
    [InlineData("a,neg|a,pos")]
    [InlineData("sample,round,result\na,1,pos\na,2,neg")]
    public void RoundsThatDisagreeClearNobody(string files)
    {
        DecodeReport report = new(PositivePool, Read(files));

        Assert.Equal(["a"], report.Positive);
        Assert.Equal(["a"], report.ContradictingRetests);
        Assert.StartsWith("RETESTS DISAGREE: a.", Assert.Single(report.Alarms));
    }

    [Theory]
    [InlineData("b,pos|a,pos|a,neg", false)]
    [InlineData("b,pos|b,pos|a,pos|a,neg|a,neg|a,neg", true)]
    public void APositiveRetestGivesWayOnlyToMoreNegativeOnes(string files, bool isCleared) =>
        Assert.Equal(
            isCleared,
            new DecodeReport(Posterior.Compute(PositivePool, Assay, Read(files))).Negative.Contains("a")
        );

    [Fact]
    public void APositiveRetestExplainsThePoolThatConvictedAnother()
    {
        LabDesign design = new(PoolingDesign.Parse("pool,samples\nP1,a,b\nP2,b\n", DesignLayout.PoolThenSamples));
        DecodeReport report = new(
            new Readout(design, [PoolResult.Positive, PoolResult.Negative]),
            Retests.Read(design, Files.Text("b,pos\na,neg"))
        );

        Assert.Equal(["b"], report.Positive);
        Assert.Equal(["a"], report.Negative);
        Assert.Equal(["b"], report.ContradictingRetests);
    }

    [Fact]
    public void AnExportsRunsAreRoundsOnlyIfAsked()
    {
        LabFile file = Files.Text("Run,Well,Fluor,Content,Sample,Cq\nMon,A1,FAM,Unkn,a,25\nTue,A1,FAM,Unkn,a,0");
        ResultsOptions options = new() { CtCutoff = 38, Run = "the pools' run" };

        Assert.Equal(
            "--run",
            Assert.Throws<LabFileException>(() => Retests.Read(Dorfman, file, options)).Question.Option
        );
        Assert.Equal(
            [PoolResult.Positive, PoolResult.Negative],
            Retests.Read(Dorfman, file, options with { Run = "all" }).ResultsOf(0)
        );
        Assert.Contains(
            "'Mon' were not read",
            Assert.Single(Retests.Read(Dorfman, file, options with { Run = "Tue" }).Warnings)
        );
    }

    [Theory]
    [InlineData(0.99, "Unexplained pool, as the assay predicts")]
    [InlineData(0.99999, "UNEXPLAINED POOL")]
    public void AnUnexplainedPoolIsLoudOnlyIfTheAssaySeldomGivesOne(double specificity, string start)
    {
        LabDesign design = new(PoolingDesign.Create(DesignParameters.DoublyRegular(48, 8, 8), seed: 1));
        Readout readout = new(
            design,
            Enumerable.Range(0, 48).Select(pool => pool == 0 ? PoolResult.Positive : PoolResult.Negative)
        );
        DecodeReport report = new(Posterior.Compute(readout, new(new Noise(0.95, specificity)) { Prevalence = 0.01 }));

        Assert.Single(report.UnexplainedPools);
        Assert.StartsWith(start, Assert.Single(report.Alarms));
    }

    private static Retests Read(string files) =>
        Retests.Combine(files.Split('|').Select(text => Retests.Read(Dorfman, Files.Text(text))));
}
