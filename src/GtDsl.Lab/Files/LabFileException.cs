namespace GtDsl.Lab;

/// <summary>A file is missing, malformed, ambiguous or too large. The message names the file and the cause.</summary>
public sealed class LabFileException : Exception
{
    internal LabFileException(string fileName, string message, Exception? inner = null)
        : base(message, inner)
    {
        FileName = fileName;
    }

    internal LabFileException(string fileName, FileContentException cause)
        : this(fileName, $"{fileName}: {cause.Message}", cause)
    {
        Line = cause.Line;
        Question = cause.Option is null ? null : new(cause.Option, cause.Choices);
    }

    /// <summary>The <see cref="LabFile.Name"/> of the file at fault.</summary>
    public string FileName { get; }

    /// <summary>The line or row at fault, counted from 1; 0 where the fault is the whole file's.</summary>
    public int Line { get; }

    /// <summary>The option that settles the matter; null where only a change to the file can.</summary>
    public Question? Question { get; }
}
