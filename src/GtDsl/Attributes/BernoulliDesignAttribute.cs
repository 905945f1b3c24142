namespace GtDsl;

/// <summary>Declares a Bernoulli design: each item joins each test independently, with probability <see cref="TestsPerItem"/> / <see cref="Tests"/>.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class BernoulliDesignAttribute : Attribute
{
    /// <summary>The number of items, n.</summary>
    public int Items { get; set; }

    /// <summary>The mean number of tests that an item is in, r.</summary>
    public int TestsPerItem { get; set; }

    /// <summary>The number of tests, T.</summary>
    public int Tests { get; set; }

    /// <inheritdoc cref="DoublyRegularDesignAttribute.Seed"/>
    public long Seed { get; set; }
}
