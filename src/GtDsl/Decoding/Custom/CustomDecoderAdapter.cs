using System.Collections.Concurrent;

namespace GtDsl;

/// <summary>Makes an <see cref="IDecoder"/> of a custom decoder. No two calls use one instance at the same time.</summary>
internal sealed class CustomDecoderAdapter(DecodingEngine engine, CustomDecoder decoder, Prior? prior, Noise? noise)
    : IDecoder
{
    private readonly ConcurrentBag<CustomDecoding> _idle = [];

    public PoolingDesign Design => Engine.Design;

    public Algorithm Algorithm => Algorithm.Custom;

    public DecodingEngine Engine { get; } = engine;

    public int[] Decode(ReadOnlySpan<bool> outcomes)
    {
        CustomDecoding decoding = Take();
        int[] found = Run(decoding, outcomes).ToArray();
        _idle.Add(decoding);
        return found;
    }

    public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination)
    {
        CustomDecoding decoding = Take();
        Span<int> found = Run(decoding, outcomes);
        Require.Room(destination.Length, found.Length, nameof(destination));
        found.CopyTo(destination);
        _idle.Add(decoding);
        return found.Length;
    }

    public void Decode(ReadoutBatch readouts, ResultBatch results)
    {
        Require.BatchesFit(Design, readouts, results);
        CustomDecoding decoding = Take();
        bool[] outcomes = new bool[Design.Tests];
        results.Clear(readouts.Count);
        for (int readout = 0; readout < readouts.Count; readout++)
        {
            readouts.CopyTo(readout, outcomes);
            foreach (int item in Run(decoding, outcomes))
                results.Add(readout, item);
        }

        _idle.Add(decoding);
    }

    /// <summary>An instance that has thrown is not given back, since it may be in any state.</summary>
    private CustomDecoding Take() =>
        _idle.TryTake(out CustomDecoding? decoding) ? decoding : new(decoder, Design.Items, Design.Tests, prior, noise);

    private Span<int> Run(CustomDecoding decoding, ReadOnlySpan<bool> outcomes)
    {
        decoding.Seen.Load(Design, Engine, outcomes);
        Span<int> found = decoding.Decode();
        found.Sort();
        return found;
    }
}
