namespace GtDsl;

/// <summary>Adds a decoder of your own to a design's type, as a member that is named after it, and to the type's experiment.</summary>
/// <typeparam name="T">The decoder.</typeparam>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class CustomDecoderAttribute<T> : Attribute
    where T : ICustomDecoder, new();
