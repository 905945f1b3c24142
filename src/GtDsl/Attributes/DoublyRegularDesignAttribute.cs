namespace GtDsl;

/// <summary>Declares the paper's block doubly-regular design: rounds that each split the items into pools at random.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class DoublyRegularDesignAttribute : Attribute
{
    /// <summary>The number of items, n.</summary>
    public int Items { get; set; }

    /// <summary>The number of rounds, r.</summary>
    public int TestsPerItem { get; set; }

    /// <summary>The most items in a pool, s. A round has ⌈n/s⌉ pools whose sizes differ by at most one.</summary>
    public int ItemsPerTest { get; set; }

    /// <summary>Names the matrix, the same in every release and on every machine. 0 unless set.</summary>
    public long Seed { get; set; }
}
