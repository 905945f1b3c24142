namespace GtDsl;

/// <summary>One instance of a custom decoder, with room for what it is given and what it finds. It serves one thread at a time.</summary>
internal sealed class CustomDecoding(CustomDecoder decoder, int items, int tests, Prior? prior, Noise? noise)
{
    private readonly ItemSet _found = new(items);
    private ICustomDecoder? _instance;

    public Observation Seen { get; } = new(tests, prior, noise);

    /// <summary>Decodes what <see cref="Seen"/> holds. The items are in no order, and hold until the next call.</summary>
    public Span<int> Decode()
    {
        _found.Clear();
        _instance ??= decoder.Create();
        _instance.Decode(Seen, _found);
        return _found.Items;
    }
}
