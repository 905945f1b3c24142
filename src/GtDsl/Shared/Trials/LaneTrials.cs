using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>
/// The compiler's shortcut for one matrix and one decoder that starts from COMP: it decodes 64 trials at once. Each trial is one bit,
/// its <i>lane</i>, of every word.
/// </summary>
internal sealed class LaneTrials(Incidence testsOf, Prior prior, Noise? noise, AlgorithmTraits decoder) : ITrialRunner
{
    public const int Lanes = 64;

    private readonly WholeTrial _trial = new(new TrialMatrix(testsOf), testsOf.Rows, testsOf.Columns, prior, noise);
    private readonly LaneDecoding _decoding = new(testsOf, decoder);

    // The lanes in which each item is defective, and in which each test reads positive.
    private readonly ulong[] _defective = new ulong[testsOf.Rows];
    private readonly ulong[] _positive = new ulong[testsOf.Columns];

    // By lane.
    private readonly int[] _defectives = new int[Lanes];
    private readonly int[] _named = new int[Lanes];
    private readonly int[] _missed = new int[Lanes];

    public (int Least, int Most) ChunkSizes => (Lanes, Lanes);

    public long Work { get; private set; }

    public void Run(TrialStreams streams, long first, int count, ITally tally)
    {
        Array.Clear(_defective, 0, _defective.Length);
        Array.Clear(_positive, 0, _positive.Length);
        for (int lane = 0; lane < count; lane++)
            Draw(streams, first + lane, lane);
        if (noise is null)
            LaneDecoding.Spread(testsOf, _defective, _positive);

        ulong[] found = _decoding.Decode(_positive);
        Work += _decoding.LaneWork;
        Array.Clear(_named, 0, Lanes);
        Array.Clear(_missed, 0, Lanes);
        for (int item = 0; item < found.Length; item++)
        {
            if (found[item] == _defective[item])
                continue;
            Count(found[item] & ~_defective[item], _named);
            Count(_defective[item] & ~found[item], _missed);
        }

        Span<DecodingErrors> errors = stackalloc DecodingErrors[1];
        for (int lane = 0; lane < count; lane++)
        {
            errors[0] = new(_named[lane], _missed[lane]);
            Work += errors[0].Total;
            tally.Add(_defectives[lane], masked: 0, errors);
        }
    }

    private static void Count(ulong lanes, int[] counts)
    {
        for (; lanes != 0; lanes &= lanes - 1)
            counts[Word.Lowest(lanes)]++;
    }

    /// <summary>Without noise it only plants, since all the lanes' tests can then be read at once.</summary>
    private void Draw(TrialStreams streams, long number, int lane)
    {
        if (noise is null)
        {
            _trial.Truth.Plant(ref streams.Of(number));
        }
        else
        {
            _trial.Draw(streams, number);
            ReadOnlySpan<byte> outcomes = MemoryMarshal.AsBytes(_trial.Outcomes.AsSpan());
            for (int test = 0; test < outcomes.Length; test++)
                _positive[test] |= (ulong)outcomes[test] << lane;
        }

        _defectives[lane] = _trial.Truth.Defectives.Length;
        foreach (int item in _trial.Truth.Defectives)
            _defective[item] |= 1UL << lane;
    }
}
