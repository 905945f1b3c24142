using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>The shortcut for one matrix and error-free tests: its batch kernels decode many trials at once, each in a lane.</summary>
/// <param name="engine">The matrix and its kernels.</param>
/// <param name="prior">How defectives are chosen.</param>
/// <param name="decoders">COMP, DD, and then any that go on from DD.</param>
internal sealed class BatchTrials(DecodingEngine engine, Prior prior, IReadOnlyList<AlgorithmTraits> decoders)
    : ITrialRunner
{
    private const int Lanes = ReadoutBatch.Capacity;

    private readonly Incidence _testsOf = engine.Design.ByItem;
    private readonly ReadoutBatch _readouts = new(engine.Design);
    private readonly ResultBatch _results = new(engine.Design);
    private readonly Planter _planter = new(engine.Design.Items, prior);

    // By lane.
    private readonly List<int>[] _defectives = [.. Enumerable.Range(0, Lanes).Select(_ => new List<int>())];
    private readonly DecodingErrors[][] _errors =
    [
        .. Enumerable.Range(0, Lanes).Select(_ => new DecodingErrors[decoders.Count]),
    ];
    private readonly int[] _masked = new int[Lanes];
    private readonly int[] _named = new int[Lanes];

    public (int Least, int Most) ChunkSizes => (Lanes, Lanes);

    public long Work => 0;

    public void Run(TrialStreams streams, long first, int count, ITally tally)
    {
        _readouts.Clear(count);
        for (int lane = 0; lane < count; lane++)
            Plant(lane, ref streams.Of(first + lane));

        // COMP names every defective, and DD no other item, so their answers need only be counted.
        engine.Batch.FindPossible(_readouts, _results);
        _results.CountInto(_named);
        for (int lane = 0; lane < count; lane++)
            _errors[lane][Lineup.Comp] = new(_named[lane] - _defectives[lane].Count, 0);

        engine.Batch.KeepDefinite(_results);
        _results.CountInto(_named);
        for (int lane = 0; lane < count; lane++)
            _errors[lane][Lineup.DD] = new(0, _defectives[lane].Count - _named[lane]);

        for (int place = Lineup.FirstOther; place < decoders.Count; place++)
            Solve(place);
        for (int lane = 0; lane < count; lane++)
            tally.Add(_defectives[lane].Count, _masked[lane], _errors[lane]);
    }

    private void Solve(int place)
    {
        bool holdsDDResults = place == Lineup.FirstOther;
        if (!holdsDDResults)
        {
            engine.Batch.FindPossible(_readouts, _results);
            engine.Batch.KeepDefinite(_results);
        }

        // Only the number of stopped trials is known, and only that is tallied, so the first lanes stand for them.
        int stopped = engine.Batch.SolveRemainders(decoders[place], _readouts, _results);
        _results.CountInto(_named);
        for (int lane = 0; lane < _results.Count; lane++)
        {
            int rightlyNamed = 0;
            foreach (int item in _defectives[lane])
                rightlyNamed += _results.Contains(lane, item) ? 1 : 0;
            _errors[lane][place] = DecodingErrors.Of(_named[lane], rightlyNamed, _defectives[lane].Count) with
            {
                WasStopped = lane < stopped,
            };
        }
    }

    private void Plant(int lane, ref TrialRandom random)
    {
        _planter.Plant(ref random);
        _masked[lane] = _planter.CountMasked(_testsOf);
        _defectives[lane].Clear();
        _defectives[lane].AddRange(_planter.Defectives);

        Span<Vector256<ulong>> outcomes = _readouts.Lanes.Span;
        foreach (int item in _planter.Defectives)
        {
            foreach (int test in _testsOf[item])
                BitLanes.Set(ref outcomes[test], lane);
        }
    }
}
