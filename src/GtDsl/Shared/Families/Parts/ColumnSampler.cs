namespace GtDsl;

/// <summary>Draws one item's tests, for a family whose items are independent. A seed's matrix rests on every draw.</summary>
internal abstract class ColumnSampler
{
    /// <summary>Replaces <paramref name="tests"/> with the next item's, all different and in no particular order.</summary>
    /// <param name="tests">The list to fill.</param>
    /// <param name="among">T; or fewer, to draw given that the item is in none of the tests from this one on.</param>
    /// <param name="random">The stream.</param>
    public abstract void Draw(List<int> tests, int among, ref SeededRandom random);

    /// <summary>The chance that all of an item's tests are among so many given ones.</summary>
    public abstract double ChanceWithin(int among);
}
