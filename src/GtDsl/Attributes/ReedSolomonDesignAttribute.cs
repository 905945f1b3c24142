namespace GtDsl;

/// <summary>Declares Kautz and Singleton's design from a Reed–Solomon code. It has no seed, and a certificate at any size.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ReedSolomonDesignAttribute : Attribute
{
    /// <summary>The number of items, n.</summary>
    public int Items { get; set; }

    /// <summary>The number of rounds, r: at most <see cref="FieldSize"/> + 1.</summary>
    public int TestsPerItem { get; set; }

    /// <summary>The number of pools in a round, q: a prime or a power of one.</summary>
    public int FieldSize { get; set; }
}
