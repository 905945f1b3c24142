namespace GtDsl.Lab;

/// <summary>A file of a lab's: text in any encoding, or a workbook.</summary>
public sealed class LabFile
{
    /// <summary>A larger file stays on disk until it is needed whole, so that one past a limit is refused in little memory.</summary>
    private const int MostBytesLoaded = 32_000_000;

    private const int HeadBytes = 64;

    private byte[]? _bytes;

    /// <summary>Null for a file that is in memory from the start.</summary>
    private readonly string? _path;

    private LabFile(string name, byte[]? bytes, string? path = null)
    {
        Name = name;
        _bytes = bytes;
        _path = path;
    }

    /// <summary>The most bytes that a file may have.</summary>
    public static int MaxBytes => Limits.FileBytes;

    /// <summary>What messages call the file. Its content, not its name, says what kind of file it is.</summary>
    public string Name { get; }

    internal byte[] Bytes => _bytes ??= TextFile.ReadBytes(_path!);

    /// <summary>Enough of its start to tell its kind.</summary>
    internal byte[] Head
    {
        get
        {
            using Stream stream = Open();
            byte[] head = new byte[HeadBytes];
            return head[..stream.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false)];
        }
    }

    /// <summary>Reads a file from disk. One of more than 32 MB is read only when it is used, and must stay there until then.</summary>
    /// <exception cref="LabFileException">There is no such file, or it is past the limit.</exception>
    public static LabFile Load(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Directory.Exists(path))
            throw new LabFileException(path, new Rejection($"{path} is a folder, not a file"));
        return Reading(path, () => LoadIfSmall(path));
    }

    /// <summary>Copies a file that is already in memory, such as an upload. Nothing touches the disk.</summary>
    /// <exception cref="LabFileException">The file is past the limit.</exception>
    public static LabFile FromBytes(string name, ReadOnlySpan<byte> bytes)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (bytes.Length > MaxBytes)
        {
            throw new LabFileException(
                name,
                new FileContentException(0, $"The file is past the limit of {Format.Count(MaxBytes)} bytes")
            );
        }

        return new(name, bytes.ToArray());
    }

    internal Stream Open() => _bytes is null ? TextFile.Open(_path!) : new MemoryStream(_bytes, writable: false);

    /// <summary>Runs a reader, and adds the file's name to what it complains of.</summary>
    internal T Reading<T>(Func<T> read) => Reading(Name, read);

    private static LabFile LoadIfSmall(string path)
    {
        using FileStream file = TextFile.Open(path);
        if (!file.CanSeek || file.Length <= MostBytesLoaded)
            return new(path, TextFile.ReadBytes(file));

        TextFile.CheckLength(file.Length);
        return new(path, bytes: null, Path.GetFullPath(path));
    }

    private static T Reading<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FileContentException error)
        {
            throw new LabFileException(name, error);
        }
        catch (QuestionException question)
        {
            throw question.In(name);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new LabFileException(name, new Rejection($"{name}: There is no such file or folder"), error);
        }
    }
}
