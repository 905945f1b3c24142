using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GtDsl;

/// <summary>
/// The shortcut for COMP and DD on fresh block designs the size of a plate, with error-free tests. One such trial is too small
/// for vectors, so each lane takes a trial of its own. They draw and count just as <see cref="BlockTrial"/> does.
/// </summary>
internal sealed class SmallBlockTrials : ITrialRunner
{
    private const int Vectors = 16;
    private const int Capacity = Vectors * TrialRandom.Lanes.Count;

    private readonly RoundShape _shape;
    private readonly int _roundCount;
    private readonly int _defectives;
    private readonly HypergeometricLanes _thinning;
    private readonly BlockTrial _oneTrial;
    private readonly long[] _missed = new long[Capacity];

    /// <summary>By round, and then vector.</summary>
    private readonly SmallRound[] _rounds;

    // A lane for each trial.
    private readonly TrialRandom.Lanes[] _streams = new TrialRandom.Lanes[Vectors];
    private readonly Vector512<long>[] _soundSlots = new Vector512<long>[Vectors];
    private readonly Vector512<long>[] _intruders = new Vector512<long>[Vectors];
    private readonly Vector512<long>[] _masked = new Vector512<long>[Vectors];

    /// <summary>The trials that must be run again, alone: a draw was in doubt, or they have too many intruders.</summary>
    private readonly Vector512<long>[] _runsAlone = new Vector512<long>[Vectors];

    /// <summary>A bit for each defective that DD misses.</summary>
    private readonly Vector512<long>[] _hidden = new Vector512<long>[Vectors];

    private SmallBlockTrials(DoublyRegularBlueprint design, int defectives)
    {
        _shape = design.Round;
        _roundCount = design.TestsPerItem;
        _defectives = defectives;
        _thinning = new(design.Items - defectives, Vectors);
        _oneTrial = new(design);
        _rounds = new SmallRound[Vectors * _roundCount];
    }

    public (int Least, int Most) ChunkSizes => (Capacity, 8 * Capacity);

    public long Work => 0;

    /// <summary>Null where these trials don't fit a lane, or the processor lacks the vectors.</summary>
    public static SmallBlockTrials? For(Blueprint? design, Prior prior)
    {
        if (!Avx512BW.IsSupported || design is not DoublyRegularBlueprint blocks)
            return null;
        if (prior.Defectives is not (> 0 and <= SmallRound.MostDefectives and var defectives))
            return null;
        if (Math.Max(blocks.Round.Pools, blocks.Round.Largest) > SmallRound.MostInAByte)
            return null;

        bool leavesFewIntruders = blocks.Errors(defectives).Intruders <= MostIntruders(defectives);
        return leavesFewIntruders ? new(blocks, (int)defectives) : null;
    }

    public void Run(TrialStreams streams, long first, int count, ITally tally)
    {
        for (int done = 0; done < count; done += Capacity)
            RunBatch(streams, first + done, Math.Min(Capacity, count - done), (PointTally)tally);
    }

    private static long MostIntruders(long defectives) => BlockPlacement.IntrudersPlacedInTurn * defectives;

    private static Span<long> ByTrial(Span<Vector512<long>> lanes) => MemoryMarshal.Cast<Vector512<long>, long>(lanes);

    [MethodImpl(Jit.OptimizeApart)]
    private void RunBatch(TrialStreams streams, long first, int count, PointTally tally)
    {
        // The last vector is filled with the trials that follow, which are not counted.
        Span<TrialRandom.Lanes> lanes = _streams.AsSpan(0, (int)Divide.Up(count, TrialRandom.Lanes.Count));
        Span<TrialRandom> random = MemoryMarshal.Cast<TrialRandom.Lanes, TrialRandom>(lanes);
        for (int at = 0; at < random.Length; at++)
            random[at] = streams.Of(first + at);

        Start(lanes);
        Finish(lanes);

        Span<long> runsAlone = ByTrial(_runsAlone);
        Span<long> intruders = ByTrial(_intruders)[..count];
        Span<long> masked = ByTrial(_masked)[..count];
        Span<long> hidden = ByTrial(_hidden);
        Span<long> missed = _missed.AsSpan(0, count);
        for (int at = 0; at < count; at++)
        {
            missed[at] = long.PopCount(hidden[at]);
            if (runsAlone[at] == 0)
                continue;

            TrialCounts counts = _oneTrial.Run(_defectives, keepsSurvivors: false, ref streams.Of(first + at));
            intruders[at] = counts.Intruders;
            masked[at] = counts.Masked;
            missed[at] = counts.Missed;
        }

        tally.Add(_defectives, masked, intruders, missed);
    }

    /// <summary>Places the defectives and counts the intruders.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void Start(Span<TrialRandom.Lanes> lanes)
    {
        ByTrial(_runsAlone).Clear();
        ByTrial(_masked).Fill(_defectives * _roundCount);
        for (int round = 0; round < _roundCount; round++)
        {
            for (int at = 0; at < lanes.Length; at++)
            {
                ref SmallRound pools = ref _rounds[(round * Vectors) + at];
                pools.PlaceDefectives(_defectives, _shape, ref lanes[at]);
                _soundSlots[at] = pools.FreeSlots;
                _masked[at] -= pools.AloneCount;
            }

            if (round == 0)
                _soundSlots.CopyTo(_intruders, 0);
            else
                _thinning.Draw(_soundSlots, _intruders, lanes, inDoubt: _runsAlone);
        }
    }

    /// <summary>Places the intruders, and sees which defectives DD then misses.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void Finish(Span<TrialRandom.Lanes> lanes)
    {
        for (int at = 0; at < lanes.Length; at++)
        {
            // A trial spends one draw on the order of its survivors, though these are not listed.
            _ = lanes[at].Next(drawing: Vector512<long>.AllBitsSet);
            _runsAlone[at] |= Vector512.GreaterThan(_intruders[at], Vector512.Create(MostIntruders(_defectives)));
            _hidden[at] = Vector512.AndNot(Vector512.Create((1L << _defectives) - 1), _runsAlone[at]);
        }

        for (int round = 0; round < _roundCount; round++)
        {
            for (int at = 0; at < lanes.Length; at++)
            {
                // Once every defective is found, the remaining rounds can change nothing.
                Vector512<long> goesOn = Vector512.GreaterThan(_hidden[at], default);
                ref SmallRound pools = ref _rounds[(round * Vectors) + at];
                pools.PlaceIntruders(_intruders[at] & goesOn, _shape.Largest, ref lanes[at]);
                _hidden[at] = Vector512.AndNot(_hidden[at], pools.Alone);
            }
        }
    }
}
