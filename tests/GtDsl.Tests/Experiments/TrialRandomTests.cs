namespace GtDsl.Tests;

/// <summary>Stored results depend on every draw, so drawing many at once must change none.</summary>
[Trait("Suite", "Behaviour")]
public class TrialRandomTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(400, 25)]
    [InlineData(uint.MaxValue, uint.MaxValue)]
    [InlineData(uint.MaxValue + 1L, 7)]
    [InlineData(1_443, 693_147_181_000)]
    public void ManyPairsAreThoseDrawnOneByOne(long firstBound, long secondBound)
    {
        TrialRandom together = new(ulong.MaxValue - 5);
        TrialRandom alone = together;
        for (int count = 0; count < 200; count++)
        {
            long[] firsts = new long[count];
            long[] seconds = new long[count];

            together.Pairs(firstBound, secondBound, firsts, seconds);

            for (int at = 0; at < count; at++)
                Assert.Equal((alone.Pair(firstBound, secondBound, out long second), second), (firsts[at], seconds[at]));
        }

        Assert.Equal(alone.Next(), together.Next());
    }
}
