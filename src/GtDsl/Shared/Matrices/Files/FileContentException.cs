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
}
