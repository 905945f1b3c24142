using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>A decoder as a trial runs it. It keeps working memory, so each thread needs its own.</summary>
internal abstract class TrialDecoder
{
    /// <summary>Whether the last call stopped at a work limit, or did not converge.</summary>
    public virtual bool WasStopped => false;

    /// <summary>The steps of the last call, where they depend on the readout.</summary>
    public virtual long Work => 0;

    /// <summary>One of our own decoders. Any other throws.</summary>
    /// <param name="decoder">Its row.</param>
    /// <param name="describe">Makes belief propagation's model from each item's tests and each test's items.</param>
    public static TrialDecoder For(AlgorithmTraits decoder, Func<Incidence, Incidence, BeliefModel> describe) =>
        decoder switch
        {
            { Algorithm: Algorithm.Comp } => new Comp(),
            { Algorithm: Algorithm.DD } => new DD(),
            { CreateSolver: { } create } => new AfterDD(create()),
            { AllowsForNoise: true } => new Propagation(describe),
            _ => throw new NotSupportedException($"A trial can't run {decoder.Label}."),
        };

    /// <summary>The items found, each once and in any order. They hold until the next call.</summary>
    public abstract ReadOnlySpan<int> Decode(WholeTrial trial);

    private sealed class Comp : TrialDecoder
    {
        public override ReadOnlySpan<int> Decode(WholeTrial trial) => trial.Possible;
    }

    private sealed class DD : TrialDecoder
    {
        public override ReadOnlySpan<int> Decode(WholeTrial trial) => trial.Definite;
    }

    private sealed class AfterDD(IRemainderSolver solver) : TrialDecoder
    {
        // The solver overwrites what it is given, and other decoders need the trial's own.
        private byte[] _outcomes = [];
        private int[] _possible = [];
        private int[] _found = [];

        public override bool WasStopped => solver.WasStopped;

        public override long Work => solver.Work;

        public override ReadOnlySpan<int> Decode(WholeTrial trial)
        {
            Incidence testsOf = trial.Matrix.TestsOf;
            MemoryMarshal.AsBytes(trial.Outcomes.AsSpan()).CopyTo(Buffers.Reserve(ref _outcomes, testsOf.Columns));
            trial.Possible.CopyTo(Buffers.Reserve(ref _possible, testsOf.Rows));
            trial.Definite.CopyTo(Buffers.Reserve(ref _found, testsOf.Rows));
            Span<int> possible = _possible.AsSpan(0, trial.Possible.Length);
            return _found.AsSpan(0, solver.Finish(testsOf, _outcomes, possible, _found, trial.Definite.Length));
        }
    }

    private sealed class Propagation(Func<Incidence, Incidence, BeliefModel> describe) : TrialDecoder
    {
        private readonly BeliefSolver _solver = new();

        public override bool WasStopped => !_solver.Converged;

        public override long Work => _solver.Work;

        public override ReadOnlySpan<int> Decode(WholeTrial trial)
        {
            _solver.Run(trial.Matrix.Beliefs(describe), trial.Outcomes);
            return _solver.Likely();
        }
    }
}
