namespace GtDsl.Lab;

/// <summary>A file is missing, malformed, ambiguous or too large. The message names the file and the cause.</summary>
public sealed class LabFileException : Exception
{
    internal LabFileException(string fileName, Rejection rejection, Exception? inner = null)
        : base(Voice.CSharp.Say(rejection), inner)
    {
        FileName = fileName;
        Rejection = rejection;
    }

    internal LabFileException(
        string fileName,
        FileContentException cause,
        Question? question = null,
        Sentence? advice = null
    )
        : this(fileName, new Rejection($"{fileName}: {cause.Cause}", question, advice), cause) => Line = cause.Line;

    /// <summary>The <see cref="LabFile.Name"/> of the file at fault.</summary>
    public string FileName { get; }

    /// <summary>The line or row at fault, counted from 1; 0 where the fault is the whole file's.</summary>
    public int Line { get; }

    /// <summary>The option that settles the matter; null where only a change to the file can.</summary>
    public Question? Question => Rejection.Question;

    internal Rejection Rejection { get; }
}
