namespace GtDsl;

/// <summary>
/// Declares the design for small pools, with ⌈2n/(s+1)⌉ tests. Each pool holds one item that is in no other, and the other
/// items are in two pools each. DD finds few defectives on it, so declare a decoder that goes further.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class NearRegularDesignAttribute : Attribute
{
    /// <summary>The number of items, n.</summary>
    public int Items { get; set; }

    /// <summary>The most items in a test, s. It can be up to about √(2n).</summary>
    public int ItemsPerTest { get; set; }

    /// <inheritdoc cref="DoublyRegularDesignAttribute.Seed"/>
    public long Seed { get; set; }
}
