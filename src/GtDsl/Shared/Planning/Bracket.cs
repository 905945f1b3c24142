namespace GtDsl;

/// <summary>Finds the lowest index that passes, one probe at a time: first in growing strides, and then by halving.</summary>
internal sealed class Bracket(long first, long last)
{
    /// <summary>The first stride is this share of the way up, or one.</summary>
    private const int FirstStrideDivisor = 16;

    private long _stride;

    /// <summary>Every index below this is taken to fail.</summary>
    public long Low { get; private set; } = first;

    /// <summary>The lowest index that has passed.</summary>
    public long? Passed { get; private set; }

    public bool IsClosed => Low == Passed || Low > last;

    /// <summary>Takes every index below the one that has passed to fail.</summary>
    public void Close() => Low = Passed ?? Low;

    public void Probe(Func<long, bool> passes)
    {
        long index = Passed is long passed ? Low + ((passed - Low) / 2) : Math.Min(last, Low + _stride);
        if (passes(index))
            Passed = index;
        else
            Low = index + 1;
        _stride = Math.Min(last, Math.Max((2 * _stride) + 1, Low / FirstStrideDivisor));
    }
}
