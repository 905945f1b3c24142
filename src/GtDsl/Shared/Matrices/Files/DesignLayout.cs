namespace GtDsl;

/// <summary>How a file lists a design.</summary>
public enum DesignLayout
{
    /// <summary>Work it out from the file's labels or, failing those, from there being fewer pools than samples.</summary>
    Auto = 0,

    /// <summary>A 0/1 matrix with a row for each pool.</summary>
    PoolsAsRows = 1,

    /// <summary>A 0/1 matrix with a row for each sample.</summary>
    SamplesAsRows = 2,

    /// <summary>A pool and one of its samples on each line.</summary>
    PoolSamplePairs = 3,

    /// <summary>A sample and one of its pools on each line.</summary>
    SamplePoolPairs = 4,

    /// <summary>A pool, then its samples, on each line.</summary>
    PoolThenSamples = 5,

    /// <summary>A sample, then its pools, on each line.</summary>
    SampleThenPools = 6,

    /// <summary>A column for each pool: its name at the top, and its samples below.</summary>
    PoolColumns = 7,
}
