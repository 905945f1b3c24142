namespace GtDsl.Lab;

/// <summary>What becomes of a line of a sample list that looks like a control, a total or a version.</summary>
public enum NonSamples
{
    /// <summary>It is not pooled, and a warning names it. A control keeps its well.</summary>
    Skip = 0,

    /// <summary>It is a sample like any other.</summary>
    Pool = 1,
}
