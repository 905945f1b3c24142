namespace GtDsl;

/// <summary>Declares a doubly-regular design without rounds: exact weights, and no item twice in a test.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class UniformRegularDesignAttribute : Attribute
{
    /// <summary>The number of items, n.</summary>
    public int Items { get; set; }

    /// <summary>The number of tests that each item is in, r.</summary>
    public int TestsPerItem { get; set; }

    /// <summary>The number of items in each test, s. It must divide n·r.</summary>
    public int ItemsPerTest { get; set; }

    /// <inheritdoc cref="DoublyRegularDesignAttribute.Seed"/>
    public long Seed { get; set; }
}
