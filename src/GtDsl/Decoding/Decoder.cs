using GtDsl.CompilerServices;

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
        if (_traits.ReadsEveryTest)
            throw new NotSupportedException($"The kernels can't run {_traits.Label}.");

        _engine = engine;
        _tests = engine.Design.Tests;
    }

    public PoolingDesign Design => _engine.Design;

    public Algorithm Algorithm => _traits.Algorithm;

    internal DecodingEngine Engine => _engine;

    /// <summary>The decoder of any algorithm, on an engine's design.</summary>
    public static IDecoder Create(DecodingEngine engine, Algorithm algorithm) =>
        AlgorithmTraits.Of(algorithm).AllowsForNoise
            ? CreateBelief(engine, new(), kernel: null)
            : new Decoder(engine, algorithm);

    /// <summary>Belief propagation on an engine's design, with the generated kernel if it can be used.</summary>
    public static BeliefDecoder CreateBelief(DecodingEngine engine, BeliefOptions options, BeliefKernel? kernel)
    {
        ArgumentNullException.ThrowIfNull(options);
        options = options.Copy();
        (Incidence testsOf, Incidence itemsIn) = (engine.Design.ByItem, engine.Design.ByTest);
        Problem.ThrowIfAny(
            options.Check(testsOf.Rows, itemsIn.Rows, itemsIn.RowWeights().Most, testsOf.RowWeights().Most)
        );
        return new(engine, GeneratedBeliefLoops.Best(options.ModelFor(testsOf, itemsIn), kernel), options);
    }

    public int[] Decode(ReadOnlySpan<bool> outcomes)
    {
        Require.OnePerTest(outcomes.Length, _tests, nameof(outcomes));
        return _engine.Single.Decode(_traits, outcomes).ToArray();
    }

    public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination)
    {
        Require.OnePerTest(outcomes.Length, _tests, nameof(outcomes));
        return _engine.Single.Decode(_traits, outcomes, destination);
    }

    public void Decode(ReadoutBatch readouts, ResultBatch results)
    {
        Require.BatchesFit(Design, readouts, results);
        _engine.Batch.DecodeToAnyForm(_traits, readouts, results);
    }

    internal ReadOnlySpan<int> FindFromBits(ReadOnlySpan<ulong> outcomes)
    {
        Require.OneBitPerTest(outcomes, _tests, nameof(outcomes));
        return _engine.Single.DecodeBits(_traits, outcomes);
    }

    internal int FindFromBits(ReadOnlySpan<ulong> outcomes, Span<int> destination)
    {
        Require.OneBitPerTest(outcomes, _tests, nameof(outcomes));
        return _engine.Single.DecodeBits(_traits, outcomes, destination);
    }

    internal ReadOnlySpan<int> FindFromPositives(ReadOnlySpan<int> positiveTests) =>
        _engine.Single.DecodePositives(_traits, positiveTests);

    internal int FindFromPositives(ReadOnlySpan<int> positiveTests, Span<int> destination) =>
        _engine.Single.DecodePositives(_traits, positiveTests, destination);
}
