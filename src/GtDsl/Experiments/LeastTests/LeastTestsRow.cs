namespace GtDsl;

/// <summary>The fewest tests with which one decoder reached a success rate, for one point's family and defectives.</summary>
public sealed class LeastTestsRow
{
    internal LeastTestsRow(
        ExperimentPoint point,
        AlgorithmTraits decoder,
        Estimate? tests,
        ExperimentPoint? reached,
        ExperimentResult evidence
    )
    {
        Point = reached ?? point;
        Decoder = decoder;
        Tests = tests;
        Evidence = evidence;
    }

    /// <summary>The point, at the size that was found; or as it was given, if none was.</summary>
    public ExperimentPoint Point { get; }

    /// <inheritdoc cref="ResultRow.Algorithm"/>
    public Algorithm Algorithm => Decoder.Algorithm;

    /// <inheritdoc cref="ResultRow.DecoderName"/>
    public string DecoderName => Decoder.Name;

    /// <summary>
    /// The fewest tests whose measured rate reached the target; null if no size did. The interval runs from the fewest whose 95% interval
    /// reaches the target, to the fewest whose interval is all above it. That end is infinite where the trials are too few to show any.
    /// </summary>
    public Estimate? Tests { get; }

    /// <summary>The results of every size that was tried.</summary>
    public ExperimentResult Evidence { get; }

    internal AlgorithmTraits Decoder { get; }

    /// <summary>The bits that it takes to name the defectives.</summary>
    internal double CountingBound => ResultRow.BitsOf(Point);

    internal string TestsText =>
        Tests is { } tests ? $"{Count(tests.Value)} [{Count(tests.Low)}, {Count(tests.High)}]" : "none";

    /// <summary>The point, the decoder and its least tests.</summary>
    public override string ToString() => $"{Point}; least tests for {Decoder.Label}: {TestsText}";

    private static string Count(double tests) => double.IsFinite(tests) ? Format.Count((long)tests) : "unknown";
}
