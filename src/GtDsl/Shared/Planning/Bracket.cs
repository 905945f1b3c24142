namespace GtDsl;

/// <summary>Finds the lowest rung that passes, one probe at a time: first in growing strides, and then by halving.</summary>
internal sealed class Bracket(long first, long last)
{
    /// <summary>The first stride is this share of the way up, or one rung.</summary>
    private const int FirstStrideDivisor = 16;

    private long _stride;

    /// <summary>Every rung below this is taken to fail.</summary>
    public long Low { get; private set; } = first;

    /// <summary>The lowest rung that has passed.</summary>
    public long? Passed { get; private set; }

    public bool IsClosed => Low == Passed || Low > last;

    /// <summary>Takes every rung below the one that has passed to fail.</summary>
    public void Close() => Low = Passed ?? Low;

    public void Probe(Func<long, bool> passes)
    {
        long rung = Passed is long passed ? Low + ((passed - Low) / 2) : Math.Min(last, Low + _stride);
        if (passes(rung))
            Passed = rung;
        else
            Low = rung + 1;
        _stride = Math.Min(last, Math.Max((2 * _stride) + 1, Low / FirstStrideDivisor));
    }
}
