using System.Runtime.InteropServices;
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
    private readonly List<int> _hits = [];
    private readonly bool[] _isChosen = new bool[engine.Design.Items];
    private readonly byte[] _tallies = new byte[engine.Design.Tests];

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

    /// <summary>Chooses a lane's defectives by Floyd's algorithm, sets its outcomes, and returns its masked count.</summary>
    private int Plant(int lane, TrialRandom random)
    {
        List<int> defectives = _defectives[lane];
        defectives.Clear();
        _hits.Clear();
        for (int last = _testsOf.Rows - prior.Draw(_testsOf.Rows, ref random); last < _testsOf.Rows; last++)
        {
            int item = (int)random.Below(last + 1);
            item = _isChosen[item] ? last : item;
            _isChosen[item] = true;
            defectives.Add(item);
            _hits.AddRange(_testsOf[item]);
        }

        foreach (int item in defectives)
            _isChosen[item] = false;
        Span<Vector256<ulong>> outcomes = _readouts.Lanes.Span;
        foreach (int test in _hits)
            BitLanes.Set(ref outcomes[test], lane);
        return TrialCounts.CountMasked(CollectionsMarshal.AsSpan(_hits), _tallies);
    }
}
