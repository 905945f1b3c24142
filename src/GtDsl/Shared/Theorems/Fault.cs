namespace GtDsl;

/// <summary>A way in which a design falls short of its regime. The numbers are those of the diagnostics.</summary>
internal enum Fault
{
    Theorem1Rounds = 1001,
    Theorem1PoolSize = 1002,
    Theorem2 = 1003,
    Theorem5 = 1004,
    PoolTooLarge = 1005,
    Theorem3 = 1006,
    Converse = 1007,
    CountingBound = 1008,
    NoSaving = 1009,
    PredictedError = 1010,
    OutsideDomain = 1011,
    FamilyThreshold = 1014,
    DDAlone = 1015,
    CapacityBound = 1017,
    CompRate = 1020,
    Unchecked = 1021,
    UnlimitedError = 1022,
}
