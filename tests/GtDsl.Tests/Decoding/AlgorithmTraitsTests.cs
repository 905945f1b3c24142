namespace GtDsl.Tests;

public class AlgorithmTraitsTests
{
    /// <summary>Solvers are kept in arrays by the member's number.</summary>
    [Fact]
    public void EveryAlgorithmHasOneRowAtItsNumber()
    {
        Assert.Equal(
            Enum.GetValues<Algorithm>().Except([Algorithm.Custom]),
            AlgorithmTraits.All.Select(row => row.Algorithm)
        );
        Assert.Equal(
            Enumerable.Range(0, AlgorithmTraits.All.Count),
            AlgorithmTraits.All.Select(row => (int)row.Algorithm)
        );
        Assert.Distinct(AlgorithmTraits.All.Select(row => row.Name));
    }

    [Fact]
    public void ARowGoesOnAfterDDOnlyIfItRunsDD() =>
        Assert.All(AlgorithmTraits.All, row => Assert.Equal(row.RunsDD && row.GoesPastDD, row.HasSolver));

    [Fact]
    public void AValueWithNoRowNeverRunsAsAnother()
    {
        Algorithm unknown = Enum.GetValues<Algorithm>().Max() + 1;
        DesignParameters parameters = DesignParameters.DoublyRegular(12, 2, 3);
        Experiment experiment = new(parameters, Prior.Exactly(1)) { Decoders = [unknown] };

        Assert.Throws<ArgumentOutOfRangeException>(() => PoolingDesign.Create(parameters).CreateDecoder(unknown));
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            PoolingDesign.Create(parameters).CreateDecoder(Algorithm.Custom)
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => experiment.Run());
    }
}
