namespace GtDsl.Lab;

/// <summary>How to read any of a lab's files. Each property is the tool's option of the same name.</summary>
public record ReadOptions
{
    /// <summary>The code page of text that is not Unicode, by name or number. windows-1252 unless set.</summary>
    public string? Encoding { get; init; }

    /// <summary>The sheet to read, in a workbook that has several.</summary>
    public string? Sheet { get; init; }

    /// <summary>How a design file lists its design, where that is ambiguous.</summary>
    public DesignLayout Layout { get; init; }
}
