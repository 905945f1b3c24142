#if DEBUG
namespace GtDsl.Tests;

/// <summary>The behavioural suite runs with the loops' assertions on. The test host turns one that fails into an exception.</summary>
[Trait("Suite", "Behaviour")]
public class AssumptionTests
{
    [Fact]
    public void AListWithoutSlackIsCaught()
    {
        Exception error = Record.Exception(() => ItemOrder.Sort([3, 1], 2, 64, new int[2], new ulong[8]));
        Assert.Contains("items.Length is 2, but the loop needs 18", error.Message);
    }

    [Fact]
    public void AnItemOutOfRangeIsCaught()
    {
        StagedPipeline pipeline = (StagedPipeline)PoolingDesign.DoublyRegular(2_000, 4, 10).RunTimeEngine.Single;
        Exception error = Record.Exception(() => pipeline.DecodePossible(AlgorithmTraits.Of(Algorithm.DD), [2_000]));
        Assert.Contains("holds 2000, but its range ends before 2000", error.Message);
    }
}
#endif
