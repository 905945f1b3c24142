using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>
/// Trials that make a whole readout, and give it to each decoder. Noise needs these, since a wrong test can clear a
/// defective and the shortcuts of error-free trials don't hold. So does belief propagation, which weighs every test.
/// </summary>
internal sealed class ReadoutTrials : ITrialRunner
{
    private readonly ExperimentPoint _point;
    private readonly Assay? _fixedAssay;
    private readonly Planter _planter;
    private readonly (AlgorithmTraits Decoder, IRemainderSolver Solver)[] _solvers;
    private readonly BeliefSolver? _beliefSolver;
    private readonly List<int> _defectives = [];
    private readonly bool[] _isDefective;
    private readonly bool[] _readout;
    private readonly byte[] _outcomes;
    private readonly int[] _possible;
    private readonly int[] _candidates;
    private readonly int[] _found;

    /// <param name="point">What to measure.</param>
    /// <param name="fixedAssay">Null where each trial draws its own design.</param>
    /// <param name="decoders">Those to measure. COMP and DD always are.</param>
    public ReadoutTrials(ExperimentPoint point, Assay? fixedAssay, IEnumerable<AlgorithmTraits> decoders)
    {
        int items = (int)point.Items;
        int tests = (int)point.Tests;
        _point = point;
        _fixedAssay = fixedAssay;
        _planter = new(items, tests, point.Prior);
        _solvers =
        [
            .. decoders
                .Where(decoder => decoder.LastStage == Stage.Remainder)
                .Select(decoder => (decoder, decoder.CreateSolver!())),
        ];
        _beliefSolver = decoders.Any(decoder => decoder.LastStage == Stage.Beliefs) ? new() : null;
        _isDefective = new bool[items];
        _readout = new bool[tests];
        _outcomes = new byte[tests];
        _possible = new int[items];
        _candidates = new int[items];
        _found = new int[items];
    }

    public (int Least, int Most) ChunkSizes => (1, 1_024);

    public void Run(TrialStreams streams, long first, int count, PointTally tally)
    {
        for (long number = first; number < first + count; number++)
        {
            TrialRandom random = streams.Of(number);
            Assay assay = _fixedAssay ?? new(_point.RandomBlueprint!.Build(unchecked((long)random.Next())), _point);
            int masked = _planter.Plant(assay.TestsOf, _defectives, ref random);
            assay.Read(_planter.Hits, _readout, ref random);

            MarkDefectives(true);
            DecodeInStages(assay.TestsOf, masked, tally);
            DecodeByBeliefs(assay, tally);
            MarkDefectives(false);
        }
    }

    /// <summary>COMP, DD, and the decoders that go on from DD.</summary>
    private void DecodeInStages(Incidence testsOf, int masked, PointTally tally)
    {
        for (int item = 0; item < _possible.Length; item++)
            _possible[item] = item;
        LoadOutcomes();
        Span<int> possible = _possible.AsSpan(0, PlainDecoding.KeepPossible(testsOf, _outcomes, _possible));
        int definite = PlainDecoding.KeepDefinite(testsOf, _outcomes, possible, _found);
        tally.Add(_defectives.Count, masked, comp: ErrorsOf(possible), dd: ErrorsOf(_found.AsSpan(0, definite)));

        // A solver overwrites the outcomes and the candidates, and leaves DD's items as they are.
        foreach ((AlgorithmTraits decoder, IRemainderSolver solver) in _solvers)
        {
            LoadOutcomes();
            possible.CopyTo(_candidates);
            int found = solver.Finish(testsOf, _outcomes, _candidates.AsSpan(0, possible.Length), _found, definite);
            tally.Add(decoder, ErrorsOf(_found.AsSpan(0, found)), _defectives.Count);
            tally.AddStopped(decoder, solver.WasStopped ? 1 : 0);
        }
    }

    private void DecodeByBeliefs(Assay assay, PointTally tally)
    {
        if (_beliefSolver is null)
            return;

        AlgorithmTraits decoder = AlgorithmTraits.Of(Algorithm.BeliefPropagation);
        _beliefSolver.Run(assay.Beliefs, _readout);
        tally.Add(decoder, ErrorsOf(_beliefSolver.Likely()), _defectives.Count);
        tally.AddStopped(decoder, _beliefSolver.Converged ? 0 : 1);
    }

    private void LoadOutcomes() => MemoryMarshal.AsBytes(_readout.AsSpan()).CopyTo(_outcomes);

    private void MarkDefectives(bool isDefective)
    {
        foreach (int item in _defectives)
            _isDefective[item] = isDefective;
    }

    private DecodingErrors ErrorsOf(ReadOnlySpan<int> answer)
    {
        int rightlyNamed = 0;
        foreach (int item in answer)
            rightlyNamed += _isDefective[item] ? 1 : 0;
        return DecodingErrors.Of(answer.Length, rightlyNamed, _defectives.Count);
    }
}
