using System.Runtime.InteropServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>One matrix for all trials, decoded by its kernels. Threads can share it.</summary>
internal sealed class KernelMatrix(DecodingEngine engine, BeliefKernel? beliefKernel)
    : DesignedMatrix(engine.Design.ByItem)
{
    private static readonly AlgorithmTraits Comp = AlgorithmTraits.Of(Algorithm.Comp);

    private BeliefLoops? _beliefs;

    public override PoolingDesign Design => engine.Design;

    public override BeliefLoops Beliefs(Func<Incidence, Incidence, BeliefModel> describe) =>
        Volatile.Read(ref _beliefs)
        ?? Once.Publish(ref _beliefs, GeneratedBeliefLoops.Best(describe(TestsOf, Design.ByTest), beliefKernel));

    protected override int KeepPossible(byte[] outcomes, int[] possible) =>
        engine.Single.Decode(Comp, MemoryMarshal.Cast<byte, bool>(outcomes), possible);
}
