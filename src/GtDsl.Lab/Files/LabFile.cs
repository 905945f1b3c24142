namespace GtDsl.Lab;

/// <summary>A file of a lab's, held in memory: text in any encoding, or a workbook.</summary>
public sealed class LabFile
{
    private LabFile(string name, byte[] bytes)
    {
        Name = name;
        Bytes = bytes;
    }

    /// <summary>The most bytes that a file may have.</summary>
    public static int MaxBytes => Limits.FileBytes;

    /// <summary>What messages call the file. Its content, not its name, says what kind of file it is.</summary>
    public string Name { get; }

    internal byte[] Bytes { get; }

    /// <summary>Reads a file from disk.</summary>
    /// <exception cref="LabFileException">There is no such file, or it is past the limit.</exception>
    public static LabFile Load(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Directory.Exists(path))
            throw new LabFileException(path, new Rejection($"{path} is a folder, not a file"));

        try
        {
            return new(path, TextFile.ReadBytes(path));
        }
        catch (FileContentException error)
        {
            throw new LabFileException(path, error);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new LabFileException(path, new Rejection($"{path}: There is no such file or folder"), error);
        }
    }

    /// <summary>Copies a file that is already in memory, such as an upload. Nothing touches the disk.</summary>
    /// <exception cref="LabFileException">The file is past the limit.</exception>
    public static LabFile FromBytes(string name, ReadOnlySpan<byte> bytes)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (bytes.Length > MaxBytes)
            throw new LabFileException(
                name,
                new FileContentException(0, $"The file is past the limit of {Format.Count(MaxBytes)} bytes")
            );
        return new(name, bytes.ToArray());
    }

    /// <summary>Runs a reader, and adds the file's name to what it complains of.</summary>
    internal T Reading<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FileContentException error)
        {
            throw new LabFileException(Name, error);
        }
        catch (QuestionException question)
        {
            throw question.In(Name);
        }
    }
}
