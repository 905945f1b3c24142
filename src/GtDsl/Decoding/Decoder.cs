namespace GtDsl;

/// <summary>The checked front of an engine. Nothing behind it checks an argument or an index.</summary>
internal sealed class Decoder : IDecoder
{
    private readonly DecodingEngine _engine;
    private readonly AlgorithmTraits _traits;
    private readonly int _tests;

    public Decoder(DecodingEngine engine, Algorithm algorithm)
    {
        _traits = AlgorithmTraits.Of(algorithm);
        _engine = engine;
        _tests = engine.Design.Tests;
    }

    public PoolingDesign Design => _engine.Design;

    public Algorithm Algorithm => _traits.Algorithm;

    internal DecodingEngine Engine => _engine;

    /// <summary>The decoder of any algorithm, on an engine's design.</summary>
    public static IDecoder Create(DecodingEngine engine, Algorithm algorithm) =>
        AlgorithmTraits.Of(algorithm).LastStage == Stage.Beliefs
            ? new BeliefDecoder(engine, new VectorBeliefLoops(new BeliefOptions().ModelFor(engine.Design)))
            : new Decoder(engine, algorithm);

    public int[] Decode(ReadOnlySpan<bool> outcomes) => Find(outcomes).ToArray();

    public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination)
    {
        ReadOnlySpan<int> found = Find(outcomes);
        Require.Room(destination.Length, found.Length, nameof(destination));
        found.CopyTo(destination);
        return found.Length;
    }

    public void Decode(ReadoutBatch readouts, ResultBatch results)
    {
        Require.BatchesFit(Design, readouts, results);
        _engine.Batch.Decode(_traits, readouts, results);
    }

    private ReadOnlySpan<int> Find(ReadOnlySpan<bool> outcomes)
    {
        Require.OnePerTest(outcomes.Length, _tests, nameof(outcomes));
        return _engine.Single.Decode(_traits, outcomes);
    }
}
