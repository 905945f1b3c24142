using System.Text;

namespace GtDsl;

/// <summary>Writes a file whole or not at all, even if the process is killed. A file that is replaced keeps its mode, and a link is followed.</summary>
internal static class AtomicFile
{
    private const UnixFileMode SpecialBits = UnixFileMode.SetUser | UnixFileMode.SetGroup | UnixFileMode.StickyBit;
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);

    /// <summary>In milliseconds: about two seconds in all.</summary>
    private static readonly int[] Pauses = [10, 20, 50, 100, 200, 400, 600, 600];

    public static void Write(string path, string text) => Write(path, overwrite: true, writer => writer.Write(text));

    public static void Write(string path, bool overwrite, Action<TextWriter> write, Encoding? encoding = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string target = overwrite ? RealPath.Of(path) : Path.GetFullPath(path);
        if (Path.GetDirectoryName(target) is { } folder && !Directory.Exists(folder))
            throw new DirectoryNotFoundException($"The folder '{folder}' does not exist.");

        string temporary = $"{target}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (FileStream file = CreateLike(new FileInfo(target), temporary))
            using (StreamWriter writer = new(file, encoding ?? new UTF8Encoding(false)))
            {
                write(writer);
                writer.Flush();
                file.Flush(flushToDisk: true);
            }

            RetryWhileInUse(() => File.Move(temporary, target, overwrite), Thread.Sleep);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Windows won't replace a file that is open, and a virus scanner or a viewer may have it open for a moment.</summary>
    internal static void RetryWhileInUse(Action move, Action<int> sleep)
    {
        foreach (int pause in Pauses)
        {
            try
            {
                move();
                return;
            }
            catch (Exception error) when (MayBeInUse(error))
            {
                sleep(pause);
            }
        }

        move();
    }

    private static bool MayBeInUse(Exception error) =>
        error is UnauthorizedAccessException or IOException { HResult: SharingViolation or LockViolation };

    /// <summary>A new file with the old one's permissions, if there is an old one. It never has more, even while it is written.</summary>
    private static FileStream CreateLike(FileInfo old, string path)
    {
        FileStreamOptions options = new() { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (OperatingSystem.IsWindows() || !old.Exists)
            return new FileStream(path, options);

        UnixFileMode mode = old.UnixFileMode & ~SpecialBits;
        options.UnixCreateMode = mode;
        FileStream file = new(path, options);
        try
        {
            // The umask may have taken some away.
            File.SetUnixFileMode(file.SafeFileHandle, mode);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException)
        {
            // Some file systems, such as a Windows share, have no modes to set.
        }

        return file;
    }
}
