namespace GtDsl;

/// <summary>Decodes one readout, in any of its three forms. The items found are ascending; a span of them lies in the thread's scratch memory.</summary>
internal abstract class SinglePipeline
{
    public static SinglePipeline For(DecodingEngine engine)
    {
        KernelShape shape = engine.Kernel.Shape;
        if (!shape.HasFewTests)
            return new StagedPipeline(engine);
        return shape.TestWords == 1 ? new FewTestsPipeline<ulong>(engine) : new FewTestsPipeline<UInt128>(engine);
    }

    /// <summary>From a bool for each test.</summary>
    public abstract ReadOnlySpan<int> Decode(AlgorithmTraits decoder, ReadOnlySpan<bool> readout);

    /// <summary>From a bit for each test. The last word's spare bits are ignored.</summary>
    public abstract ReadOnlySpan<int> DecodeBits(AlgorithmTraits decoder, ReadOnlySpan<ulong> outcomes);

    /// <summary>From the positive tests, in any order and perhaps repeated. It checks each as it reads it.</summary>
    public abstract ReadOnlySpan<int> DecodePositives(AlgorithmTraits decoder, ReadOnlySpan<int> positiveTests);

    public virtual int Decode(AlgorithmTraits decoder, ReadOnlySpan<bool> readout, Span<int> destination) =>
        Deliver(Decode(decoder, readout), destination);

    public virtual int DecodeBits(AlgorithmTraits decoder, ReadOnlySpan<ulong> outcomes, Span<int> destination) =>
        Deliver(DecodeBits(decoder, outcomes), destination);

    public virtual int DecodePositives(
        AlgorithmTraits decoder,
        ReadOnlySpan<int> positiveTests,
        Span<int> destination
    ) => Deliver(DecodePositives(decoder, positiveTests), destination);

    /// <summary>Copies the items, and returns how many there are. If they don't fit, it throws first.</summary>
    protected static int Deliver(ReadOnlySpan<int> found, Span<int> destination)
    {
        Require.Room(destination.Length, found.Length, nameof(destination));
        found.CopyTo(destination);
        return found.Length;
    }
}
