namespace GtDsl.Lab.Tests;

/// <summary>Under the Ct model, a cutoff is asked for only where something other than a weighed Ct rests on it.</summary>
public class NoCutoffTests
{
    private static readonly LabDesign Design = LabDesign.Read(Files.Text("pool,samples\nP1,a,b\nP2,b,c\nP3,c,d\n"));
    private static readonly ResultsOptions Weighing = new() { WeighsCts = true };

    [Theory]
    [InlineData("Pool,Ct\nP1,25.6\nP2,39.1\nP3,Undetermined\n")]
    [InlineData("Pool,Ct\nP1,25.6\nP2,39.1\nP3,0\nNTC,Undetermined\n")]
    [InlineData("Pool,Ct,Call\nP1,25.6,pos\nP2,39.1,pos\nP3,Undetermined,neg\n")]
    public void EveryCtIsKeptAndCountsAsPositive(string text)
    {
        Readout readout = Readout.Read(Design, Files.Text(text), Weighing);

        Assert.Equal("++-", readout.Signs());
        Assert.Equal([25.6, 39.1, null], readout.Wells.Select(well => well.Ct));
    }

    [Theory]
    [InlineData("Pool,Ct\nP1,25.6\nP2,0\nP3,0\nNTC,39.5\n", "control")]
    [InlineData("Pool,Ct\nP1,25.6\nP2,25.1\nP3,40\n", "last cycle")]
    [InlineData("Pool,Ct\nP1,25.6\nP2,25.1\nP3,>37\n", "only a bound")]
    [InlineData("Pool,Ct,Call\nP1,25.6,pos\nP2,39.1,neg\nP3,0,neg\n", "called negative")]
    [InlineData("Pool,N Ct,RP Ct\nP1,25.6,30.1\nP2,0,39.5\nP3,0,30.2\n", "internal control")]
    public void WhatRestsOnACutoffStillAsksForOne(string text, string reason)
    {
        ResultsOptions options = text.Contains("RP") ? Weighing with { Target = "N", ControlTarget = "RP" } : Weighing;

        LabFileException refusal = Assert.Throws<LabFileException>(() =>
            Readout.Read(Design, Files.Text(text), options)
        );

        Assert.Equal("--ct-cutoff", refusal.Question.Option);
        Assert.Contains(reason, refusal.Message);
    }
}
