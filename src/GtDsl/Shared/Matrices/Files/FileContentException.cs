namespace GtDsl;

/// <summary>A file is malformed, ambiguous or too large. The message says why.</summary>
public sealed class FileContentException : FormatException
{
    internal FileContentException(int line, string reason, Exception? inner = null)
        : base((line > 0 ? $"Line {Format.Plain(line)}: " : "") + reason + ".", inner)
    {
        Line = line;
    }

    /// <summary>The line at fault, counted from 1; 0 where the fault is the whole file's.</summary>
    public int Line { get; }

    /// <summary>The tool's option that settles the matter, where there is one.</summary>
    internal string? Option { get; private set; }

    /// <summary>The values of that option that make sense for this file; none where the user must type one.</summary>
    internal string[] Choices { get; private set; } = [];

    /// <summary>Records the option that the message names, so that a page can ask for it.</summary>
    internal FileContentException Asking(string option, params IEnumerable<string> choices)
    {
        Option = option;
        Choices = [.. choices];
        return this;
    }
}
