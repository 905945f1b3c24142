using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>Trials on one matrix, a batch at a time. Each trial has a lane of the batch.</summary>
internal sealed class MatrixTrials(DecodingEngine engine, Prior prior, IEnumerable<AlgorithmTraits> decoders)
    : ITrialRunner
{
    private const int Lanes = ReadoutBatch.Capacity;

    private readonly AlgorithmTraits[] _talliedApart = [.. decoders.Where(PointTally.TalliesApart)];
    private readonly Incidence _testsOf = engine.Design.ByItem;
    private readonly ReadoutBatch _readouts = new(engine.Design);
    private readonly ResultBatch _results = new(engine.Design);
    private readonly List<int>[] _defectives = [.. Enumerable.Range(0, Lanes).Select(_ => new List<int>())];
    private readonly Planter _planter = new(engine.Design.Items, engine.Design.Tests, prior);

    public (int Least, int Most) ChunkSizes => (Lanes, Lanes);

    public void Run(TrialStreams streams, long first, int count, PointTally tally)
    {
        Span<int> masked = stackalloc int[Lanes];
        _readouts.Clear(count);
        for (int lane = 0; lane < count; lane++)
            masked[lane] = Plant(lane, streams.Of(first + lane));

        Span<int> possible = stackalloc int[Lanes];
        engine.Batch.FindPossible(_readouts, _results);
        _results.CountInto(possible);

        Span<int> definite = stackalloc int[Lanes];
        engine.Batch.KeepDefinite(_results);
        _results.CountInto(definite);

        for (int lane = 0; lane < count; lane++)
        {
            int defectives = _defectives[lane].Count;
            tally.Add(
                new TrialCounts(defectives, possible[lane] - defectives, masked[lane], defectives - definite[lane])
            );
        }

        bool holdsDDResults = true;
        foreach (AlgorithmTraits decoder in _talliedApart)
        {
            if (!holdsDDResults)
            {
                engine.Batch.FindPossible(_readouts, _results);
                engine.Batch.KeepDefinite(_results);
            }

            tally.AddStopped(decoder, engine.Batch.SolveRemainders(decoder, _readouts, _results));
            holdsDDResults = false;
            TallyErrors(decoder, tally);
        }
    }

    /// <summary>Compares the results, which are this decoder's, with the truth.</summary>
    private void TallyErrors(AlgorithmTraits decoder, PointTally tally)
    {
        Span<int> named = stackalloc int[Lanes];
        _results.CountInto(named);
        for (int lane = 0; lane < _results.Count; lane++)
        {
            List<int> defectives = _defectives[lane];
            int rightlyNamed = 0;
            foreach (int item in defectives)
                rightlyNamed += _results.Contains(lane, item) ? 1 : 0;
            tally.Add(decoder, DecodingErrors.Of(named[lane], rightlyNamed, defectives.Count), defectives.Count);
        }
    }

    /// <summary>Chooses a lane's defectives, sets its outcomes, and returns its masked count.</summary>
    private int Plant(int lane, TrialRandom random)
    {
        int masked = _planter.Plant(_testsOf, _defectives[lane], ref random);
        Span<Vector256<ulong>> outcomes = _readouts.Lanes.Span;
        foreach (int test in _planter.Hits)
            BitLanes.Set(ref outcomes[test], lane);
        return masked;
    }
}
