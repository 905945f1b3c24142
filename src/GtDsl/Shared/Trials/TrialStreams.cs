namespace GtDsl;

/// <summary>The random numbers of one thread's trials.</summary>
internal sealed class TrialStreams
{
    private readonly ulong? _key;
    private TrialRandom _random;

    private TrialStreams(ulong? key, ulong start)
    {
        _key = key;
        _random = new(start);
    }

    /// <summary>A stream for each trial, so that trials can run in any order. Stored results rest on these.</summary>
    public static TrialStreams ByNumber(long seed, string point) =>
        new(SeededRandom.Absorb(SeededRandom.Absorb(0, unchecked((ulong)seed)), point), start: 0);

    /// <summary>One stream for trials that run in order.</summary>
    public static TrialStreams InTurn(int stream) => new(key: null, SeededRandom.Absorb(0, (ulong)stream));

    /// <summary>It holds until the next call.</summary>
    public ref TrialRandom Of(long trial)
    {
        if (_key is ulong key)
            _random = new(SeededRandom.Absorb(key, (ulong)trial));
        return ref _random;
    }
}
