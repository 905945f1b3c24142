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

    /// <summary>The lab's own names for its negative controls, with commas between them. They count in results and in sample lists.</summary>
    public string? NegativeControls { get; init; }

    /// <summary>The same for its positive controls.</summary>
    public string? PositiveControls { get; init; }

    /// <summary>A copy with one option set from text, as in answer to a <see cref="Question"/>.</summary>
    /// <param name="name">The option, as the tool spells it.</param>
    /// <param name="value">Its value, as the tool takes it.</param>
    /// <exception cref="OptionException">There is no such option, or it can't have this value.</exception>
    public ReadOptions With(string name, string value) =>
        ReadOption.Table.With(this, name, value)
        ?? ReadOption.Controls.With(this, name, value)
        ?? throw new OptionException($"{Format.Quote(name)} is not an option for reading this file");
}
