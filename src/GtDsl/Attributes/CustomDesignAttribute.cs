namespace GtDsl;

/// <summary>Declares a design from a random family of your own. The compiler never runs its code, so it checks only these numbers.</summary>
/// <typeparam name="T">The family.</typeparam>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class CustomDesignAttribute<T> : Attribute
    where T : ICustomDesign, new()
{
    /// <summary>The number of items, n.</summary>
    public int Items { get; set; }

    /// <summary>The number of tests, T.</summary>
    public int Tests { get; set; }

    /// <summary>The number of tests that an item is in, r, or their mean.</summary>
    public int TestsPerItem { get; set; }

    /// <inheritdoc cref="DoublyRegularDesignAttribute.Seed"/>
    public long Seed { get; set; }
}
