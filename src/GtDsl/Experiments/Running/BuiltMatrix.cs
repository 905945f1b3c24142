using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>A new matrix for each trial: the one that a seed from the trial's stream names.</summary>
/// <param name="parameters">The family and its size.</param>
/// <param name="beliefKernel">A declaration's, if there is one.</param>
/// <param name="point">The point's place in its experiment, for an error.</param>
internal sealed class BuiltMatrix(DesignParameters parameters, BeliefKernel? beliefKernel, int point)
    : DesignedMatrix(new(0, [0], []))
{
    private PoolingDesign? _design;
    private BeliefLoops? _beliefs;

    public override PoolingDesign Design => _design!;

    public override bool Draw(long trial, ref TrialRandom random)
    {
        try
        {
            _design = PoolingDesign.Create(parameters, unchecked((long)random.Next()));
        }
        catch (Exception error) when (parameters.Blueprint is CustomBlueprint custom)
        {
            throw new TrialFailedException(custom.Name, point, trial, error);
        }

        TestsOf = _design.ByItem;
        _beliefs = null;
        return true;
    }

    public override BeliefLoops Beliefs(Func<Incidence, Incidence, BeliefModel> describe) =>
        _beliefs ??= GeneratedBeliefLoops.Best(describe(TestsOf, Design.ByTest), beliefKernel);
}
