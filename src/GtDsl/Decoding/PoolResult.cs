namespace GtDsl;

/// <summary>What became of one pool. The default is no result, so a pool that was forgotten never clears a sample.</summary>
public enum PoolResult
{
    /// <summary>Missing, failed or inconclusive: it tells nothing either way.</summary>
    NoResult = 0,

    /// <summary>No item in the pool is defective.</summary>
    Negative = 1,

    /// <summary>Some item in the pool is defective.</summary>
    Positive = 2,
}
