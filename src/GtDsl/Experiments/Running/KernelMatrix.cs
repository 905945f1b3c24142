namespace GtDsl;

/// <summary>One matrix for all trials, decoded by its kernels. Threads can share it.</summary>
internal sealed class KernelMatrix(DecodingEngine engine) : TrialMatrix(engine.Design.ByItem)
{
    private static readonly AlgorithmTraits Comp = AlgorithmTraits.Of(Algorithm.Comp);
    private static readonly AlgorithmTraits DD = AlgorithmTraits.Of(Algorithm.DD);

    private BeliefLoops? _beliefs;

    public DecodingEngine Engine { get; } = engine;

    public override (int Possible, int Definite) FindPossibleAndDefinite(ReadOnlySpan<bool> outcomes, int[] possible, int[] definite) =>
        (Engine.Single.Decode(Comp, outcomes, possible), Engine.Single.Decode(DD, outcomes, definite));

    public override BeliefLoops Beliefs(Func<Incidence, Incidence, BeliefModel> describe) =>
        Volatile.Read(ref _beliefs) ?? Once.Publish(ref _beliefs, new VectorBeliefLoops(describe(TestsOf, Engine.Design.ByTest)));
}
