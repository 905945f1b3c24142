namespace GtDsl;

/// <summary>The random streams of one point's trials.</summary>
internal readonly record struct TrialStreams(ulong Key)
{
    public static TrialStreams For(long seed, ExperimentPoint point) =>
        new(SeededRandom.Absorb(SeededRandom.Absorb(0, unchecked((ulong)seed)), point.Identity));

    public TrialRandom Of(long trial) => new(SeededRandom.Absorb(Key, (ulong)trial));
}
