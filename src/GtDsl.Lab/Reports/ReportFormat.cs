namespace GtDsl.Lab;

/// <summary>How a report is written.</summary>
public enum ReportFormat
{
    /// <summary>Plain text, for a person.</summary>
    Text = 0,

    /// <summary>One JSON object, with the names exactly as the lab gave them.</summary>
    Json = 1,

    /// <summary>A line for every sample, and for each pool that needs attention.</summary>
    Csv = 2,
}
