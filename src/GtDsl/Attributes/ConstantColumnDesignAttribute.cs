namespace GtDsl;

/// <summary>Declares a constant tests-per-item design: each item draws its tests without replacement.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ConstantColumnDesignAttribute : Attribute
{
    /// <summary>The number of items, n.</summary>
    public int Items { get; set; }

    /// <summary>The number of tests that each item is in, r.</summary>
    public int TestsPerItem { get; set; }

    /// <summary>The number of tests, T.</summary>
    public int Tests { get; set; }

    /// <inheritdoc cref="DoublyRegularDesignAttribute.Seed"/>
    public long Seed { get; set; }
}
