namespace GtDsl;

public sealed partial class PoolingDesign
{
#pragma warning disable RS0026 // The overloads differ in their first argument, so no call is ambiguous.
    /// <summary>The smallest sets of items that explain a readout, and whether they are proven to be the smallest.</summary>
    public SmallestExplanations FindSmallest(ReadOnlySpan<bool> outcomes, SmallestOptions? options = null) =>
        new(this, AsResults(outcomes), options ?? new());

    /// <summary>As <see cref="FindSmallest(ReadOnlySpan{bool}, SmallestOptions)"/>, where a pool may have no result. Such a pool clears nobody, and needs no explaining.</summary>
    public SmallestExplanations FindSmallest(ReadOnlySpan<PoolResult> results, SmallestOptions? options = null) =>
        new(this, results, options ?? new());
#pragma warning restore RS0026
}
