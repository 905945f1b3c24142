namespace GtDsl.Lab;

/// <summary>How the wells of one pool combine. A well without a result could have gone either way, and omitted wells don't count.</summary>
public enum ReplicateRule
{
    /// <summary>Positive if any well is; negative if all are.</summary>
    Any = 0,

    /// <summary>Positive if all wells are; negative if any is.</summary>
    All = 1,

    /// <summary>What more than half of the wells say. A tie gives no result.</summary>
    Majority = 2,
}

/// <summary>How a results file's lines are matched with the design's pools.</summary>
public enum PoolMatch
{
    /// <summary>By the pools' names.</summary>
    Names = 0,

    /// <summary>By the wells that the design gave the pools.</summary>
    Wells = 1,
}

/// <summary>What becomes of a named well that is neither a pool nor a control.</summary>
public enum OtherWells
{
    /// <summary>The file is refused, since the name may be a pool's, mistyped.</summary>
    Refuse = 0,

    /// <summary>The well is skipped, and listed.</summary>
    Ignore = 1,
}

/// <summary>Whether control wells are checked. They are never taken for pools.</summary>
public enum ControlPolicy
{
    /// <summary>A failed control raises an alarm.</summary>
    Check = 0,

    /// <summary>Controls are only listed.</summary>
    Ignore = 1,
}
