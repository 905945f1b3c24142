namespace GtDsl;

/// <summary>How far a search for a matrix has got.</summary>
public readonly struct SearchProgress
{
    internal SearchProgress(double fraction, long tests)
    {
        Fraction = fraction;
        Tests = tests;
    }

    /// <summary>Roughly the share of the work that is done. It never falls, and ends at 1.</summary>
    public double Fraction { get; }

    /// <summary>The tests that seem enough so far. Later trials may show that a few more are needed.</summary>
    public long Tests { get; }
}
