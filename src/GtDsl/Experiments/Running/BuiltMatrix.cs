namespace GtDsl;

/// <summary>A new matrix for each trial: the one that a seed from the trial's stream names.</summary>
internal sealed class BuiltMatrix(DesignParameters parameters) : TrialMatrix(new(0, [0], []))
{
    private BeliefLoops? _beliefs;

    /// <summary>The current trial's.</summary>
    public PoolingDesign Design { get; private set; } = null!;

    public override bool Draw(ref TrialRandom random)
    {
        Design = PoolingDesign.Create(parameters, unchecked((long)random.Next()));
        TestsOf = Design.ByItem;
        _beliefs = null;
        return true;
    }

    public override BeliefLoops Beliefs(Func<Incidence, Incidence, BeliefModel> describe) =>
        _beliefs ??= new VectorBeliefLoops(describe(TestsOf, Design.ByTest));
}
