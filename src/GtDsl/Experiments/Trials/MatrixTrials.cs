using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>Trials on one matrix, a batch at a time.</summary>
internal sealed class MatrixTrials(DecodingEngine engine, Prior prior, bool needsScomp) : ITrialRunner
{
    private const int Lanes = ReadoutBatch.Capacity;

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
        Span<int> masked = stackalloc int[Lanes],
            possible = stackalloc int[Lanes],
            definite = stackalloc int[Lanes],
            covering = stackalloc int[Lanes];
        _readouts.Clear(count);
        for (int lane = 0; lane < count; lane++)
            masked[lane] = Plant(lane, streams.Of(first + lane));

        engine.Batch.FindPossible(_readouts, _results);
        _results.CountInto(possible);
        engine.Batch.KeepDefinite(_results);
        _results.CountInto(definite);
        if (needsScomp)
        {
            engine.Batch.SolveRemainders(AlgorithmTraits.Of(Algorithm.Scomp), _readouts, _results);
            _results.CountInto(covering);
        }

        for (int lane = 0; lane < count; lane++)
        {
            int defectives = _defectives[lane].Count,
                right = needsScomp ? Found(lane) : 0;
            tally.Add(
                new TrialOutcome(
                    defectives,
                    possible[lane] - defectives,
                    masked[lane],
                    defectives - definite[lane],
                    needsScomp ? (covering[lane] - right, defectives - right) : default
                )
            );
        }
    }

    private int Found(int lane) => _defectives[lane].Count(item => _results.Contains(lane, item));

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
        return Survivors.Masked(CollectionsMarshal.AsSpan(_hits), _tallies);
    }
}
