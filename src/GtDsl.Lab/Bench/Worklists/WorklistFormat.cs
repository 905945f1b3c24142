namespace GtDsl.Lab;

/// <summary>The robot that a worklist is for. Each follows the files of open-source programs; no robot has run ours.</summary>
public enum WorklistFormat
{
    /// <summary>A table for a person or a script, with the names of the samples and pools.</summary>
    Csv = 0,

    /// <summary>A Tecan <c>.gwl</c> file.</summary>
    Tecan = 1,

    /// <summary>A pick list for the Echo, in nanolitres.</summary>
    Echo = 2,

    /// <summary>The table of Opentrons' cherry-picking protocol.</summary>
    Opentrons = 3,

    /// <summary>A table for Eppendorf's epMotion.</summary>
    Epmotion = 4,
}
