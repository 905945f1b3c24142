using System.Text;

namespace GtDsl.Cli;

/// <summary>The files that a command will write. All are checked before any work is done, and each is written whole or not at all.</summary>
internal sealed class OutputFiles
{
    private readonly bool _force;

    public OutputFiles(string?[] outputs, string?[] inputs, bool force)
    {
        _force = force;
        if (outputs.Concat(inputs).Contains(""))
            throw new UsageException("A file's name is empty.");

        // Case is ignored everywhere, since some file systems do. Links are followed, so that none leads an output onto an input.
        HashSet<string> used = new(inputs.OfType<string>().Select(RealPath.Of), StringComparer.OrdinalIgnoreCase);
        foreach (string path in outputs.OfType<string>())
        {
            string full = RealPath.Of(path);
            if (!used.Add(full))
                throw new UsageException($"{path} is named twice; each output needs a file of its own.");
            if (Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLS" or ".PDF" or ".PNG" or ".JPG")
            {
                throw new UsageException(
                    $"{path} would not be what its name says: gtdsl writes only text, as CSV, JSON, HTML or SVG."
                );
            }

            if (Directory.Exists(full))
                throw new InputException($"{path} is a folder, not a file.");
            if (!Directory.Exists(Path.GetDirectoryName(full)))
                throw new InputException($"{path} can't be written: its folder does not exist.");
            if (File.Exists(path) && !force)
                throw new InputException($"{path} exists already; --force replaces it.");
        }
    }

    /// <summary>Does nothing for a file that was not asked for.</summary>
    public void Write(string? path, Action<TextWriter> write, Encoding? encoding = null)
    {
        if (path is not null)
            AtomicFile.Write(path, _force, write, encoding);
    }
}
