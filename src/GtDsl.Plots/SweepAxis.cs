namespace GtDsl.Plots;

/// <summary>What a sweep's chart has along its horizontal axis.</summary>
public enum SweepAxis
{
    /// <summary>The parameter with the most values; or the number of tests, where the design families differ.</summary>
    Auto = 0,

    /// <summary>The number of tests, with a curve for each family, size and decoder.</summary>
    Tests = 1,

    /// <summary>The number of tests over the theorem's threshold, so that different sizes share one scale.</summary>
    TestsOverThreshold = 2,
}
