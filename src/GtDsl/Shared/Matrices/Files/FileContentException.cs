namespace GtDsl;

/// <summary>A file is malformed, ambiguous or too large. The message says why.</summary>
public sealed class FileContentException : FormatException
{
    internal FileContentException(int line, string reason, Exception? inner = null, string advice = "")
        : base(AtLine(line, reason) + advice + ".", inner)
    {
        Line = line;
        Reason = reason;
    }

    /// <summary>The line at fault, counted from 1; 0 where the fault is the whole file's.</summary>
    public int Line { get; }

    /// <summary>The message without its advice and its full stop.</summary>
    internal string Cause => AtLine(Line, Reason);

    /// <summary>The same without its line.</summary>
    internal string Reason { get; }

    /// <summary>The layouts that a design file may have, where the fault is that it could be either.</summary>
    internal DesignLayout[] Layouts { get; init; } = [];

    private static string AtLine(int line, string reason) => line > 0 ? $"Line {Format.Plain(line)}: {reason}" : reason;
}
