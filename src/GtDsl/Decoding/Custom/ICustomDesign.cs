namespace GtDsl;

/// <summary>A random family of designs of your own. Each matrix is made by a new instance, perhaps on several threads at once.</summary>
public interface ICustomDesign
{
    /// <summary>Makes a matrix with exactly so many items and tests. The same arguments must always give the same one.</summary>
    /// <param name="items">n.</param>
    /// <param name="tests">T.</param>
    /// <param name="testsPerItem">r: the tests that an item is in, or their mean.</param>
    /// <param name="seed">Names the matrix. It may be any value, and differs in each trial with fresh designs.</param>
    PoolingDesign Create(int items, int tests, int testsPerItem, long seed);
}
