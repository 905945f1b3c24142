namespace GtDsl;

/// <summary>Adds a generated <see cref="IDecoder"/> to a design's type, as a member named after the algorithm.</summary>
/// <param name="algorithm">The algorithm.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class DecoderAttribute(Algorithm algorithm) : Attribute
{
    /// <summary>The algorithm.</summary>
    public Algorithm Algorithm { get; } = algorithm;
}
