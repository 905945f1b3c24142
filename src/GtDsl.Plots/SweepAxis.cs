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

    /// <summary>The number of items, n.</summary>
    Items = 3,

    /// <summary>The number of defectives, k.</summary>
    Defectives = 4,

    /// <summary>The prevalence, p.</summary>
    Prevalence = 5,

    /// <summary>The tests that an item is in, r.</summary>
    TestsPerItem = 6,

    /// <summary>The most items in a test, s.</summary>
    ItemsPerTest = 7,

    /// <summary>The pools in a round of a Reed–Solomon design.</summary>
    FieldSize = 8,

    /// <summary>The assay's sensitivity.</summary>
    Sensitivity = 9,

    /// <summary>The assay's specificity.</summary>
    Specificity = 10,

    /// <summary>The prevalence that belief propagation is told.</summary>
    AssumedPrevalence = 11,

    /// <summary>The sensitivity that it is told.</summary>
    AssumedSensitivity = 12,

    /// <summary>The specificity that it is told.</summary>
    AssumedSpecificity = 13,

    /// <summary>The rows of an array design's plate.</summary>
    Rows = 14,

    /// <summary>Its columns.</summary>
    Columns = 15,
}
