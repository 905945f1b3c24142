using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>One matrix for all trials, decoded by its kernels. Threads can share it.</summary>
internal sealed class KernelMatrix(DecodingEngine engine, BeliefKernel? beliefKernel)
    : DesignedMatrix(engine.Design.ByItem)
{
    private static readonly AlgorithmTraits Comp = AlgorithmTraits.Of(Algorithm.Comp);
    private static readonly AlgorithmTraits DD = AlgorithmTraits.Of(Algorithm.DD);

    private BeliefLoops? _beliefs;

    public override PoolingDesign Design => engine.Design;

    public override (int Possible, int Definite) FindPossibleAndDefinite(
        ReadOnlySpan<bool> outcomes,
        int[] possible,
        int[] definite
    ) => (engine.Single.Decode(Comp, outcomes, possible), engine.Single.Decode(DD, outcomes, definite));

    public override BeliefLoops Beliefs(Func<Incidence, Incidence, BeliefModel> describe) =>
        Volatile.Read(ref _beliefs)
        ?? Once.Publish(ref _beliefs, GeneratedBeliefLoops.Best(describe(TestsOf, Design.ByTest), beliefKernel));
}
