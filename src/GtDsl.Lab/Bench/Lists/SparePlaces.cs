namespace GtDsl.Lab;

/// <summary>What to do when a design has room for more samples than a list has.</summary>
public enum SparePlaces
{
    /// <summary>Refuse the list, which may be the wrong one.</summary>
    Refuse = 0,

    /// <summary>Leave out the design's last samples, and any pool that is then empty. This changes its fingerprint.</summary>
    Drop = 1,

    /// <summary>A missing tube leaves its own place empty, and every other well keeps its pools. This changes the fingerprint too.</summary>
    Keep = 2,
}
