using System.Text;

namespace GtDsl;

/// <summary>Writes a file whole or not at all, even if the process is killed.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, overwrite: true, writer => writer.Write(text));

    public static void Write(string path, bool overwrite, Action<TextWriter> write, Encoding? encoding = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder && !Directory.Exists(folder))
            throw new DirectoryNotFoundException($"The folder '{folder}' does not exist.");

        string temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (FileStream file = new(temporary, FileMode.CreateNew))
            using (StreamWriter writer = new(file, encoding ?? new UTF8Encoding(false)))
            {
                write(writer);
                writer.Flush();
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
