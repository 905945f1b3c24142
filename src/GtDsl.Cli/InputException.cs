namespace GtDsl.Cli;

/// <summary>A file can't be used. The message names it.</summary>
internal sealed class InputException(string message, Exception? inner = null) : Exception(message, inner)
{
    /// <summary>Runs a reader, and adds the file's name to what it complains of.</summary>
    public static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return Directory.Exists(path) ? throw new InputException($"{path} is a folder, not a file.") : read();
        }
        catch (FileContentException error)
        {
            throw new InputException($"{path}: {error.Message}", error);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"{path}: There is no such file or folder.", error);
        }
    }
}
